import type { Sharp } from "sharp";
import type { Size } from "../../model/geometry.ts";
import { sharp } from "./vips.ts";

/** Upright 8-bit sRGB pixels, with or without alpha. */
export interface Bitmap extends Size {
  channels: 1 | 2 | 3 | 4;
  data: Buffer;
}

export async function toBitmap(pipeline: Sharp): Promise<Bitmap> {
  const { data, info } = await pipeline.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels };
}

export function fromBitmap({ data, width, height, channels }: Bitmap): Sharp {
  return sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
}
