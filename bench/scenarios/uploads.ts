import type { Arena } from "../arena.ts";
import { cheapestDecode } from "../contenders/cheapest-decode.ts";
import { follow, type Server } from "../contenders/server.ts";
import { withClients } from "../load/clients.ts";
import { type Entrant, entrantFor, inTurns } from "../load/turns.ts";
import { newUpload, type Photo, repeatUpload, type Upload, wholePasses } from "../pictures/photos.ts";
import { CARD, checkThumbnail, type Size, SQUARE, type Thumbnail } from "../pictures/thumbnails.ts";
import { ahead, atMost, type Finding, median } from "../report/findings.ts";

/** Uploads each file, then fetches its thumbnails together. */
function uploader(arena: Arena, server: Server, files: () => Upload[], sizes: Size[] = []): Entrant {
  return entrantFor(server, async () => {
    const batch = files();
    const thumbnails: Thumbnail[] = [];
    const work = async (file: Upload) => {
      const links = await server.upload(file, sizes);
      thumbnails.push(...(await Promise.all(links.map(follow))));
    };
    return {
      run: () => withClients(arena.options.concurrency, batch, work),
      check: () => withClients(2, thumbnails, checkThumbnail),
    };
  });
}

function newFiles(arena: Arena, photos: Photo[], count: number): () => Upload[] {
  return () => wholePasses(photos, count * arena.options.work).map(newUpload);
}

export async function uploadAndThumbnails(arena: Arena): Promise<Finding[]> {
  const servers = [await arena.product(), ...(await arena.peers("directus", "payload"))];
  const { photos, notes } = await arena.commonPhotos(servers);
  const entrants = servers.map((server) => uploader(arena, server, newFiles(arena, photos, 36), [SQUARE, CARD]));
  const series = await inTurns(arena, entrants);
  const verdicts = [ahead("1.7x the best of Directus and Payload", 1.7, series)];
  return [{ work: "Upload a new photo, then fetch its 150 px and 400 px thumbnails", series, verdicts, notes }];
}

export async function uploadNew(arena: Arena): Promise<Finding[]> {
  const product = await arena.product();
  const own = await arena.commonPhotos([product]);
  const files = newFiles(arena, own.photos, 48);
  const series = await inTurns(arena, [uploader(arena, product, files), cheapestDecode(arena, files)]);
  const [upload = 0, decode = 0] = series.map(({ cpu }) => median(cpu?.total ?? []));
  const verdicts = [atMost("at most 1.5x the CPU of the cheapest full decode", upload / decode, 1.5)];
  const findings: Finding[] = [{ work: "Upload a new photo", series, verdicts, notes: own.notes }];

  const servers = [product, ...(await arena.peers("keystone", "directus"))];
  if (servers.length === 1) return findings;
  const { photos, notes } = await arena.commonPhotos(servers);
  const entrants = servers.map((server) => uploader(arena, server, newFiles(arena, photos, 36)));
  const beside = await inTurns(arena, entrants);
  return [...findings, { work: "The same, beside peers that decode nothing", series: beside, verdicts: [], notes }];
}

export async function uploadAgain(arena: Arena): Promise<Finding[]> {
  const servers = [await arena.product(), ...(await arena.peers("keystone"))];
  const { photos, notes } = await arena.commonPhotos(servers);
  const stored = photos.map(newUpload);
  for (const server of servers) await withClients(2, stored, (file) => server.upload(file));
  const files = () => wholePasses(stored, 120 * arena.options.work).map(repeatUpload);
  const entrants = servers.map((server) => uploader(arena, server, files));
  const series = await inTurns(arena, entrants);
  return [{ work: "Upload bytes already stored", series, verdicts: [ahead("1.5x Keystone", 1.5, series)], notes }];
}
