import { createHash, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import {
  appendFile,
  chmod,
  mkdir,
  mkdtemp,
  open,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { errorCode, SetupError } from "../../model/errors.ts";
import { chooseAccount, handOver } from "./account.ts";
import { attempt, type Programs, seenByProgram } from "./launch.ts";
import { findPrograms } from "./programs.ts";

/** The data of one embedded server. */
export interface Cluster {
  /** `<data>/postgres`: the password, the log and `dataDir`. */
  home: string;
  /** What Postgres calls its data directory. */
  dataDir: string;
  password: string;
  /** Shows in the command line of each of the server's processes. A copy of the folder has another. */
  tag: string;
}

export const USER = "hashframe";
export const CLUSTER = "cluster";
const MAJOR_VERSION = "18";
const UNFINISHED = "unfinished-";

/** pg_trgm asks the C library what a letter is, and in plain C only ASCII is. */
const CHARACTER_TYPES = ["C.UTF-8", "en_US.UTF-8", "C"];

const TUNING = `
# Hashframe's defaults. Change them here or with ALTER SYSTEM.
max_connections = 200
shared_buffers = 128MB
work_mem = 16MB
effective_cache_size = 1GB
random_page_cost = 1.1
jit = off
io_method = sync
max_logical_replication_workers = 0
min_wal_size = 32MB
max_wal_size = 512MB
log_checkpoints = off
log_min_error_statement = panic
`;

/** Opens the cluster in `home`, making it first if there is none. The caller holds the folder's mutex. */
export async function openCluster(home: string): Promise<Cluster> {
  const dataDir = join(home, CLUSTER);
  if (!existsSync(dataDir)) await createCluster(home);

  const version = (await readPart(join(dataDir, "PG_VERSION"))).trim();
  if (version !== MAJOR_VERSION) {
    throw new SetupError(
      `${dataDir} holds data of PostgreSQL ${version}, and this Hashframe embeds PostgreSQL ${MAJOR_VERSION}. ` +
        "Convert it with pg_upgrade, or set DATABASE_URL to a server of that version.",
    );
  }
  const password = (await readPart(join(home, "password"))).trim();
  const { dev, ino } = await stat(dataDir, { bigint: true });
  const identity = createHash("sha256").update(`${dev}:${ino}:${password}`).digest("hex");
  return { home, dataDir, password, tag: `hashframe-${identity.slice(0, 16)}` };
}

/** The programs for the cluster in `home`, with the way to it open for their account. */
export async function programsFor(home: string): Promise<Programs> {
  const account = await chooseAccount(join(home, CLUSTER));
  const { uid, mode } = await stat(home);
  if (account && uid !== account.uid && (mode & 0o011) !== 0o011) await chmod(home, 0o711);
  return findPrograms(account);
}

async function readPart(path: string): Promise<string> {
  try {
    return await readFile(path, "utf8");
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT") throw new SetupError(`${path} is missing. Restore the embedded database from a backup.`);
    if (code === "EACCES") throw new SetupError(`${path} belongs to another user. Run Hashframe as that user.`);
    throw error;
  }
}

/** Built under another name and renamed, so that an interrupted attempt is never taken for a cluster. */
async function createCluster(home: string): Promise<void> {
  const programs = await programsFor(home);
  for (const name of await readdir(home)) {
    // The initdb of a killed command may still be writing there.
    if (name.startsWith(UNFINISHED)) await rm(join(home, name), { recursive: true, maxRetries: 3 }).catch(() => {});
  }
  const password = randomBytes(24).toString("hex");
  const workDir = await mkdtemp(join(home, UNFINISHED));
  try {
    await mkdir(join(workDir, CLUSTER), { mode: 0o700 });
    await writeFile(join(workDir, "password"), password, { mode: 0o600 });
    await handOver(workDir, programs.account);
    await initdb(programs, workDir);
    await appendFile(join(workDir, CLUSTER, "postgresql.conf"), TUNING, { flush: true });
    await writeFile(join(home, "password"), password, { mode: 0o600, flush: true });
    await syncFolder(home);
    await rename(join(workDir, CLUSTER), join(home, CLUSTER));
    await Promise.all([syncFolder(home), syncFolder(dirname(home))]);
  } finally {
    await rm(workDir, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function initdb(programs: Programs, workDir: string): Promise<void> {
  const folder = seenByProgram(workDir);
  const args = [
    ...[`--pgdata=${join(folder, CLUSTER)}`, `--username=${USER}`, `--pwfile=${join(folder, "password")}`],
    // The built-in provider sorts the same on every system, so a moved folder keeps valid indexes.
    ...[
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ],
  ];
  let cause: string | null = null;
  for (const characterType of CHARACTER_TYPES) {
    cause = await attempt(programs, "initdb", [...args, `--lc-ctype=${characterType}`], workDir);
    if (cause === null) return;
    if (!cause.includes("locale")) break;
  }
  throw new SetupError(`Cannot create the embedded database in ${dirname(workDir)}: ${cause}`);
}

async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}
