import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Account, IS_CONFINED_ROOT } from "./account.ts";

/** A set of PostgreSQL programs, and whom to run them as. */
export interface Programs {
  binDir: string;
  account: Account | null;
  /** In a user namespace of its own, a program believes that it is `nobody`, and has the same rights as before. */
  asIfNobody?: boolean;
}

type Program = "initdb" | "postgres" | "pg_ctl";

const HAS_PROC = process.platform === "linux" && existsSync("/proc/self/fd");

/**
 * The name by which a program launched with `folder` reaches it. Going through an inherited descriptor works when the
 * account may not enter the folder's parents, and whatever the length or the characters of the path.
 */
export const seenByProgram = (folder: string) => (HAS_PROC ? "/proc/self/fd/3" : folder);

/** With `log`, the program writes there and is detached, so that a terminal's Ctrl-C does not reach it. */
export function launch(
  { binDir, account, asIfNobody = IS_CONFINED_ROOT }: Programs,
  program: Program,
  args: string[],
  { folder, log }: { folder?: string; log?: number } = {},
): ChildProcess {
  const path = join(binDir, program);
  const [command, leading] = asIfNobody ? ["unshare", ["--user", path]] : [path, []];
  const inherited = folder && HAS_PROC ? [openSync(folder, "r")] : [];
  try {
    return spawn(command, [...leading, ...args], {
      ...account,
      cwd: process.platform === "win32" ? dirname(binDir) : "/",
      // The caller's PG* and locale variables must not shape the server, and its secrets must not reach it.
      env: { PATH: "/usr/bin:/bin", LC_ALL: "C", TZ: "UTC" },
      stdio: ["ignore", log ?? "pipe", log ?? "pipe", ...inherited],
      detached: log !== undefined,
      windowsHide: true,
    });
  } finally {
    for (const descriptor of inherited) closeSync(descriptor);
  }
}

/** Runs a program to its end. Null on success, or else what went wrong. */
export function attempt(programs: Programs, program: Program, args: string[], folder?: string): Promise<string | null> {
  return new Promise<string | null>((resolve, reject) => {
    const child = launch(programs, program, args, { folder });
    let output = "";
    child.on("error", reject);
    child.stdout?.resume();
    child.stderr?.on("data", (chunk) => {
      output += chunk;
    });
    child.on("close", (code, signal) => {
      resolve(code === 0 ? null : (causeIn(output) ?? `${program} ended with ${signal ?? code}`));
    });
  }).catch((error: Error) => error.message);
}

/** The line of a program's output that best says why it failed. */
export function causeIn(output: string): string | undefined {
  const lines = output.split(/\r?\n/).filter(Boolean);
  const fatal = lines.find((line) => /FATAL:|PANIC:|error:/.test(line) && !line.includes("the database system is"));
  return (fatal ?? lines.at(-1))?.replace(/^.*?(FATAL|PANIC|error):\s*/, "");
}
