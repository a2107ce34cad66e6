import { createHash, randomUUID } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { errorCode } from "../model/errors.ts";

/** `elsewhere` is another container, machine or boot, whose processes cannot be seen from here. */
export type Writer = "running" | "gone" | "elsewhere" | "unknown";

const NAME = /^([0-9a-f]{12})-([1-9]\d{0,8})-(\d+)-[0-9a-f-]{36}$/;
const SCOPE = processScope();
const STARTED = processStatus("self")?.started ?? "0";

/** A new file name that says which process is using the file. */
export function stagingName(): string {
  return `${SCOPE}-${process.pid}-${STARTED}-${randomUUID()}`;
}

export function writerOf(name: string): Writer {
  const [, scope, pid, started] = NAME.exec(name) ?? [];
  if (!pid) return "unknown";
  if (scope !== SCOPE) return "elsewhere";
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (errorCode(error) === "ESRCH") return "gone";
  }
  // The pid is taken, but perhaps by a zombie or by a newer process.
  const status = processStatus(pid);
  return status && (status.zombie || status.started !== started) ? "gone" : "running";
}

/** Equal for two processes when a pid means the same to both. */
function processScope(): string {
  const hash = createHash("sha256").update(hostname());
  try {
    hash.update(readFileSync("/proc/sys/kernel/random/boot_id")).update(readlinkSync("/proc/self/ns/pid"));
  } catch {
    // Without /proc there are no pid namespaces either.
  }
  return hash.digest("hex").slice(0, 12);
}

function processStatus(pid: string): { zombie: boolean; started: string } | null {
  try {
    // A /proc mounted for another namespace describes other processes.
    if (readlinkSync("/proc/self") !== String(process.pid)) return null;
    const line = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = line.slice(line.lastIndexOf(")") + 2).split(" ");
    return { zombie: fields[0] === "Z", started: fields[19] ?? "0" };
  } catch {
    return null;
  }
}
