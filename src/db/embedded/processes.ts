import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export interface RunningProcess {
  pid: number;
  command: string;
}

/**
 * The live processes of the server with this tag. A command line is better proof than a pid in a file: a zombie has
 * none, a process that reuses the pid has another, and so has the server of the folder that this one was copied from.
 */
export function serverProcesses(tag: string): number[] {
  const ours = new RegExp(`^postgres: ${tag}:|postgres(\\.exe)?"? -c cluster_name=${tag} -D `);
  return listProcesses()
    .filter(({ command }) => ours.test(command))
    .map(({ pid }) => pid);
}

/** Whether some Postgres process has lost its command line but not yet its port, or waits for us to collect it. */
export function isAnyEnding(): boolean {
  if (process.platform !== "linux") return false;
  return listProcesses().some(({ pid, command }) => {
    if (command !== "") return false;
    const [, state, parent] = /^\d+ \(postgres\) (\w) (\d+)/.exec(describe(pid, "stat")) ?? [];
    return state !== undefined && (state !== "Z" || Number(parent) === process.pid);
  });
}

export function listProcesses(): RunningProcess[] {
  if (process.platform === "linux") {
    const pids = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
    return pids.map((pid) => ({ pid: Number(pid), command: describe(pid, "cmdline").replaceAll("\0", " ") }));
  }
  const query = `Get-CimInstance Win32_Process -Filter "Name='postgres.exe'" | % { "$($_.ProcessId) $($_.CommandLine)" }`;
  const table =
    process.platform === "win32"
      ? execFileSync("powershell.exe", ["-NoProfile", "-Command", query], { windowsHide: true })
      : execFileSync("/bin/ps", ["-axww", "-o", "pid=,command="], { maxBuffer: 2 ** 26 });
  const rows = table.toString().matchAll(/^\s*(\d+) +(.*)$/gm);
  return Array.from(rows, ([, pid, command = ""]) => ({ pid: Number(pid), command }));
}

function describe(pid: string | number, part: "cmdline" | "stat"): string {
  try {
    return readFileSync(`/proc/${pid}/${part}`, "utf8");
  } catch (error) {
    // Gone since the listing, or hidden because it is another user's. Any other failure must not read as "not running".
    if (/^(ENOENT|ESRCH|EACCES|EPERM)/.test((error as Error).message)) return "";
    throw error;
  }
}
