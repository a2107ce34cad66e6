import type { Bytes } from "./bytes.ts";

const OS2_HEADER_BYTES = 12;
/** Plain, and plain with bit masks. */
const UNCOMPRESSED = [0, 3, 6];

export function bmpSize(bytes: Bytes): { width: number; height: number } {
  const length = bytes.uint(14, 4, true) === OS2_HEADER_BYTES ? 2 : 4;
  // A negative height means that the rows run from the top down.
  return { width: bytes.uint(18, length, true), height: Math.abs(bytes.uint(18 + length, length, true) | 0) };
}

export function checkBmp(bytes: Bytes): void {
  const headerBytes = bytes.uint(14, 4, true);
  const pixelsAt = bytes.uint(10, 4, true);
  if (headerBytes >= 40 && !UNCOMPRESSED.includes(bytes.uint(30, 4, true))) {
    bytes.require(pixelsAt + bytes.uint(34, 4, true));
    return;
  }
  const { width, height } = bmpSize(bytes);
  const depth = bytes.uint(headerBytes === OS2_HEADER_BYTES ? 24 : 28, 2, true);
  bytes.require(pixelsAt + Math.ceil((width * depth) / 32) * 4 * height);
}

interface IconEntry {
  /** Of its line in the directory. */
  position: number;
  offset: number;
  length: number;
  pixels: number;
  depth: number;
  isPng: boolean;
}

export function iconEntries(bytes: Bytes): IconEntry[] {
  return Array.from({ length: bytes.uint(4, 2, true) }, (_, index) => {
    const position = 6 + 16 * index;
    const offset = bytes.uint(position + 12, 4, true);
    const isPng = bytes.text(offset, 4) === "\x89PNG";
    // The directory cannot say more than 256, so the pictures' own headers are asked. A bitmap's height counts its mask.
    const pixels = isPng
      ? bytes.uint(offset + 16, 4) * bytes.uint(offset + 20, 4)
      : (bytes.uint(offset + 4, 4, true) * bytes.uint(offset + 8, 4, true)) / 2;
    const depth = isPng ? 32 : bytes.uint(offset + 14, 2, true);
    return { position, offset, length: bytes.uint(position + 8, 4, true), pixels, depth, isPng };
  });
}

/** The largest picture of an icon, as a PNG or as an icon of one picture. */
export function largestIcon(bytes: Bytes): { file: Buffer; isPng: boolean } {
  const { position, offset, length, isPng } = iconEntries(bytes).reduce((best, entry) =>
    (entry.pixels - best.pixels || entry.depth - best.depth) > 0 ? entry : best,
  );
  const picture = bytes.slice(offset, length);
  if (isPng) return { file: picture, isPng };
  const header = Buffer.from([0, 0, 1, 0, 1, 0, ...bytes.slice(position, 12), 22, 0, 0, 0]);
  return { file: Buffer.concat([header, picture]), isPng };
}
