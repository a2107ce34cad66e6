import { sql } from "drizzle-orm";
import { errorCode } from "../model/errors.ts";
import type { Db } from "./connect.ts";
import { prepared } from "./prepared.ts";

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

// In sorted order, so that two transactions with overlapping names cannot deadlock.
const takeLocks = prepared((db) =>
  db
    .select({ held: sql`pg_advisory_xact_lock(${sql.placeholder("kind")}, key)` })
    .from(
      sql`(select distinct hashtext(name) as key from unnest(${sql.placeholder("names")}::text[]) as name order by 1) as keys`,
    )
    .prepare("lock"),
);

/** Held until the transaction ends. */
export async function lock(tx: Db, kind: "policy" | "owner" | "digest", ...names: string[]): Promise<void> {
  await takeLocks(tx).execute({ kind: CLASSES[kind], names });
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

const onRenderLock = (call: "pg_try_advisory_lock" | "pg_advisory_unlock") =>
  prepared((db) =>
    db
      .select({ done: sql<boolean>`done` })
      .from(sql`${sql.raw(call)}(${CLASSES.render}, hashtext(${sql.placeholder("key")})) as done`)
      .prepare(call),
  );
const tryRenderLock = onRenderLock("pg_try_advisory_lock");
const unlockRender = onRenderLock("pg_advisory_unlock");

/** False when another server is rendering this variant. The claim ends with the connection, so a crash frees it. */
export async function claimRender(session: Db, key: string): Promise<boolean> {
  const [row] = await tryRenderLock(session).execute({ key });
  return row?.done === true;
}

export async function releaseRender(session: Db, key: string): Promise<void> {
  await unlockRender(session).execute({ key });
}
