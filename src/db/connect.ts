import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { errorCode, SetupError } from "../model/errors.ts";
import type { Logger } from "../model/logger.ts";

/** The pool, or a transaction. */
export type Db = PgDatabase<PostgresJsQueryResultHKT>;

export interface Database {
  db: Db;
  /** One connection, for locks that last as long as it does. */
  session: Db;
  close(): Promise<void>;
}

const OLDEST_VERSION = 15;

export async function connect(url: string, connections: number, logger: Logger): Promise<Database> {
  const open = (max: number) =>
    postgres(url, {
      max,
      connect_timeout: 10,
      queue_timeout: 20,
      // The default grows to 20 s, which would outlast a restart of the server.
      backoff: (attempt) => Math.min(0.05 * attempt, 0.5),
      connection: { application_name: "hashframe" },
      onnotice: (notice) =>
        (notice.severity === "WARNING" ? logger.warn : logger.debug).call(logger, {}, notice.message ?? ""),
    });
  const pool = open(connections);
  const session = open(1);
  const close = async () => void (await Promise.all([pool.end({ timeout: 5 }), session.end({ timeout: 5 })]));

  try {
    const [server] = await session<{ version: number; encoding: string }[]>`
      select current_setting('server_version_num')::int / 10000 as version, current_setting('server_encoding') as encoding`;
    if (!server || server.version < OLDEST_VERSION) throw new Error(`it is older than PostgreSQL ${OLDEST_VERSION}`);
    if (!["UTF8", "SQL_ASCII"].includes(server.encoding))
      throw new Error(`its encoding is ${server.encoding}, not UTF8`);
  } catch (error) {
    await close();
    const { host, port, database } = pool.options;
    const cause = (error instanceof Error && error.message) || errorCode(error);
    throw new SetupError(`Cannot use the database "${database}" at ${host[0]}:${port[0]} (DATABASE_URL): ${cause}`);
  }
  return { db: drizzle(pool, { casing: "snake_case" }), session: drizzle(session, { casing: "snake_case" }), close };
}
