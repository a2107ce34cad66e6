import { Readable } from "node:stream";
import { GetObjectCommand, HeadObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import type { ByteRange } from "../store.ts";
import { isAbsent, statusOf } from "./failures.ts";
import type { Location } from "./put.ts";

interface Found {
  stream: Readable;
  /** Of the whole object. */
  bytes: number;
  modifiedAt: Date;
}

/** Null when absent. A range that starts past the end gives an empty stream, as it does on disk. */
export async function getObject(client: S3Client, location: Location, range?: ByteRange): Promise<Found | null> {
  try {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const answer = await client.send(new GetObjectCommand({ ...location, Range }));
    // The connection may break before the caller listens. The error stays on the stream for it to find.
    const stream = (answer.Body as Readable).on("error", () => {});
    const bytes = Number(answer.ContentRange?.split("/")[1] ?? answer.ContentLength);
    const ignoredRange = range && !answer.ContentRange && (range.start > 0 || range.end < bytes - 1);
    if (ignoredRange || !Number.isInteger(bytes)) {
      stream.destroy();
      throw new Error(`The S3 service answered for ${location.Key} without its size or range`);
    }
    return { stream, bytes, modifiedAt: answer.LastModified ?? new Date() };
  } catch (error) {
    if (isAbsent(error)) return null;
    if (statusOf(error) !== 416) throw error;
    const { ContentLength = 0, LastModified = new Date() } = await client.send(new HeadObjectCommand(location));
    if (range && range.start < ContentLength) throw error;
    return { stream: Readable.from([]), bytes: ContentLength, modifiedAt: LastModified };
  }
}
