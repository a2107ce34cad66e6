import { sql } from "drizzle-orm";
import type { Digest } from "../model/digest.ts";
import type { Db } from "./connect.ts";
import { prepared } from "./prepared.ts";
import { variants } from "./tables.ts";

export interface StoredVariant {
  digest: Digest;
  name: string;
  bytes: number;
}

const upsert = prepared((db) =>
  db
    .insert(variants)
    .values({ digest: sql.placeholder("digest"), name: sql.placeholder("name"), bytes: sql.placeholder("bytes") })
    .onConflictDoUpdate({
      target: [variants.digest, variants.name],
      set: { bytes: sql`excluded.bytes`, usedAt: sql`now()` },
    })
    .prepare("record_variant"),
);

export async function recordVariant(db: Db, variant: StoredVariant): Promise<void> {
  await upsert(db).execute({ ...variant });
}

export async function markVariantsUsed(db: Db, used: Omit<StoredVariant, "bytes">[]): Promise<void> {
  // Skipping locked rows keeps this from waiting for, or deadlocking with, a collector or another server.
  await db.execute(sql`
    update ${variants} set used_at = now() where (digest, name) in (
      select digest, name from ${variants}
      join jsonb_to_recordset(${JSON.stringify(used)}::jsonb) as used (digest text, name text) using (digest, name)
      for no key update of variants skip locked)`);
}
