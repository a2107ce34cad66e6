import { readFile } from "node:fs/promises";
import type { Sql } from "postgres";
import { withClients } from "../load/clients.ts";
import { withSql } from "../machine/cluster.ts";

/** Each is in about one asset in twenty-five. */
export const COMMON_WORDS = `anchor apple autumn balcony barn beach bicycle boat bridge cabin candle canyon castle
  cathedral cliff cloud coffee desert dinner dragonfly dune fence festival field forest fountain garden glacier harbour
  horse island jacket kitchen lake lantern library market meadow mirror mountain museum orchard painting parade pier
  portrait rain river road rooftop sandal school shadow snow square station storm street sunset table temple tower
  train tulip valley village vineyard waterfall wedding window`.split(/\s+/);

/** In ten assets, whatever the library's size. */
export const RARE_WORD = "zeppelin";

const TABLES = ["assets", "contents", "looks"];

/** Fills an empty, migrated database. Indexes are built afterwards, which is many times quicker. */
export async function seedLibrary(url: string, assets: number): Promise<void> {
  const indexes = await inBulk(url, async (sql) => {
    const dropped = await sql<{ name: string; definition: string }[]>`
      select indexname as name, indexdef as definition from pg_indexes
      where schemaname = 'hashframe' and tablename in ${sql(TABLES)}
        and indexname not in (select conname from pg_constraint)
      order by indexdef like '%USING gin%' desc`;
    for (const { name } of dropped) await sql`drop index hashframe.${sql(name)}`;
    return dropped;
  });
  await withClients(2, ["contents.sql", "assets.sql"], (name) =>
    inBulk(url, async (sql) => sql.unsafe((await script("functions.sql", assets)) + (await script(name, assets)))),
  );
  await withClients(2, indexes, ({ definition }) => inBulk(url, (sql) => sql.unsafe(definition)));

  await inBulk(url, async (sql) => {
    await sql`analyze hashframe.assets (digest, deleted_at), hashframe.contents (digest)`;
    await sql`select hashframe.recount()`;
    await sql`vacuum analyze`;
    await sql`checkpoint`;
  });
}

async function script(name: string, assets: number): Promise<string> {
  return (await readFile(new URL(name, import.meta.url), "utf8"))
    .replaceAll(":assets", `${assets}`)
    .replaceAll(":rare_word", `'${RARE_WORD}'`)
    .replaceAll(":words", `'{${COMMON_WORDS}}'::text[]`);
}

/** With triggers and foreign keys off. */
export function inBulk<T>(url: string, work: (sql: Sql) => Promise<T>): Promise<T> {
  return withSql(url, async (sql) => {
    await sql.unsafe(
      "set session_replication_role = replica; set work_mem = '512MB'; set maintenance_work_mem = '512MB'",
    );
    return work(sql);
  });
}
