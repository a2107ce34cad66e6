import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import {
  CompressionMethod,
  type IMagickImage,
  initializeImageMagick,
  MagickFormat,
  MagickImage,
  MagickReadSettings,
  Orientation,
} from "@imagemagick/magick-wasm";
import type { Size } from "../../model/geometry.ts";
import { BufferBytes } from "../containers/bytes.ts";
import { HEIF_TYPES, heifColourCoding } from "../containers/heif.ts";
import { profileFor } from "./coded-colour.ts";

await initializeImageMagick(
  await readFile(createRequire(import.meta.url).resolve("@imagemagick/magick-wasm/magick.wasm")),
);

/** Naming the format keeps ImageMagick's hundred other readers away from the file. */
const READERS: Record<string, MagickFormat> = {
  "image/heic": MagickFormat.Heic,
  "image/heif": MagickFormat.Heic,
  "image/avif": MagickFormat.Avif,
  "image/bmp": MagickFormat.Bmp,
  "image/x-icon": MagickFormat.Ico,
  "image/tiff": MagickFormat.Tiff,
};

function withImage<T>(mimeType: string, use: (image: IMagickImage, settings: MagickReadSettings) => T): T {
  const settings = new MagickReadSettings({ format: READERS[mimeType], frameIndex: 0, frameCount: 1 });
  // Many writers get the size in a BMP's header wrong, and no viewer minds.
  settings.setDefine(MagickFormat.Bmp, "ignore-filesize", true);
  const image = MagickImage.create();
  try {
    return use(image, settings);
  } finally {
    image.dispose();
  }
}

/** From the header alone. */
export function measure(file: Buffer, mimeType: string): Size {
  return withImage(mimeType, (image, settings) => {
    image.ping(file, settings);
    return { width: image.width, height: image.height };
  });
}

/** The primary picture as an uncompressed TIFF, which carries its colour profile over to sharp. */
export function convertToTiff(file: Buffer, mimeType: string): Buffer {
  return withImage(mimeType, (image, settings) => {
    image.read(file, settings);
    // libheif has turned the pixels already; the EXIF tag only repeats that.
    if (mimeType !== "image/tiff") image.orientation = Orientation.TopLeft;
    for (const name of [...image.profileNames]) if (name !== "icc") image.removeProfile(name);
    const coded = HEIF_TYPES.includes(mimeType) ? profileFor(heifColourCoding(new BufferBytes(file))) : null;
    if (coded && !image.getColorProfile()) image.setProfile("icc", coded);
    image.depth = 8;
    image.settings.compression = CompressionMethod.NoCompression;
    return image.write(MagickFormat.Tiff, (bytes) => Buffer.from(bytes));
  });
}
