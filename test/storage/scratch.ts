import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { Staging } from "../../src/storage/staging.ts";
import type { ByteRange, Store } from "../../src/storage/store.ts";

/** A data folder that lasts as long as the test. */
export async function scratchData(parent = tmpdir()) {
  const dataDir = await mkdtemp(join(parent, "hashframe-storage-"));
  onTestFinished(() => rm(dataDir, { recursive: true, force: true }));
  const staging = await Staging.open(dataDir);
  return {
    dataDir,
    staging,
    staged: () => readdir(staging.folder),
    async stage(bytes: Buffer) {
      const file = await staging.receive(Readable.from([bytes]), bytes.length);
      if (!file) throw new Error("Staging refused a file within its limit");
      return file;
    },
  };
}

/** As hex: comparing large buffers byte by byte is slow. */
export async function readHex(store: Store, key: string, range?: ByteRange) {
  const found = await store.open(key, range);
  return found && Buffer.concat(await found.stream.toArray()).toString("hex");
}

export async function keysOf(store: Store, prefix = "") {
  const keys: string[] = [];
  for await (const { key } of store.list(prefix)) keys.push(key);
  return keys;
}
