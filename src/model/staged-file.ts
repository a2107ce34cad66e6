import type { Digest } from "./digest.ts";

/** A whole file on the local disk. */
export interface LocalFile {
  path: string;
  bytes: number;
}

/** A whole, hashed file in the staging folder. */
export interface StagedFile extends LocalFile {
  digest: Digest;
}

/** What became of one file that a client announced. */
export type Received =
  | { kind: "whole"; file: StagedFile }
  | { kind: "missing" }
  /** Reading stopped at `limits.fileSize`. */
  | { kind: "tooLarge" }
  /** The request announced more than `limits.files`, so none was read. */
  | { kind: "tooMany"; count: number };
