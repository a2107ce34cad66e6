import { rgbaToDataURL, thumbHashToRGBA } from "thumbhash";
import type { ImageFacts } from "./content.ts";

const MAX_PIXELS = 16 * 16;

/** A PNG of about a kilobyte, as a data: URL. */
export function placeholderUrl(image: ImageFacts): string {
  const { w, h, rgba } = thumbHashToRGBA(Buffer.from(image.thumbhash, "base64"));
  if (w * h <= MAX_PIXELS) return rgbaToDataURL(w, h, rgba);
  // A thumbhash holds seven waves a side, so every second pixel says as much in a quarter of the bytes.
  const width = Math.ceil(w / 2);
  const height = Math.ceil(h / 2);
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, w * h);
  const halved = new Uint32Array(width * height).map(
    (_, index) => pixels[Math.floor(index / width) * 2 * w + (index % width) * 2] ?? 0,
  );
  return rgbaToDataURL(width, height, new Uint8Array(halved.buffer));
}
