import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { crc32 } from "node:zlib";
import type { Values } from "../messages/template.ts";
import type { Failure, FileRule, WholeFile } from "../rule.ts";

export const HEX_DIGITS = { crc32: 8, md5: 32, sha1: 40, sha256: 64 };
export type Algorithm = keyof typeof HEX_DIGITS;

async function hashOf(file: WholeFile, algorithm: Algorithm): Promise<string> {
  if (algorithm === "sha256") return file.digest;
  const chunks: AsyncIterable<Buffer> = createReadStream(await file.path());
  if (algorithm === "crc32") {
    let sum = 0;
    for await (const chunk of chunks) sum = crc32(chunk, sum);
    return sum.toString(16).padStart(HEX_DIGITS.crc32, "0");
  }
  const state = createHash(algorithm);
  for await (const chunk of chunks) state.update(chunk);
  return state.digest("hex");
}

export function checksumFailure(key: Failure["key"], algorithm: Algorithm, actual: string, values: Values): Failure {
  return {
    code: "CHECKSUM_MISMATCH",
    key,
    detail: { type: "ChecksumError", algorithm, actualHash: actual },
    values: { ...values, algorithm, actual, hash: actual },
  };
}

/** The lists are in lower-case hex. */
export function hash({
  algorithm,
  allow,
  deny,
}: {
  algorithm: Algorithm;
  allow?: string[];
  deny?: string[];
}): FileRule {
  return {
    async check({ whole }) {
      if (!whole) return null;
      const actual = await hashOf(whole, algorithm);
      if (deny?.includes(actual)) return checksumFailure("hash.deny", algorithm, actual, { allow, deny });
      return allow?.includes(actual) === false
        ? checksumFailure("hash.allow", algorithm, actual, { allow, deny })
        : null;
    },
  };
}
