import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { HttpRequest } from "./http.ts";

/** A request, and the bytes that it was seen and checked to return. */
export interface Exchange {
  request: HttpRequest;
  expected: Buffer;
}

export interface WrkSettings {
  connections: number;
  seconds: number;
  /** Between the requests of one connection. */
  pauseMs?: number;
}

/** Repeats the exchanges in rotation, and fails if any answer is not one of the expected bodies. */
export async function wrk(exchanges: Exchange[], { connections, seconds, pauseMs = 0 }: WrkSettings) {
  const dir = await mkdtemp(join(tmpdir(), "hashframe-wrk-"));
  try {
    for (const [index, { request, expected }] of exchanges.entries()) {
      await writeFile(join(dir, `${index + 1}.request`), serialise(request));
      await writeFile(join(dir, `${index + 1}.expected`), expected);
    }
    const script = new URL("check.lua", import.meta.url).pathname;
    const origin = new URL(exchanges[0]?.request.url ?? "").origin;
    const flags = ["-t1", `-c${connections}`, `-d${Math.ceil(seconds)}s`, "--timeout=10s", "-s", decodeURI(script)];
    const env = { ...process.env, BENCH_DIR: dir, BENCH_COUNT: `${exchanges.length}`, BENCH_PAUSE: `${pauseMs}` };
    const { stdout } = await promisify(execFile)("wrk", [...flags, origin], { env });
    const result: Record<"right" | "wrong" | "seconds" | "p99Ms", number> = JSON.parse(
      stdout.slice(stdout.indexOf("{")),
    );
    if (result.wrong > 0 || result.right === 0) {
      throw new Error(`${origin} gave ${result.wrong} wrong answers and ${result.right} right ones under wrk`);
    }
    return { operations: result.right, seconds: result.seconds, p99Ms: result.p99Ms };
  } finally {
    await rm(dir, { recursive: true });
  }
}

function serialise({ url, headers, body }: HttpRequest): string {
  const { host, pathname, search } = new URL(url);
  const text = body?.join("") ?? "";
  const all = { host, ...headers, ...(body && { "content-length": Buffer.byteLength(text) }) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${body ? "POST" : "GET"} ${pathname}${search} HTTP/1.1\r\n${lines.join("")}\r\n${text}`;
}
