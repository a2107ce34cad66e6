import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { PutObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import type { LocalFile } from "../../model/staged-file.ts";
import { retrying } from "./failures.ts";

export interface Location {
  Bucket: string;
  Key: string;
}

/** Well under the 5 GB that S3 allows. One request is preferred, because a crash leaves no parts behind. */
export const SINGLE_PUT_LIMIT = 1024 ** 3;
const READ_BYTES = 256 * 1024;

// Content-MD5 is the one checksum that every service understands. With it, a damaged body is refused.

export async function putBuffer(client: S3Client, location: Location, body: Buffer): Promise<void> {
  const ContentMD5 = createHash("md5").update(body).digest("base64");
  await client.send(new PutObjectCommand({ ...location, Body: body, ContentMD5 }));
}

export async function putFile(client: S3Client, location: Location, file: LocalFile): Promise<void> {
  const md5 = createHash("md5");
  for await (const chunk of read(file)) md5.update(chunk);
  const input = { ...location, ContentLength: file.bytes, ContentMD5: md5.digest("base64") };

  await retrying(async () => {
    const abort = new AbortController();
    const body = read(file).on("error", (error) => abort.abort(error));
    try {
      await client.send(new PutObjectCommand({ ...input, Body: body }), { abortSignal: abort.signal });
    } catch (error) {
      // A refusal can arrive before the body is sent, and the half-written request would keep its socket.
      abort.abort(error);
      throw abort.signal.reason;
    } finally {
      body.destroy();
    }
  });
}

/** Each part is held in memory while it is sent, so the SDK can repeat it. A failure aborts the upload. */
export async function putInParts(client: S3Client, location: Location, file: LocalFile): Promise<void> {
  const { Upload } = await import("@aws-sdk/lib-storage");
  const body = read(file);
  try {
    await new Upload({ client, params: { ...location, Body: body }, queueSize: 2 }).done();
  } finally {
    body.destroy();
  }
}

const read = (file: LocalFile) => createReadStream(file.path, { highWaterMark: READ_BYTES });
