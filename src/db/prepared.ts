import { type SQL, sql } from "drizzle-orm";
import { drizzle, type PostgresJsSession } from "drizzle-orm/postgres-js";
import type { Sql } from "postgres";
import type { Db } from "./connect.ts";

/** It has no connection, so a statement that missed its binding below fails, and never runs outside its transaction. */
const builder = drizzle.mock({ casing: "snake_case" });

/**
 * Builds a statement once, for the pool and for transactions alike: building one costs more than running it, and
 * Drizzle ties a prepared statement to the connection that it was built on.
 */
export function prepared<Statement extends object>(build: (db: Db) => Statement): (db: Db) => Statement {
  let statement: Statement | undefined;
  return (db) => {
    statement ??= build(builder);
    const { client } = db._.session as PostgresJsSession<Sql, never, never>;
    return Object.assign(Object.create(statement), { client });
  };
}

/**
 * A placeholder for each column, under its own name. Values go to the driver as they are, since Drizzle would write
 * null into a JSON column as JSON's null; so JSON is passed through `json`, and a moment as text.
 */
export function placeholders<Name extends string>(...names: Name[]): Record<Name, SQL> {
  return Object.fromEntries(names.map((name) => [name, sql`${sql.placeholder(name)}`])) as Record<Name, SQL>;
}

export const json = (value: object | null) => value && JSON.stringify(value);
