import { and, eq, sql } from "drizzle-orm";
import type { Digest } from "../model/digest.ts";
import type { Db } from "./connect.ts";
import { outlasts } from "./garbage.ts";
import { transact } from "./locks.ts";
import { variants } from "./tables.ts";
import type { StoredVariant } from "./variants.ts";

export type VariantName = Pick<StoredVariant, "digest" | "name">;
export type UsedVariant = StoredVariant & { usedAt: Date };
export type ListedVariant = StoredVariant & { doomed: boolean };

const { digest, name, bytes, usedAt } = variants;

function among(names: VariantName[]) {
  const wanted = JSON.stringify(names.map(({ digest, name }) => ({ digest, name })));
  return sql`(${digest}, ${name}) in (select * from jsonb_to_recordset(${wanted}::jsonb) as wanted (digest text, name text))`;
}

/** In the order of their keys. `doomed` ones go with their content once the assets deleted up to `until` are purged. */
export function listVariants(db: Db, until: Date, after: VariantName | null, limit: number): Promise<ListedVariant[]> {
  return db
    .select({ digest, name, bytes, doomed: sql<boolean>`not ${outlasts(sql`variants.digest`, until)}` })
    .from(variants)
    .where(after ? sql`(${digest}, ${name}) > (${after.digest}, ${after.name})` : undefined)
    .orderBy(digest, name)
    .limit(limit);
}

/** With `until`, leaves out the variants that go with their content. */
export function listLeastUsed(
  db: Db,
  until: Date | null,
  after: UsedVariant | null,
  limit: number,
): Promise<UsedVariant[]> {
  const later =
    after &&
    sql`(${usedAt}, ${digest}, ${name}) > (${after.usedAt.toISOString()}::timestamptz, ${after.digest}, ${after.name})`;
  return db
    .select()
    .from(variants)
    .where(and(later ?? undefined, until ? outlasts(digest, until) : undefined))
    .orderBy(usedAt, digest, name)
    .limit(limit);
}

export function findVariants(db: Db, names: VariantName[]): Promise<VariantName[]> {
  return db.select({ digest, name }).from(variants).where(among(names));
}

export function deleteVariants(db: Db, names: VariantName[]): Promise<StoredVariant[]> {
  return transact(db, (tx) => tx.delete(variants).where(among(names)).returning({ digest, name, bytes }));
}

export function deleteVariantsOf(db: Db, content: Digest): Promise<VariantName[]> {
  return transact(db, (tx) => tx.delete(variants).where(eq(digest, content)).returning({ digest, name }));
}
