import { readFile } from "node:fs/promises";
import type { Sharp, SharpOptions } from "sharp";
import { largestIcon } from "../containers/bitmap.ts";
import { BufferBytes } from "../containers/bytes.ts";
import { sharp } from "./vips.ts";

/** Starts a pipeline that yields upright pixels. Each call decodes anew. */
export type Picture = (options?: SharpOptions) => Sharp;

export function pictureOf(input: string | Buffer, defaults: SharpOptions = {}): Picture {
  // The pixel limit is checked at upload, and the deadline stands in for libvips's own limits, which ordinary scans pass.
  const base: SharpOptions = { autoOrient: true, failOn: "error", limitInputPixels: false, unlimited: true };
  return (options) => sharp(input, { ...base, ...defaults, ...options });
}

/** libvips cannot turn an animation, so its orientation tag is ignored, also for its stills. */
export const ANIMATION_OPTIONS: SharpOptions = { autoOrient: false };

/** The bytes that ImageMagick is given, or that sharp can read after all: an icon's largest picture may be a PNG. */
export async function unwrap(path: string, mimeType: string): Promise<{ file: Buffer; isPng: boolean }> {
  const file = await readFile(path);
  return mimeType === "image/x-icon" ? largestIcon(new BufferBytes(file)) : { file, isPng: false };
}

/** For the formats that sharp does not read. ImageMagick is loaded on first need. */
export async function convertedPicture(path: string, mimeType: string): Promise<Picture> {
  const { file, isPng } = await unwrap(path, mimeType);
  if (isPng) return pictureOf(file);
  const { convertToTiff } = await import("./magick.ts");
  return pictureOf(convertToTiff(file, mimeType));
}
