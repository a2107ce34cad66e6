import { eq, sql } from "drizzle-orm";
import type { Db } from "./connect.ts";
import { installation } from "./tables.ts";

const NAME = "collectedAt";
const now = sql`floor(extract(epoch from now()) * 1000)::bigint`;

/** Milliseconds since any server last collected, or since one first asked. */
export async function timeSinceCollection(db: Db): Promise<number> {
  const [row] = await db
    .select({ age: sql`${now} - ${installation.value}::bigint`.mapWith(Number) })
    .from(installation)
    .where(eq(installation.name, NAME));
  if (!row) await recordCollection(db);
  return row?.age ?? 0;
}

export async function recordCollection(db: Db): Promise<void> {
  const value = sql`${now}::text`;
  await db
    .insert(installation)
    .values({ name: NAME, value })
    .onConflictDoUpdate({ target: installation.name, set: { value } });
}
