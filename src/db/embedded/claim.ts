import { readFileSync, readlinkSync } from "node:fs";
import { readFile, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "../../model/errors.ts";
import type { Cluster } from "./cluster.ts";

/**
 * Where the server was last started. Postgres's own lock does not reach across containers or machines, and two servers
 * on one folder would ruin it. So the users of a server keep touching this file, for outsiders to see.
 */
export interface Claim {
  place: string;
  tag: string;
  port: number;
}

export const RENEW_INTERVAL = 1_000;
const LEASE = 10_000;

/** Equal for two processes that share their pids and their 127.0.0.1. */
export const HERE = currentPlace();

const claimPath = (cluster: Cluster) => join(cluster.home, "claim.json");

export function readClaim(cluster: Cluster): Promise<Claim | null> {
  return readFile(claimPath(cluster), "utf8")
    .then((text) => JSON.parse(text) as Claim)
    .catch(() => null);
}

export async function writeClaim(cluster: Cluster, port: number): Promise<void> {
  const claim: Claim = { place: HERE, tag: cluster.tag, port };
  await writeFile(claimPath(cluster), JSON.stringify(claim));
}

export async function renewClaim(cluster: Cluster): Promise<void> {
  const now = new Date();
  await utimes(claimPath(cluster), now, now);
}

/** Returns once a claim from another place has run out, and throws if it is renewed. */
export async function outwaitClaim(cluster: Cluster): Promise<void> {
  const renewedAt = async () => (await stat(claimPath(cluster))).mtimeMs;
  const first = await renewedAt();
  const deadline = Math.min(first, Date.now()) + LEASE;
  do {
    await sleep(100);
    if ((await renewedAt()) === first) continue;
    throw new SetupError(
      `The embedded database in ${cluster.home} is in use in another container or on another machine. ` +
        "Run this command there, or give both a DATABASE_URL.",
    );
  } while (Date.now() < deadline);
}

function currentPlace(): string {
  try {
    const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
    return `${boot} ${readlinkSync("/proc/self/ns/pid")} ${readlinkSync("/proc/self/ns/net")}`;
  } catch {
    return process.platform;
  }
}
