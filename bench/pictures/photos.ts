import { createHash, type Hash, randomBytes } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";

const MAX_PHOTOS = 50;

export interface Photo {
  name: string;
  format: string;
  mimeType: string;
  bytes: Buffer;
  /** As displayed. */
  width: number;
  height: number;
  /** SHA-256, not yet finished, so that an upload's digest costs the client nothing. */
  hash: Hash;
}

export interface Upload {
  photo: Photo;
  name: string;
  pieces: Buffer[];
  size: number;
  sha256: string;
  /** The server has had these bytes before. */
  repeated: boolean;
}

/** The first still JPEG, PNG and WebP files under `folder`: what every peer is meant to read. */
export async function loadPhotos(folder: string): Promise<Photo[]> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  const photos: Photo[] = [];
  for (const name of names.filter((each) => /\.(jpe?g|png|webp)$/i.test(each)).sort()) {
    const photo = await readFile(join(folder, name))
      .then((bytes) => describePhoto(name, bytes))
      .catch(() => console.error(`Leaving out ${name}: not a readable still picture.`));
    if (photo && photos.push(photo) === MAX_PHOTOS) break;
  }
  if (photos.length === 0) throw new Error(`No JPEG, PNG or WebP pictures in ${folder}. Name a folder with --photos.`);
  return photos;
}

export async function describePhoto(name: string, bytes: Buffer): Promise<Photo> {
  const { format, autoOrient, pages = 1 } = await sharp(bytes).metadata();
  if (pages > 1) throw new Error(`${name} is animated`);
  return { name, format, mimeType: `image/${format}`, bytes, ...autoOrient, hash: createHash("sha256").update(bytes) };
}

/** The same pixels as bytes that no server has seen: decoders ignore what follows the picture. */
export function newUpload(photo: Photo): Upload {
  const trailer = Buffer.from(randomBytes(8).toString("hex"));
  const sha256 = photo.hash.copy().update(trailer).digest("hex");
  const size = photo.bytes.length + trailer.length;
  return { photo, name: newName(photo), pieces: [photo.bytes, trailer], size, sha256, repeated: false };
}

export function repeatUpload(upload: Upload): Upload {
  return { ...upload, name: newName(upload.photo), repeated: true };
}

function newName(photo: Photo): string {
  return `${randomBytes(8).toString("hex")}.${photo.format === "jpeg" ? "jpg" : photo.format}`;
}

/** At least `count` items, each as often as any other. */
export function wholePasses<T>(items: T[], count: number): T[] {
  return Array.from({ length: Math.ceil(count / items.length) }, () => items).flat();
}
