import { and, count, desc, eq, lt } from "drizzle-orm";
import type { UploadOutcome, UploadRecord } from "../model/upload-record.ts";
import type { Db } from "./connect.ts";
import { uploadLog } from "./tables.ts";

export interface UploadLogFilter {
  owner: string | null;
  outcome: UploadOutcome | null;
}

export type LoggedUpload = UploadRecord & { id: number };

function matching({ owner, outcome }: UploadLogFilter) {
  return and(owner ? eq(uploadLog.owner, owner) : undefined, outcome ? eq(uploadLog.outcome, outcome) : undefined);
}

export async function insertUploadRecords(db: Db, records: UploadRecord[]): Promise<void> {
  await db.insert(uploadLog).values(records);
}

export function listUploadRecords(
  db: Db,
  filter: UploadLogFilter,
  after: number | null,
  limit: number,
): Promise<LoggedUpload[]> {
  return db
    .select()
    .from(uploadLog)
    .where(and(matching(filter), after === null ? undefined : lt(uploadLog.id, after)))
    .orderBy(desc(uploadLog.id))
    .limit(limit);
}

export async function countUploadRecords(db: Db, filter: UploadLogFilter): Promise<number> {
  const [row] = await db.select({ records: count() }).from(uploadLog).where(matching(filter));
  return row?.records ?? 0;
}
