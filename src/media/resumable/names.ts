import { randomBytes } from "node:crypto";
import { newId } from "../../model/id.ts";

export const PARTS = "resumable/";

export const newUploadId = () => randomBytes(16).toString("hex");
export const isUploadId = (text: string) => /^[\da-f]{32}$/.test(text);

/** Two servers that write at one offset never share a name, so the loser cannot spoil the winner's part. */
export const newPartName = (offset: number) => `${offset}.${newId()}`;

export const partKey = (uploadId: string, name: string) => `${PARTS}${uploadId}.${name}`;

export function parsePartKey(key: string): { uploadId: string; name: string; offset: number } | null {
  const [, uploadId, name, offset] = /^([\da-f]{32})\.((\d+)\.\w+)$/.exec(key.slice(PARTS.length)) ?? [];
  return uploadId && name ? { uploadId, name, offset: Number(offset) } : null;
}
