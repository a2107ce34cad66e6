import { badInput } from "./errors.ts";

/** Names are indexed, and PostgreSQL bounds the size of an index entry. */
export const MAX_NAME_LENGTH = 255;

/** Trimmed text that PostgreSQL can hold, or null when there is none. */
export function cleanText(argument: string, text: string | null | undefined): string | null {
  if (text == null) return null;
  if (text.includes("\0")) throw badInput(`${argument} must not contain the NUL character.`);
  return text.toWellFormed().trim() || null;
}

/** The same for the name of an owner, a collection, a slot or a field. */
export function cleanName(argument: string, text: string | null | undefined): string | null {
  const name = cleanText(argument, text);
  if (name && name.length > MAX_NAME_LENGTH)
    throw badInput(`${argument} can have at most ${MAX_NAME_LENGTH} characters.`);
  return name;
}

export function requireName(argument: string, text: string): string {
  const name = cleanName(argument, text);
  if (!name) throw badInput(`${argument} must not be empty.`);
  return name;
}

/** One form for every letter case and Unicode spelling, whatever the database's locale. */
export function foldCase(text: string): string {
  return text
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll("ς", "σ")
    .replaceAll("i\u0307", "i")
    .normalize("NFC");
}
