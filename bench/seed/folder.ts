import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { withClients } from "../load/clients.ts";

const SIDE = 16;
/** Every so many files, one repeats the file before it. */
const REPEAT_EVERY = 10;

/** Writes tiny JPEGs of noise, all into one folder, and gives the number of distinct ones. */
export async function seedFolder(folder: string, files: number): Promise<number> {
  mkdirSync(folder);
  const distinct = Array.from({ length: files }, (_, index) => index).filter((n) => n % REPEAT_EVERY !== 1);
  await withClients(4, distinct, async (index) => {
    const pixels = crypto.getRandomValues(new Uint8Array(SIDE * SIDE * 3));
    const jpeg = await sharp(pixels, { raw: { width: SIDE, height: SIDE, channels: 3 } })
      .jpeg()
      .toBuffer();
    writeFileSync(join(folder, `${index}.jpg`), jpeg);
    if (index % REPEAT_EVERY === 0 && index + 1 < files) writeFileSync(join(folder, `${index + 1}.jpg`), jpeg);
  });
  return distinct.length;
}
