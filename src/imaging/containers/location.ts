import { SVG_TYPE } from "../../model/formats.ts";
import { BufferBytes, type Bytes, Malformed } from "./bytes.ts";
import { pngHiddenMetadata } from "./png.ts";
import { TIFF_SIGNATURES, Tiff } from "./tiff.ts";

const GPS_DIRECTORY_TAG = 0x8825;
/** Latitude and longitude, of the camera and of its subject. */
const COORDINATE_TAGS = [2, 4, 20, 22];
/** An XMP attribute or element, such as exif:GPSLatitude or drone-dji:GpsLongitude, that has a value. */
const XMP_COORDINATE = /^(?:[Ll]at|[Ll]ongt?)itude(?:\s*=\s*["']?|(?:\s[^<>]*)?>)\s*[-+NSEW ]*\d/;
/** The place of the video in a motion photo: ISO 6709, in a QuickTime atom. */
const VIDEO_COORDINATE = /^\xa9xyz.{4}[-+]\d/s;
/** Enough for the metadata at the start of a picture. */
const EMBEDDED_BASE64_BYTES = 1024 * 1024;

/**
 * Whether the file holds coordinates in EXIF or XMP. It searches all of the bytes instead of asking each container,
 * since previews, further pictures and trailers carry metadata of their own that no container lists.
 */
export function holdsLocation(bytes: Bytes, mimeType: string): boolean {
  if (showsCoordinates(bytes) || (mimeType === "image/tiff" && hasGpsDirectory(bytes, 0))) return true;
  const hidden = mimeType === "image/png" ? pngHiddenMetadata(bytes) : mimeType === SVG_TYPE ? dataUrls(bytes) : [];
  // What cannot be read may hold anything.
  return some(hidden, (block) => block === "unreadable" || showsCoordinates(new BufferBytes(block)));
}

function showsCoordinates(bytes: Bytes): boolean {
  const namesCoordinate = (at: number) =>
    [3, 4, 5].some((back) => at >= back && XMP_COORDINATE.test(bytes.text(at - back, 256)));
  return (
    TIFF_SIGNATURES.some((signature) => some(bytes.find(signature), (at) => hasGpsDirectory(bytes, at))) ||
    some(bytes.find("itude"), namesCoordinate) ||
    some(bytes.find("\xa9xyz"), (at) => VIDEO_COORDINATE.test(bytes.text(at, 10)))
  );
}

/** Many cameras without a fix write a directory that has no coordinates. */
function hasGpsDirectory(bytes: Bytes, base: number): boolean {
  try {
    const tiff = new Tiff(bytes, base);
    return some(tiff.pages(), (page) => {
      const [offset] = tiff.numbers(page.get(GPS_DIRECTORY_TAG));
      if (!offset) return false;
      const { entries } = tiff.directory(offset);
      return COORDINATE_TAGS.some((tag) => (entries.get(tag)?.count ?? 0) > 0);
    });
  } catch (error) {
    // Four bytes of compressed pixels look like a signature now and then.
    if (error instanceof Malformed) return false;
    throw error;
  }
}

function* dataUrls(bytes: Bytes): Generator<Buffer> {
  for (const at of bytes.find(";base64,")) {
    const rest = bytes.slice(at + ";base64,".length, EMBEDDED_BASE64_BYTES);
    const end = rest.findIndex((byte) => byte === 0x22 || byte === 0x27 || byte === 0x29);
    const encoded = rest.toString("latin1", 0, end < 0 ? rest.length : end);
    yield Buffer.from(encoded.replace(/&#\w+;/g, ""), "base64");
  }
}

function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
