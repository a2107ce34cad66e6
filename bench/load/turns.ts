import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Arena } from "../arena.ts";
import type { Server } from "../contenders/server.ts";
import { treeCpuMs } from "../machine/usage.ts";
import { figure, type Series } from "../report/findings.ts";

export interface Round {
  run(): Promise<{ operations: number; seconds: number }>;
  /** Checks too costly to make while the clock runs. */
  check?(): Promise<unknown>;
}

export interface Entrant {
  who: string;
  /** Its CPU time so far. */
  cpuMs(): number;
  /** Not timed. */
  prepare(): Promise<Round>;
}

export function entrantFor(server: Server, prepare: () => Promise<Round>): Entrant {
  return { who: server.name, cpuMs: () => treeCpuMs(server.pid), prepare };
}

/** Rates of the entrants, one at a time. Round 0 warms up, and each round starts with the next entrant. */
export async function inTurns(arena: Arena, entrants: Entrant[]): Promise<Series[]> {
  const lanes = entrants.map((entrant) => ({ entrant, results: [] as Awaited<ReturnType<typeof time>>[] }));
  for (let round = 0; round <= arena.options.rounds; round++) {
    const first = round % lanes.length;
    for (const { entrant, results } of [...lanes.slice(first), ...lanes.slice(0, first)]) {
      const result = await time(entrant, arena);
      if (round > 0) results.push(result);
    }
    const rates = lanes.map(({ entrant, results }) => `${entrant.who} ${figure(results.at(-1)?.rate ?? 0)}/s`);
    if (round > 0) console.error(`  round ${round}: ${rates.join(", ")}`);
  }
  return lanes.map(({ entrant, results }) => ({
    who: entrant.who,
    unit: "/s",
    samples: results.map(({ rate }) => rate),
    cpu: {
      total: results.map(({ own, database }) => own + database),
      database: results.map(({ database }) => database),
    },
  }));
}

async function time(entrant: Entrant, { cluster, dir }: Arena) {
  const round = await entrant.prepare();
  // Otherwise one server's fsync would pay for what another left unwritten.
  await promisify(execFile)("sync", ["-f", dir]);
  const [ownBefore, databaseBefore] = [entrant.cpuMs(), treeCpuMs(cluster.pid)];
  const { operations, seconds } = await round.run();
  const own = (entrant.cpuMs() - ownBefore) / operations;
  const database = (treeCpuMs(cluster.pid) - databaseBefore) / operations;
  await round.check?.();
  return { rate: operations / seconds, own, database };
}
