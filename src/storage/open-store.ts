import type { StorageSettings } from "../model/settings.ts";
import { DiskStore } from "./disk-store.ts";
import type { Staging } from "./staging.ts";
import type { Store } from "./store.ts";

/** Throws SetupError when a bucket cannot be used. */
export async function openStore(storage: StorageSettings, dataDir: string, staging: Staging): Promise<Store> {
  if (storage.kind === "disk") return DiskStore.open(dataDir, staging);
  // The AWS SDK is slow to load and large, and most servers never need it.
  const { S3Store } = await import("./s3/s3-store.ts");
  return S3Store.open(storage, staging);
}
