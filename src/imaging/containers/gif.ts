import type { Bytes } from "./bytes.ts";

const EXTENSION = 0x21;
const FRAME = 0x2c;

const paletteBytes = (flags: number) => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

/** Some encoders leave the trailer out, so a file may also end right after a whole frame. */
export function checkGif(bytes: Bytes): void {
  let offset = 13 + paletteBytes(bytes.uint(10, 1));
  for (let block = 0; !(block === FRAME && offset === bytes.size); ) {
    block = bytes.uint(offset, 1);
    if (block === EXTENSION) offset += 2;
    else if (block === FRAME) offset += 11 + paletteBytes(bytes.uint(offset + 9, 1));
    else return;
    for (let length = -1; length !== 0; offset += length + 1) length = bytes.uint(offset, 1);
  }
}
