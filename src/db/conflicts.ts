import { and, eq, inArray, isNull, notInArray, type SQL, sql } from "drizzle-orm";
import type { Asset } from "../model/asset.ts";
import type { Digest } from "../model/digest.ts";
import type { TextProperty } from "../model/lookups.ts";
import { foldCase } from "../model/text.ts";
import { isLive, selectAssets } from "./asset-rows.ts";
import type { Db } from "./connect.ts";
import { assets } from "./tables.ts";

export type Condition = SQL | undefined;

export function hasValue(policy: string, property: TextProperty, value: string): Condition {
  const ofPolicy = eq(assets.policy, policy);
  // The seemingly needless halves of these conditions are what the partial indexes hold.
  if (property === "title") return and(ofPolicy, sql`md5(${assets.title}) = md5(${value})`, eq(assets.title, value));
  if (typeof property === "string") return and(ofPolicy, eq(assets[property], value));
  const field = JSON.stringify([{ name: property.field, value }]);
  return and(ofPolicy, sql`${assets.fields} <> '[]' and ${assets.fields} @> ${field}::jsonb`);
}

export function hasContent(owner: string, digest: Digest): Condition {
  return and(eq(assets.owner, owner), eq(assets.digest, digest));
}

export function hasFilename(owner: string, collection: string | null, filenames: string[]): Condition {
  return and(
    eq(assets.owner, owner),
    collection === null ? isNull(assets.collection) : eq(assets.collection, collection),
    inArray(assets.foldedName, filenames.map(foldCase)),
  );
}

export function findConflicts(db: Db, condition: Condition, exceptIds: string[], limit: number): Promise<Asset[]> {
  return selectAssets(db)
    .where(and(isLive, condition, notInArray(assets.id, exceptIds)))
    .limit(limit);
}

/** `table` and `column` come from the config file and are quoted; `value` comes from a user and is bound. */
export async function rowExists(db: Db, table: string, column: string, value: string): Promise<boolean> {
  const relation = sql.join(
    table.split(".").map((part) => sql.identifier(part)),
    sql`.`,
  );
  const rows = await db.execute(
    sql`select 1 from ${relation} where ${sql.identifier(column)}::text = ${value} limit 1`,
  );
  return rows.length > 0;
}
