import { MAX_NAME_LENGTH } from "./text.ts";

// Direction overrides count as control characters: they make `gnp.exe` read as `exe.png`.
const CONTROL_CHARACTERS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** The name as typed, without folders or control characters. Null when nothing is left. */
export function cleanFilename(typed: string): string | null {
  const name = (typed.split(/[\\/]/).pop() ?? "").replace(CONTROL_CHARACTERS, "").toWellFormed().trim();
  if (name === "" || name === "." || name === "..") return null;
  return name.length > MAX_NAME_LENGTH ? withSuffix(name, "") : name;
}

/** `extension` includes its dot, or is empty. */
export function splitExtension(filename: string): { stem: string; extension: string } {
  const dot = filename.lastIndexOf(".");
  if (dot <= 0 || filename.length - dot > 16) return { stem: filename, extension: "" };
  return { stem: filename.slice(0, dot), extension: filename.slice(dot) };
}

/** `me.png`, `me-2.png`, `me-3.png` */
export function numberFilename(filename: string, number: number): string {
  return number === 1 ? filename : withSuffix(filename, `-${number}`);
}

function withSuffix(filename: string, suffix: string): string {
  const { stem, extension } = splitExtension(filename);
  const shortened = stem.slice(0, MAX_NAME_LENGTH - suffix.length - extension.length);
  return shortened.replace(/[\ud800-\udbff]$/, "") + suffix + extension;
}
