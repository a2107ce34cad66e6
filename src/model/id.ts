import { randomInt } from "node:crypto";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** Eleven random letters and digits: 65 bits, so that an unlisted asset cannot be guessed. */
export function newId(): string {
  return Array.from({ length: 11 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}

export function isId(text: string): boolean {
  return /^[A-Za-z0-9]{11}$/.test(text);
}
