import { expect, it } from "vitest";
import { countWords } from "../../../src/policies/rules/word-count.ts";
import { codes, file, scratchFile, tryFile } from "../trial.ts";

const TEXT = "Grüße, voilà\u00a0don't\r\nwell-known\t3.5 - fin";
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff ${TEXT}`)],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from("là-bas déjà-vu a b c d"), Buffer.from([0xe9])])],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["Windows-1252 with its own letters and dashes", Buffer.from("\x8a \x9c \x96 \x85 \x93a\x94 b c d", "latin1")],
])("counts the same six words in %s", async (_, bytes) => {
  expect(await countWords(scratchFile(bytes))).toBe(6);
});

it.each([
  ["", 0],
  [" \n - \n", 0],
  ["Привет, мир", 2],
  ["写真を見る and more", 7],
])("counts %j as %i", async (text, words) => {
  expect(await countWords(scratchFile(text))).toBe(words);
});

it("counts words and characters that are split between chunks once", async () => {
  expect(await countWords(scratchFile("größer ".repeat(50_000)))).toBe(50_000);
  expect(await countWords(scratchFile(utf16(`\ufeff${"größer ".repeat(50_000)}`)))).toBe(50_000);
  expect(await countWords(scratchFile("é".repeat(200_000)))).toBe(1);
});

it("notices Windows-1252 that shows only late in the file", async () => {
  expect(await countWords(scratchFile(Buffer.from(`${"word ".repeat(30_000)}\xe0 \xe9`, "latin1")))).toBe(30_002);
});

it("holds text to the range and leaves other formats alone", async () => {
  const rule = { rule: "wordCount", min: 2, max: 3 };
  expect(await tryFile(rule, file("text/plain", "one two"))).toEqual([]);
  expect(await tryFile(rule, file("text/plain", "one"))).toMatchObject([{ code: "WORD_COUNT", rule: "wordCount" }]);
  expect(codes(await tryFile(rule, file("application/octet-stream", "a b c d\x01")))).toEqual(["WORD_COUNT"]);
  expect(await tryFile(rule, file("application/pdf", "%PDF-"))).toEqual([]);
});
