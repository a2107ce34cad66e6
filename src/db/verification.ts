import { count, eq, gt } from "drizzle-orm";
import type { Digest } from "../model/digest.ts";
import type { Db } from "./connect.ts";
import { assets, contents } from "./tables.ts";

export interface RecordedFile {
  digest: Digest;
  bytes: number;
  damaged: boolean;
}

export interface Holder {
  id: string;
  filename: string;
  owner: string | null;
  deletedAt: Date | null;
}

export async function countContents(db: Db): Promise<number> {
  const [row] = await db.select({ contents: count() }).from(contents);
  return row?.contents ?? 0;
}

export function listRecordedFiles(db: Db, after: Digest | null, limit: number): Promise<RecordedFile[]> {
  return db
    .select({ digest: contents.digest, bytes: contents.bytes, damaged: contents.damaged })
    .from(contents)
    .where(after === null ? undefined : gt(contents.digest, after))
    .orderBy(contents.digest)
    .limit(limit);
}

/** Deleted assets too, since they can be restored. */
export function listHolders(db: Db, digest: Digest): Promise<Holder[]> {
  return db
    .select({ id: assets.id, filename: assets.filename, owner: assets.owner, deletedAt: assets.deletedAt })
    .from(assets)
    .where(eq(assets.digest, digest))
    .orderBy(assets.createdAt, assets.sequence);
}
