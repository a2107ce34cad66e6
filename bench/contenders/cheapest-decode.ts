import sharp from "sharp";
import type { Arena } from "../arena.ts";
import { withClients } from "../load/clients.ts";
import type { Entrant } from "../load/turns.ts";
import type { Upload } from "../pictures/photos.ts";

/** The floor for any server that proves a photo readable: sharp alone, from memory, a JPEG at one eighth scale. */
export function cheapestDecode(arena: Arena, files: () => Upload[]): Entrant {
  function decode({ photo }: Upload) {
    // A ninth, because for exactly an eighth sharp decodes at a quarter.
    const width = Math.ceil(Math.min(photo.width, photo.height) / 9);
    return sharp(photo.bytes, { ignoreIcc: true }).resize({ width, kernel: "nearest" }).raw().toBuffer();
  }

  return {
    who: "the cheapest full decode",
    cpuMs() {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1000;
    },
    async prepare() {
      const batch = files();
      return { run: () => withClients(arena.options.concurrency, batch, decode) };
    },
  };
}
