import mime from "mime-types";
import { namesOf, typeByName, UNKNOWN_TYPE } from "../media-types.ts";
import type { Value } from "../messages/template.ts";
import type { FileRule } from "../rule.ts";

/** Windows drops trailing dots and spaces when it saves, so `run.exe.` is an `exe`. */
function asSaved(filename: string): string {
  let end = filename.length;
  while (end > 0 && ". ".includes(filename.charAt(end - 1))) end--;
  return filename.slice(0, end);
}

function extensionOf(filename: string): string | undefined {
  const name = asSaved(filename);
  return name.includes(".") ? name.slice(name.lastIndexOf(".") + 1) : undefined;
}

const shown = (extension: string | undefined): Value => extension ?? { phrase: "word.none" };

export function extension(options: { allow?: string[]; deny?: string[]; caseSensitive?: boolean }): FileRule {
  const fold = (text: string) => (options.caseSensitive ? text : text.toLowerCase());
  const [allow, deny] = [options.allow, options.deny].map((list) => list && [...new Set(list.map(fold))]);
  return {
    accept: allow?.map((ending) => `.${ending}`),
    check({ filename }) {
      const name = fold(asSaved(filename));
      const ends = (ending: string) => name.endsWith(`.${ending}`);
      const denied = deny?.some(ends);
      if (!denied && (!allow || allow.some(ends))) return null;
      const actual = extensionOf(name);
      return {
        code: "EXTENSION_NOT_ALLOWED",
        key: denied ? "extension.deny" : "extension.allow",
        detail: { type: "ExtensionError", extension: actual, allowedExtensions: allow ?? [] },
        values: { allow, deny, actual: shown(actual), extension: shown(actual) },
      };
    },
  };
}

/** Extensions that the registry of types lacks, or that name a format inside this container. */
const MORE_EXTENSIONS = new Map([
  ["image/jpeg", ["jfif", "pjpeg", "pjp"]],
  ["image/heic", ["hif"]],
  ["image/avif", ["avifs"]],
  ["image/x-icon", ["cur"]],
  ["video/mp4", ["m4a", "m4b"]],
  ["video/x-ms-asf", ["wma"]],
  ["video/webm", ["weba"]],
  ["video/x-matroska", ["mka"]],
  ["application/gzip", ["tgz", "svgz"]],
  ["application/x-bzip2", ["tbz", "tbz2"]],
  ["application/x-xz", ["txz"]],
  ["application/zstd", ["zst"]],
  ["application/ogg", ["ogg", "oga", "ogv", "opus"]],
  ["application/x-cfb", ["msi"]],
  ["text/plain", ["ts", "rs"]],
]);

function extensionsFor(type: string): string[] {
  const listed = (name: string) => [...(mime.extensions[name] ?? []), ...(MORE_EXTENSIONS.get(name) ?? [])];
  return [...new Set(namesOf(type).flatMap(listed))];
}

function fits(extension: string, type: string): boolean {
  const expected = extensionsFor(type);
  if (expected.includes(extension) || typeByName(type, extension) !== null) return true;
  // An extension that nobody registered contradicts only a format that has known ones.
  return !mime.lookup(extension) && (type === "text/plain" || type === UNKNOWN_TYPE || expected.length === 0);
}

export function extensionMatchesContent(): FileRule {
  return {
    check({ filename, mimeType: type }) {
      const actual = extensionOf(filename)?.toLowerCase();
      if (type === null || (actual !== undefined && fits(actual, type))) return null;
      const expected = extensionsFor(type);
      return {
        code: "EXTENSION_MISMATCH",
        key: "extensionMatchesContent",
        detail: { type: "ExtensionError", extension: actual, allowedExtensions: expected },
        values: { actual: shown(actual), extension: shown(actual), type, expected },
      };
    },
  };
}
