import assert from "node:assert/strict";
import { PAGE_SIZE } from "../contenders/contender.ts";
import { ask, endpoint, IMAGE_FIELDS } from "../contenders/hashframe.ts";
import type { Server } from "../contenders/server.ts";
import { dataOf, graphql } from "../load/forms.ts";
import { type HttpRequest, send } from "../load/http.ts";
import { withSql } from "../machine/cluster.ts";
import { newUpload, type Photo } from "../pictures/photos.ts";
import { COMMON_WORDS, RARE_WORD } from "../seed/library.ts";

/** Makes and checks one request. `turn` counts up, so that requests differ where they can. */
export type Operation = (turn: number) => Promise<unknown>;

const NODES = `nodes { ${IMAGE_FIELDS} }`;
const PAGE = `query ($after: String, $search: String) { page: images(after: $after, filter: { search: $search }) { ${NODES} } }`;
const COUNTED_PAGE = `{ page: images { totalCount ${NODES} } }`;
const DUPLICATES = "{ page: duplicates(first: 20) { totalCount nodes { copies savedBytes content { sha256 } } } }";
const SIMILAR = `query ($id: ID!) { page: image(id: $id) { nodes: similar { ${IMAGE_FIELDS} } } }`;
const STATS = "{ storageStats { assets contents uploadedBytes storedBytes savedBytes variants variantBytes } }";

export async function scaleOperations(server: Server, photos: Photo[]): Promise<Map<string, Operation>> {
  const { place } = server;
  const admin = endpoint(place);
  const guest = { url: admin.url };
  const key = await ask<{ key: { secret: string } }>(
    place,
    'mutation { key: createApiKey(owner: "user1") { secret } }',
  );
  const user = endpoint({ ...place, secret: key.key.secret });
  const deep = await deepCursor(server);
  const { live, lookalikes } = await seededFacts(place.databaseUrl);

  async function page(caller: HttpRequest, query: string, variables: object, least: number, most = least) {
    const body = await send(graphql(caller, query, variables));
    const { length } = dataOf<{ page: { nodes: unknown[] } }>(body).page.nodes;
    assert(length >= least && length <= most, `${length} results from ${query} with ${JSON.stringify(variables)}`);
  }

  async function stats() {
    assert.equal((await ask<{ storageStats: { assets: number } }>(place, STATS)).storageStats.assets, live);
  }

  return new Map<string, Operation>([
    ["first page and count, admin", () => page(admin, COUNTED_PAGE, {}, PAGE_SIZE)],
    ["first page and count, user", () => page(user, COUNTED_PAGE, {}, PAGE_SIZE)],
    ["first page and count, guest", () => page(guest, COUNTED_PAGE, {}, PAGE_SIZE)],
    ["a page 90% of the way down", () => page(admin, PAGE, { after: deep }, PAGE_SIZE)],
    ["search, a common word", (turn) => page(admin, PAGE, { search: cycle(COMMON_WORDS, turn) }, 1, PAGE_SIZE)],
    ["search, a word in ten assets", () => page(admin, PAGE, { search: RARE_WORD }, 10)],
    ["search, no match", (turn) => page(admin, PAGE, { search: `quokka${turn}` }, 0)],
    ["duplicates", () => page(admin, DUPLICATES, {}, 20)],
    ["similar", (turn) => page(admin, SIMILAR, { id: cycle(lookalikes, turn) }, 1, 20)],
    ["storageStats", stats],
    // Last, because it changes the counts.
    ["an upload", (turn) => server.upload(newUpload(cycle(photos, turn)))],
  ]);
}

function cycle<T>(items: T[], turn: number): T {
  const item = items[turn % items.length];
  assert(item !== undefined, "Nothing to choose from");
  return item;
}

/** The seeded assets span 1,000 days. */
async function deepCursor({ place }: Server): Promise<string> {
  const before = new Date(Date.now() - 900 * 86_400_000).toISOString();
  const query = `{ images(first: 1, filter: { createdBefore: "${before}" }) { pageInfo { endCursor } } }`;
  const { endCursor } = (await ask<{ images: { pageInfo: { endCursor: string } } }>(place, query)).images.pageInfo;
  assert(endCursor, "No deep cursor");
  return endCursor;
}

function seededFacts(url: string) {
  return withSql(url, async (sql) => {
    const [counted] = await sql`select count(*)::int from hashframe.assets where deleted_at is null`;
    const rows = await sql`
      select id from hashframe.looks join hashframe.assets using (digest)
      where cluster is not null and deleted_at is null order by digest limit 500`;
    return { live: Number(counted?.count), lookalikes: rows.map((row) => String(row.id)) };
  });
}
