import { constants, inflateSync } from "node:zlib";
import type { Bytes } from "./bytes.ts";

interface Chunk {
  type: string;
  offset: number;
  length: number;
}

const MAX_TEXT_BYTES = 32 * 1024 * 1024;

function* chunks(bytes: Bytes): Generator<Chunk> {
  for (let offset = 8, type = ""; type !== "IEND"; ) {
    const length = bytes.uint(offset, 4);
    type = bytes.text(offset + 4, 4);
    bytes.require(offset + 12 + length);
    yield { type, offset: offset + 8, length };
    offset += 12 + length;
  }
}

export function pngFrames(bytes: Bytes): number {
  let frames = 0;
  for (const { type } of chunks(bytes)) if (type === "fcTL") frames += 1;
  return Math.max(1, frames);
}

/** The metadata that a search of the file's bytes cannot see, as it is compressed or written in hex. */
export function* pngHiddenMetadata(bytes: Bytes): Generator<Buffer | "unreadable"> {
  for (const { type, offset, length } of chunks(bytes)) {
    if (type !== "tEXt" && type !== "zTXt" && type !== "iTXt") continue;
    const chunk = bytes.slice(offset, length);
    const keyword = chunk.toString("latin1", 0, chunk.indexOf(0));
    const text = textOf(type, chunk.subarray(keyword.length + 1));
    if (text === null) yield "unreadable";
    else if (keyword.startsWith("Raw profile type")) yield fromRawProfile(text);
    else yield Buffer.concat([Buffer.from(`${keyword}=`, "latin1"), text]);
  }
}

function textOf(type: string, body: Buffer): Buffer | null {
  if (type === "tEXt") return body;
  if (type === "zTXt") return inflate(body.subarray(1));
  const afterLanguage = body.indexOf(0, 2) + 1;
  const text = body.subarray(body.indexOf(0, afterLanguage) + 1);
  return body[0] ? inflate(text) : text;
}

function inflate(compressed: Buffer): Buffer | null {
  try {
    return inflateSync(compressed, { maxOutputLength: MAX_TEXT_BYTES, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return null;
  }
}

/** ImageMagick's form: a name, a length, then lines of hex. */
function fromRawProfile(text: Buffer): Buffer {
  const hex = text.toString("latin1").replace(/^\n?.*\n *\d+\n/, "");
  return Buffer.from(hex.replace(/\s/g, ""), "hex");
}
