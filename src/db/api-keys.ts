import { and, eq, isNull, sql } from "drizzle-orm";
import type { Role, Viewer } from "../model/viewer.ts";
import type { Db } from "./connect.ts";
import { apiKeys } from "./tables.ts";

export interface ApiKey {
  id: string;
  owner: string;
  role: Role;
  createdAt: Date;
}

const isActive = isNull(apiKeys.revokedAt);

export async function insertKey(db: Db, key: Omit<ApiKey, "createdAt"> & { secretHash: string }): Promise<void> {
  await db.insert(apiKeys).values(key);
}

export async function findKeyHolder(db: Db, secretHash: string): Promise<Viewer | null> {
  const [holder] = await db
    .select({ owner: apiKeys.owner, role: apiKeys.role })
    .from(apiKeys)
    .where(and(eq(apiKeys.secretHash, secretHash), isActive))
    .prepare("key_holder")
    .execute();
  return holder ?? null;
}

export function listKeys(db: Db): Promise<ApiKey[]> {
  return db
    .select({ id: apiKeys.id, owner: apiKeys.owner, role: apiKeys.role, createdAt: apiKeys.createdAt })
    .from(apiKeys)
    .where(isActive)
    .orderBy(apiKeys.createdAt, apiKeys.id);
}

export async function markRevoked(db: Db, id: string): Promise<boolean> {
  const rows = await db
    .update(apiKeys)
    .set({ revokedAt: sql`now()` })
    .where(and(eq(apiKeys.id, id), isActive))
    .returning({ id: apiKeys.id });
  return rows.length > 0;
}
