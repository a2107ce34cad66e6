import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** The file is not what its signature says, or ends before its structure does. */
export class Malformed extends Error {}

/** Random access to a file or a buffer. Reads block, so this is for the decoder processes only. */
export abstract class Bytes {
  abstract readonly size: number;

  /** Shorter than asked at the end of the file, and valid only until the next read. */
  abstract slice(offset: number, length: number): Buffer;

  require(end: number): void {
    if (end > this.size) throw new Malformed("The file is cut short.");
  }

  text(offset: number, length: number): string {
    return this.slice(offset, length).toString("latin1");
  }

  uint(offset: number, length: number, littleEndian = false): number {
    this.require(offset + length);
    const bytes = this.slice(offset, length);
    if (length === 8) return Number(littleEndian ? bytes.readBigUInt64LE() : bytes.readBigUInt64BE());
    return littleEndian ? bytes.readUIntLE(0, length) : bytes.readUIntBE(0, length);
  }

  /** The offsets of a Latin-1 string, in order. */
  *find(needle: string, from = 0): Generator<number> {
    for (let offset = from; offset + needle.length <= this.size; ) {
      const part = this.slice(offset, SEARCH_BYTES);
      const index = part.indexOf(needle, 0, "latin1");
      if (index >= 0) yield offset + index;
      offset += index >= 0 ? index + 1 : Math.max(1, part.length - needle.length + 1);
    }
  }
}

const SEARCH_BYTES = 256 * 1024;

export class BufferBytes extends Bytes {
  readonly size: number;

  constructor(private readonly buffer: Buffer) {
    super();
    this.size = buffer.length;
  }

  slice(offset: number, length: number): Buffer {
    return this.buffer.subarray(offset, offset + length);
  }
}

/** Most photographs fit, and are read once. One window serves the process, which looks at one file at a time. */
const WINDOW = Buffer.allocUnsafeSlow(8 * 1024 * 1024);
/** Of a larger file less is read at a time, as its structure may jump about. */
const PARTIAL_READ_BYTES = 2 * SEARCH_BYTES;

/** Holds a window of the file, so that memory does not grow with its size. */
export class FileBytes extends Bytes {
  readonly size: number;
  readonly #descriptor: number;
  #start = 0;
  #end = 0;

  constructor(path: string) {
    super();
    this.#descriptor = openSync(path, "r");
    this.size = fstatSync(this.#descriptor).size;
  }

  slice(offset: number, length: number): Buffer {
    const end = Math.min(this.size, offset + Math.min(length, WINDOW.length));
    if (offset >= end) return Buffer.alloc(0);
    if (offset < this.#start || end > this.#end) {
      const whole = this.size <= WINDOW.length;
      const wanted = whole ? this.size : Math.max(end - offset, PARTIAL_READ_BYTES);
      this.#start = whole ? 0 : offset;
      this.#end = this.#start + readSync(this.#descriptor, WINDOW, 0, wanted, this.#start);
    }
    return WINDOW.subarray(offset - this.#start, end - this.#start);
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}
