import type { ValidationCode } from "../../model/violation.ts";
import { en } from "./en.ts";
import { placeholdersIn } from "./template.ts";

const COMMON = ["filename", "field", "label", "rule", "actual", "value"];

/** What a rule offers besides the placeholders of its English messages. */
const MORE: Record<string, string> = {
  size: "size",
  totalSize: "size",
  count: "count",
  wordCount: "count",
  length: "length",
  extension: "deny extension",
  extensionMatchesContent: "extension expected",
  mimeType: "deny type",
  image: "allow type",
  compressed: "allow type",
  dimensions: "minWidth maxWidth minHeight maxHeight",
  aspectRatio: "tolerance",
  hash: "allow deny hash",
  regex: "flags",
  iban: "country",
  exists: "in table column",
  notExists: "in table column",
};

/** The messages that replacing an error code replaces. */
const BY_CODE: Record<ValidationCode, string> = {
  FILE_MISSING: "file.missing",
  FILE_EMPTY: "file.empty",
  FILE_TOO_LARGE: "size",
  FILE_TOO_SMALL: "size",
  TOTAL_TOO_LARGE: "totalSize",
  TOTAL_TOO_SMALL: "totalSize",
  TOO_MANY_FILES: "count",
  TOO_FEW_FILES: "count",
  UNSUPPORTED_TYPE: "mimeType",
  EXTENSION_NOT_ALLOWED: "extension",
  EXTENSION_MISMATCH: "extensionMatchesContent",
  CORRUPT_FILE: "file.corrupt",
  IMAGE_TOO_LARGE: "dimensions",
  IMAGE_TOO_SMALL: "dimensions",
  ASPECT_RATIO: "aspectRatio",
  CHECKSUM_MISMATCH: "hash",
  WORD_COUNT: "wordCount",
  REQUIRED: "required",
  INVALID_VALUE: "custom",
  NOT_UNIQUE: "unique",
  REFERENCE_NOT_FOUND: "exists",
  DUPLICATE_CONTENT: "newContent",
  SLOT_TAKEN: "slot",
  QUOTA_EXCEEDED: "quota",
  CUSTOM: "custom",
};

const groupOf = (key: string) => key.replace(/\..*/, "");

/** Every name under which a catalog can replace a message. */
export const MESSAGE_NAMES = [
  ...new Set([...Object.keys(en), ...Object.keys(en).map(groupOf), ...Object.keys(BY_CODE)]),
].filter((name) => name !== "word" && name !== "file");

/** `name` is one of MESSAGE_NAMES. */
export function placeholdersOf(name: string): string[] {
  const key = Object.hasOwn(BY_CODE, name) ? BY_CODE[name as ValidationCode] : name;
  const group = groupOf(key);
  const related =
    group === "word" || group === "file"
      ? (other: string) => other === key
      : (other: string) => groupOf(other) === group;
  const shipped = Object.entries(en).flatMap(([other, template]) => (related(other) ? placeholdersIn(template) : []));
  const common = group === "word" || group === "refusal" ? [] : COMMON;
  return [...new Set([...shipped, ...(MORE[group]?.split(" ") ?? []), ...common])];
}
