import type { ValidationCode } from "./violation.ts";

export const UPLOAD_OUTCOMES = ["STORED", "DEDUPLICATED", "REFUSED", "FAILED"] as const;
export type UploadOutcome = (typeof UPLOAD_OUTCOMES)[number];

/** A line of the upload log. */
export interface UploadRecord {
  createdAt: Date;
  owner: string | null;
  policy: string;
  filename: string | null;
  bytes: number | null;
  outcome: UploadOutcome;
  errorCodes: ValidationCode[];
  assetId: string | null;
}
