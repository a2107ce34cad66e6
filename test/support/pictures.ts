import { createCipheriv, createHash } from "node:crypto";
import sharp from "sharp";

export type PictureFormat = "jpeg" | "png" | "webp" | "gif" | "avif" | "tiff";

/** The same bytes for the same seed. */
export function randomBytes(length: number, seed: number): Buffer {
  const key = createHash("sha256").update(String(seed)).digest();
  return createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** Soft shapes with some grain. Each seed gives another picture, and the same one at every size. */
export async function photo({
  width = 640,
  height = 480,
  seed = 1,
  format = "jpeg",
}: {
  width?: number;
  height?: number;
  seed?: number;
  format?: PictureFormat;
} = {}): Promise<Buffer> {
  const layer = (side: number, layerSeed: number) =>
    sharp(randomBytes(side * side * 3, layerSeed), { raw: { width: side, height: side, channels: 3 } })
      .resize(width, height, { fit: "fill" })
      .raw()
      .toBuffer();
  const [pixels, grain] = await Promise.all([layer(9, seed), layer(96, seed + 0.5)]);
  for (let at = 0; at < pixels.length; at++) pixels[at] = (pixels[at] * 7 + grain[at]) >> 3;
  const quick = format === "avif" || format === "webp" ? { effort: 0 } : {};
  return sharp(pixels, { raw: { width, height, channels: 3 } })
    .toFormat(format, quick)
    .toBuffer();
}

/** A PNG that cannot be compressed: a little over width × height × 3 bytes. */
export function noise({ width = 640, height = 480, seed = 1 } = {}): Promise<Buffer> {
  return sharp(randomBytes(width * height * 3, seed), { raw: { width, height, channels: 3 } })
    .png({ compressionLevel: 0 })
    .toBuffer();
}
