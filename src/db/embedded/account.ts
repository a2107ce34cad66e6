import { chmod, lchown, readdir, stat } from "node:fs/promises";
import { join } from "node:path";

/** Whom Postgres runs as, when that is not the current user. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Postgres refuses to run as root. So root runs it as the owner of its data, or else as `nobody`. */
export async function chooseAccount(clusterDir: string): Promise<Account | null> {
  if (process.geteuid?.() !== 0) return null;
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
