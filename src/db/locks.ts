import { sql } from "drizzle-orm";
import { errorCode } from "../model/errors.ts";
import type { Db } from "./connect.ts";

// Advisory lock classes; the triggers use BASE itself. A transaction takes policy, owner and digest in this order.
const BASE = 0x48460000;
const CLASSES = {
  policy: BASE + 1,
  owner: BASE + 2,
  digest: BASE + 3,
  render: BASE + 4,
  migration: BASE + 5,
  collection: BASE + 6,
};

/** Held until the transaction ends. */
export async function lock(tx: Db, kind: "policy" | "owner" | "digest", ...names: string[]): Promise<void> {
  // In sorted order, so that two transactions with overlapping names cannot deadlock.
  const keys = sql`(select distinct hashtext(name) as key from jsonb_array_elements_text(${JSON.stringify(names)}::jsonb) as name order by 1) as keys`;
  await tx
    .select({ held: sql`pg_advisory_xact_lock(${CLASSES[kind]}, key)` })
    .from(keys)
    .prepare("lock")
    .execute();
}

/** A transaction that is run again when PostgreSQL picked it as the victim of a deadlock. */
export async function transact<Result>(db: Db, work: (tx: Db) => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction(work);
    } catch (error) {
      if (errorCode(error) !== "40P01" || attempt === 3) throw error;
    }
  }
}

export async function whileMigrating<Result>(session: Db, work: () => Promise<Result>): Promise<Result> {
  await session.execute(sql`select pg_advisory_lock(${CLASSES.migration}, 0)`);
  try {
    return await work();
  } finally {
    await session.execute(sql`select pg_advisory_unlock(${CLASSES.migration}, 0)`);
  }
}

/** Does nothing while another server collects. This only saves work: two collectors at once are safe. */
export async function unlessCollecting(session: Db, work: () => Promise<void>): Promise<void> {
  const [row] = await session.execute(sql`select pg_try_advisory_lock(${CLASSES.collection}, 0) as claimed`);
  if (row?.claimed !== true) return;
  try {
    await work();
  } finally {
    await session.execute(sql`select pg_advisory_unlock(${CLASSES.collection}, 0)`);
  }
}

/** False when another server is rendering this variant. The claim ends with the connection, so a crash frees it. */
export async function claimRender(session: Db, key: string): Promise<boolean> {
  const [row] = await session
    .select({ claimed: sql<boolean>`claimed` })
    .from(sql`pg_try_advisory_lock(${CLASSES.render}, hashtext(${key})) as claimed`)
    .prepare("claim_render")
    .execute();
  return row?.claimed === true;
}

export async function releaseRender(session: Db, key: string): Promise<void> {
  await session
    .select({ released: sql`released` })
    .from(sql`pg_advisory_unlock(${CLASSES.render}, hashtext(${key})) as released`)
    .prepare("release_render")
    .execute();
}
