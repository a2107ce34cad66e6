import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo, Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BUCKET = "hashframe";
const CREDENTIALS = { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" };
const SDK_ENV = {
  AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
  AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
  AWS_EC2_METADATA_DISABLED: "true",
};

// It ends with its input, so that a test run that is killed leaves no server.
const S3RVER = `
  const [, entry, directory, name] = process.argv;
  const S3rver = require(entry);
  new S3rver({ address: "127.0.0.1", port: 0, silent: true, directory, configureBuckets: [{ name }] })
    .run()
    .then(({ port }) => console.log(port));
  process.stdin.on("end", () => process.exit()).resume();
`;

/** How to reach the bucket through `endpoint`: as settings for a store, and as the environment of a server. */
function access(endpoint: string, prefix = "media") {
  return {
    endpoint,
    credentials: CREDENTIALS,
    settings: { kind: "s3" as const, bucket: BUCKET, prefix, region: "us-east-1", endpoint, forcePathStyle: true },
    env: {
      ...SDK_ENV,
      AWS_REGION: "us-east-1",
      AWS_ENDPOINT_URL: endpoint,
      HASHFRAME_STORAGE: `s3://${BUCKET}/${prefix}`,
    },
  };
}

/** Starts s3rver in its own process. Also puts its credentials in `process.env`, where an in-process SDK looks. */
export async function startS3() {
  Object.assign(process.env, SDK_ENV);
  for (const name of ["AWS_PROFILE", "AWS_SESSION_TOKEN"]) delete process.env[name];
  const directory = await mkdtemp(join(tmpdir(), "hashframe-s3-"));
  const entry = createRequire(import.meta.url).resolve("s3rver");
  // Its paging tokens use DES.
  const args = ["--openssl-legacy-provider", "--no-deprecation", "-e", S3RVER, entry, directory, BUCKET];
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [port] = await Promise.race([once(child.stdout, "data"), exited]);
  if (!Buffer.isBuffer(port)) throw new Error("s3rver did not start");
  return {
    ...access(`http://127.0.0.1:${Number.parseInt(port.toString(), 10)}`),
    async close() {
      child.kill();
      await exited;
      await rm(directory, { recursive: true, force: true });
    },
  };
}

/** Deals with one request in place of the service. `forward` passes it on, cutting the answer after `bytes`. */
export type Fault = (request: IncomingMessage, response: ServerResponse, forward: (bytes?: number) => void) => void;

export const faults = {
  /** Answers before it has read the body, as S3 does. */
  error:
    (status: number, code: string): Fault =>
    (_request, response) => {
      response.writeHead(status, { "content-type": "application/xml" });
      response.end(`<Error><Code>${code}</Code><Message>${code}</Message></Error>`);
    },
  resetDuringUpload: ((request) => request.once("data", () => request.socket.destroy())) as Fault,
  cutDownload:
    (bytes: number): Fault =>
    (_request, _response, forward) =>
      forward(bytes),
  silence: ((request) => request.resume()) as Fault,
};

/** A proxy in front of an S3 service on this machine. Like S3, and unlike s3rver, it takes only whole uploads. */
export async function startFaultProxy(target: string) {
  const requests: IncomingMessage[] = [];
  const sockets = new Set<Socket>();
  let rules: { fault: Fault; times: number; when: (request: IncomingMessage) => boolean }[] = [];

  async function forward(incoming: IncomingMessage, response: ServerResponse, cutAfter?: number) {
    const body = Buffer.concat(await incoming.toArray());
    const { method, headers, url: path } = incoming;
    const [answer] = await once(request(target, { path, method, headers }).end(body), "response");
    const bytes = Buffer.concat(await answer.toArray());
    response.writeHead(answer.statusCode, answer.headers);
    if (cutAfter === undefined) response.end(bytes);
    else response.write(bytes.subarray(0, cutAfter), () => response.destroy());
  }

  const server = createServer({ keepAliveTimeout: 0 }, (incoming, response) => {
    requests.push(incoming);
    const pass = (bytes?: number) => void forward(incoming, response, bytes).catch(() => response.destroy());
    const rule = rules.find(({ times, when }) => times > 0 && when(incoming));
    if (!rule) return pass();
    rule.times -= 1;
    rule.fault(incoming, response, pass);
  });
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    ...access(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
    requests,
    sockets,
    inject(
      fault: Fault,
      { times = Number.POSITIVE_INFINITY, when = (_request: IncomingMessage): boolean => true } = {},
    ) {
      rules.push({ fault, times, when });
    },
    /** Forgets the faults and the requests seen so far. */
    reset() {
      rules = [];
      requests.length = 0;
    },
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
