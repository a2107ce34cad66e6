import { checkBmp, iconEntries } from "./bitmap.ts";
import type { Bytes } from "./bytes.ts";
import { checkGif } from "./gif.ts";
import { heifFrames } from "./heif.ts";
import { jpegCoding } from "./jpeg.ts";
import { pngFrames } from "./png.ts";
import { checkTiff } from "./tiff.ts";

export interface Structure {
  /** Given where the decoder does not count them. */
  frames?: number;
  browserSafe: boolean;
}

/**
 * Walks the container to its end, and throws Malformed if the file ends first. Decoders cannot be left to notice:
 * they stop at the last pixel that they need, and some make up the missing ones.
 */
export function readStructure(bytes: Bytes, mimeType: string): Structure {
  switch (mimeType) {
    case "image/jpeg":
      return { browserSafe: jpegCoding(bytes) === "huffman" };
    case "image/png":
      return { frames: pngFrames(bytes), browserSafe: true };
    case "image/gif":
      checkGif(bytes);
      return { browserSafe: true };
    case "image/webp":
      bytes.require(8 + bytes.uint(4, 4, true));
      return { browserSafe: true };
    case "image/avif":
      return { frames: heifFrames(bytes), browserSafe: true };
    case "image/heic":
    case "image/heif":
      heifFrames(bytes);
      return { browserSafe: false };
    case "image/tiff":
      checkTiff(bytes);
      return { browserSafe: false };
    case "image/bmp":
      checkBmp(bytes);
      // Browsers agree on plain BMPs and icons, but not on the rarer headers or on which icon to show.
      return { browserSafe: false };
    case "image/x-icon":
      for (const { offset, length } of iconEntries(bytes)) bytes.require(offset + length);
      return { browserSafe: false };
    default:
      return { browserSafe: false };
  }
}
