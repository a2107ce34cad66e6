import type { Arena } from "../arena.ts";
import { follow, type Link, type Server } from "../contenders/server.ts";
import { withClients } from "../load/clients.ts";
import { entrantFor, inTurns } from "../load/turns.ts";
import { newUpload, wholePasses } from "../pictures/photos.ts";
import { CARD, checkThumbnail, type Size, SRCSET, type Thumbnail } from "../pictures/thumbnails.ts";
import { ahead, type Finding } from "../report/findings.ts";

/** An operation fetches all `sizes` of a photo together. Each round uploads new bytes first, so nothing is cached. */
async function firstGets(arena: Arena, servers: Server[], sizes: Size[], count: number) {
  const { concurrency, work } = arena.options;
  const { photos, notes } = await arena.commonPhotos(servers);
  const batch = wholePasses(photos, count * work);
  const entrants = servers.map((server) =>
    entrantFor(server, async () => {
      const sets: Link[][] = [];
      await withClients(concurrency, batch.entries(), async ([index, photo]) => {
        sets[index] = await server.upload(newUpload(photo), sizes);
      });
      const thumbnails: Thumbnail[] = [];
      const fetchSet = async (links: Link[]) => thumbnails.push(...(await Promise.all(links.map(follow))));
      return {
        run: () => withClients(Math.ceil(concurrency / sizes.length), sets, fetchSet),
        check: () => withClients(2, thumbnails, checkThumbnail),
      };
    }),
  );
  return { series: await inTurns(arena, entrants), notes };
}

export async function firstThumbnail(arena: Arena): Promise<Finding[]> {
  const servers = [await arena.product(), ...(await arena.peers("directus", "ipx"))];
  const { series, notes } = await firstGets(arena, servers, [CARD], 48);
  const verdicts = [ahead("3x the best of Directus and ipx", 3, series)];
  return [{ work: "First GET of a 400 px WebP", series, verdicts, notes }];
}

export async function firstSrcset(arena: Arena): Promise<Finding[]> {
  const servers = [await arena.product(), ...(await arena.peers("ipx"))];
  const { series, notes } = await firstGets(arena, servers, SRCSET, 8);
  const verdicts = [ahead("2x ipx", 2, series)];
  return [{ work: "First GET of five srcset widths, 320 to 1920", series, verdicts, notes }];
}
