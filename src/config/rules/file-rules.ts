import type { FileRule } from "../../policies/rule.ts";
import { aspectRatio, dimensions, type Ratio } from "../../policies/rules/dimensions.ts";
import { extension, extensionMatchesContent } from "../../policies/rules/extension.ts";
import { type Algorithm, HEX_DIGITS, hash } from "../../policies/rules/hash.ts";
import { image } from "../../policies/rules/image.ts";
import { compressed, mimeType } from "../../policies/rules/mime-type.ts";
import { size as sizeRule } from "../../policies/rules/size.ts";
import { newContent, uniqueFilename } from "../../policies/rules/uniqueness.ts";
import { wordCount } from "../../policies/rules/word-count.ts";
import { BadValue, choice, flag, list, readNumber, scalar, size, whole } from "../values.ts";
import { anyOf, checkedRange, type Declaration, declare, inOrder, listsOf, rangeOf } from "./declaration.ts";
import { typePattern } from "./type-pattern.ts";

const TEXT = { type: ["string", "number"] };
const ALGORITHMS = Object.keys(HEX_DIGITS) as Algorithm[];

const ending = scalar("an extension such as jpg, with commas between several", TEXT, (value) => {
  const bare = value.replace(/^\*?\./, "");
  return /^[^\s.,;|/\\*"']+(\.[^\s.,;|/\\*"']+)*$/.test(bare) ? bare : null;
});

const ratio = scalar("a ratio such as 16:9 or 1.5", TEXT, (text): Ratio | null => {
  const [width, height = 1, ...rest] = text.split(/\s*[:/x×]\s*/).map((side) => readNumber(side) ?? 0);
  return width && width > 0 && height > 0 && rest.length === 0 ? { value: width / height, text } : null;
});

const tolerance = scalar("a share such as 0.02 or 2%", TEXT, (value) => {
  const share = (readNumber(value.replace(/\s*%$/, "")) ?? -1) / (value.endsWith("%") ? 100 : 1);
  return share >= 0 && share < 1 ? share : null;
});

const hexHash = scalar("a hash in hex", TEXT, (value) => /^(?:0x)?([\da-f]+)$/.exec(value.toLowerCase())?.[1] ?? null);

const side = whole(1).optional();

export const FILE_RULES: Record<string, Declaration<FileRule>> = {
  size: declare("The size of the file.", rangeOf(size()), (range) => sizeRule(checkedRange(range))),
  extension: declare(
    "The end of the file's name.",
    { ...listsOf(list(ending)), caseSensitive: flag.optional() },
    (options) => extension(anyOf(options, "allow", "deny")),
  ),
  extensionMatchesContent: declare("The extension fits the type found in the bytes.", {}, extensionMatchesContent),
  mimeType: declare("The type found in the bytes.", listsOf(list(typePattern)), (options) =>
    mimeType(anyOf(options, "allow", "deny")),
  ),
  image: declare("The file is an image that can be decoded.", {}, image),
  compressed: declare("The file is an archive.", {}, compressed),
  dimensions: declare(
    "Width and height as displayed, in pixels.",
    { minWidth: side, maxWidth: side, minHeight: side, maxHeight: side },
    (sides) => {
      inOrder(sides.minWidth, sides.maxWidth, ["minWidth", "maxWidth"]);
      inOrder(sides.minHeight, sides.maxHeight, ["minHeight", "maxHeight"]);
      return dimensions(anyOf(sides, "minWidth", "maxWidth", "minHeight", "maxHeight"));
    },
  ),
  aspectRatio: declare(
    "Width over height.",
    { ratio: list(ratio).optional(), ...rangeOf(ratio), tolerance: tolerance.optional() },
    (options) => {
      inOrder(options.min?.value, options.max?.value);
      return aspectRatio(anyOf(options, "ratio", "min", "max"));
    },
    { allow: "ratio", value: "ratio" },
  ),
  hash: declare(
    "A checksum of the bytes.",
    { algorithm: choice("algorithm", ALGORITHMS).optional(), ...listsOf(list(hexHash)) },
    (options) => {
      const hashes = [...(anyOf(options, "allow", "deny").allow ?? []), ...(options.deny ?? [])];
      const algorithm =
        options.algorithm ?? ALGORITHMS.find((name) => HEX_DIGITS[name] === hashes[0]?.length) ?? "sha256";
      const odd = hashes.find(({ length }) => length !== HEX_DIGITS[algorithm]);
      if (odd)
        throw new BadValue(`"${odd}" has ${odd.length} hex digits, but ${algorithm} has ${HEX_DIGITS[algorithm]}.`);
      return hash({ ...options, algorithm });
    },
  ),
  wordCount: declare("The words in a text file.", rangeOf(whole(0)), (range) => wordCount(checkedRange(range))),
  newContent: declare("The caller does not hold these bytes yet.", {}, newContent),
  uniqueFilename: declare(
    "The name is new in the owner's collection.",
    { onConflict: choice("action", ["refuse", "number"], { reject: "refuse", rename: "number" }).optional() },
    uniqueFilename,
    { action: "onConflict", mode: "onConflict" },
  ),
};
