import { readFileSync } from "node:fs";
import { chmod, lchown, readdir, stat } from "node:fs/promises";
import { join } from "node:path";

/** Whom Postgres runs as, when that is not the current user. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };
/** CHOWN, DAC_OVERRIDE, KILL, SETGID and SETUID. */
const NEEDED_CAPABILITIES = 0b1110_0011n;

/** Root in name only, as in a sandbox with a single user or a container without capabilities. */
export const IS_CONFINED_ROOT = process.geteuid?.() === 0 && !canActForOthers();

/** Postgres refuses to run as root. So root runs it as the owner of its data, or else as `nobody`. */
export async function chooseAccount(clusterDir: string): Promise<Account | null> {
  if (process.geteuid?.() !== 0 || IS_CONFINED_ROOT) return null;
  const owner = await stat(clusterDir).catch(() => null);
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

/** Gives a folder the owner and the mode that Postgres insists on. A restored backup often has neither. */
export async function handOver(folder: string, account: Account | null): Promise<void> {
  const { uid, mode } = await stat(folder);
  if ((mode & 0o777) !== 0o700) await chmod(folder, 0o700);
  if (!account || uid === account.uid) return;
  const names = await readdir(folder, { recursive: true });
  await Promise.all(names.map((name) => lchown(join(folder, name), account.uid, account.gid)));
  // Last, so that an interrupted hand-over is done again.
  await lchown(folder, account.uid, account.gid);
}

function canActForOthers(): boolean {
  try {
    const capabilities = /^CapEff:\s*(\w+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1];
    if ((BigInt(`0x${capabilities}`) & NEEDED_CAPABILITIES) !== NEEDED_CAPABILITIES) return false;
    const ranges = readFileSync("/proc/self/uid_map", "utf8").matchAll(/(\d+) +\d+ +(\d+)/g);
    return [...ranges].some(([, first, count]) => Number(first) + Number(count) > NOBODY.uid);
  } catch {
    // Only Linux confines root in these ways.
    return true;
  }
}
