import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { errorCode } from "../../model/errors.ts";
import type { Cluster } from "./cluster.ts";

export interface PidFile {
  pid: number;
  dataDir: string;
  port: number;
  /** `starting`, `ready` or `stopping`; empty in the first moments. */
  status: string;
}

export const pidFilePath = (cluster: Cluster) => join(cluster.dataDir, "postmaster.pid");

/** What the server last said about itself. After a crash, or in a copy of the folder, it is no longer true. */
export async function readPidFile(cluster: Cluster): Promise<PidFile | null> {
  try {
    const lines = (await readFile(pidFilePath(cluster), "utf8")).split("\n");
    return { pid: Number(lines[0]), dataDir: lines[1] ?? "", port: Number(lines[3]), status: lines[7]?.trim() ?? "" };
  } catch (error) {
    if (errorCode(error) === "ENOENT") return null;
    throw error;
  }
}
