import { sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Asset, approximateSize } from "../model/asset.ts";
import { assetColumns, ofItsContent } from "./asset-rows.ts";
import type { Db } from "./connect.ts";
import { prepared } from "./prepared.ts";
import { assets, contents } from "./tables.ts";

const MAX_BYTES = 8 * 1024 * 1024;

/**
 * `<id>:<the transaction that last wrote the row>`. A listing reads only this, and takes the rest from memory. Every
 * change makes a new version, so nothing here can be stale and nothing needs to be invalidated.
 */
export const assetVersion = sql<string>`${assets.id} || ':' || ${assets}.xmin::text`;

const caches = new WeakMap<Db, LRUCache<string, Asset>>();

const byIds = prepared((db) =>
  db
    .select({ ...assetColumns, version: assetVersion })
    .from(assets)
    .innerJoin(contents, ofItsContent)
    .where(sql`${assets.id} = any(${sql.placeholder("ids")}::text[])`)
    .prepare("asset_versions"),
);

/** Null when one of them has changed since its version was read. */
export async function assetsAt(db: Db, versions: string[]): Promise<Asset[] | null> {
  const cache = caches.get(db) ?? new LRUCache<string, Asset>({ maxSize: MAX_BYTES, sizeCalculation: approximateSize });
  caches.set(db, cache);
  const found = versions.map((version) => cache.get(version));
  if (found.every((asset) => asset !== undefined)) return found;

  const ids = versions.filter((_, index) => !found[index]).map((version) => version.slice(0, version.indexOf(":")));
  const read = new Map<string, Asset>((await byIds(db).execute({ ids })).map((row) => [row.version, row]));
  for (const [version, asset] of read) cache.set(version, asset);
  const all = versions.map((version, index) => found[index] ?? read.get(version));
  return all.every((asset) => asset !== undefined) ? all : null;
}
