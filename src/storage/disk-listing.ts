import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { isKey } from "./key-syntax.ts";
import { unlessMissing } from "./missing.ts";
import type { StoredObject } from "./store.ts";

const STATS_AT_ONCE = 64;

/** The files under `root` whose key starts with `prefix`, in the order of S3, one folder in memory at a time. */
export async function* listFiles(root: string, prefix: string): AsyncIterable<StoredObject> {
  const keys = await entries(root, prefix);
  for (let start = 0; start < keys.length; start += STATS_AT_ONCE) {
    const batch = keys.slice(start, start + STATS_AT_ONCE);
    const found = await Promise.all(batch.map((key) => (key.endsWith("/") ? key : describe(root, key))));
    for (const entry of found) {
      if (typeof entry === "string") yield* listFiles(root, entry);
      else if (entry) yield entry;
    }
  }
}

/** A folder's entry ends in a slash, so that it sorts where the keys inside it do. */
async function entries(root: string, prefix: string): Promise<string[]> {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const keys: Buffer[] = [];
  for (const entry of (await unlessMissing(readdir(join(root, folder), { withFileTypes: true }))) ?? []) {
    const key = folder + entry.name;
    if (!key.startsWith(prefix) || !isKey(key)) continue;
    const target = entry.isSymbolicLink() ? await unlessMissing(stat(join(root, key))) : entry;
    keys.push(Buffer.from(target?.isDirectory() ? `${key}/` : key));
  }
  return keys.sort(Buffer.compare).map(String);
}

async function describe(root: string, key: string): Promise<StoredObject | null> {
  const stats = await unlessMissing(stat(join(root, key)));
  return stats?.isFile() ? { key, bytes: stats.size, modifiedAt: stats.mtime } : null;
}
