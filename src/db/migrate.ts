import { fileURLToPath } from "node:url";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import { errorMessage, SetupError } from "../model/errors.ts";
import type { Db } from "./connect.ts";
import { whileMigrating } from "./locks.ts";

const config = {
  migrationsFolder: fileURLToPath(new URL("../../drizzle", import.meta.url)),
  migrationsSchema: "hashframe",
  migrationsTable: "migrations",
};

/** Returns how many migrations it applied. Any number of servers may call it at once. */
export async function migrate(session: Db): Promise<number> {
  const known = readMigrationFiles(config).length;
  try {
    return await whileMigrating(session, async () => {
      const applied = await countApplied(session);
      if (applied > known) throw new Error("a newer Hashframe has migrated it; upgrade this one");
      if (applied < known) await applyMigrations(session, config);
      return known - applied;
    });
  } catch (error) {
    throw new SetupError(`Cannot migrate the database: ${errorMessage(error)}`);
  }
}

async function countApplied(session: Db): Promise<number> {
  const [table] = await session.execute<{ name: string | null }>(
    sql`select to_regclass('hashframe.migrations') as name`,
  );
  if (!table?.name) return 0;
  const [row] = await session.execute<{ count: number }>(sql`select count(*)::int from hashframe.migrations`);
  return row?.count ?? 0;
}
