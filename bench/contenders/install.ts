import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type PeerName, ROOT } from "../options.ts";

export const NO_TELEMETRY = {
  CHECKPOINT_DISABLE: "1",
  DO_NOT_TRACK: "1",
  KEYSTONE_TELEMETRY_DISABLED: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  TELEMETRY: "false",
};

export function peerFolder(name: PeerName): string {
  return join(ROOT, "bench/peers", name);
}

export function versionIn(folder: string, packageName?: string): string {
  const manifest = join(folder, packageName ? `node_modules/${packageName}` : "", "package.json");
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

/** Runs no script of the peers' packages, only the `build` in the peer's own package.json. */
export function installPeer(name: PeerName): void {
  const folder = peerFolder(name);
  const marker = join(folder, "node_modules/.installed");
  if (existsSync(marker) || !existsSync(join(folder, "package.json"))) return;

  console.error(`Installing ${name}; this happens once.`);
  const nodePrefix = join(process.execPath, "../..");
  const env = {
    ...NO_TELEMETRY,
    // Both spare a download: Prisma's migration engine is not used, and Node's headers are usually at hand.
    PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false",
    ...(existsSync(join(nodePrefix, "include/node")) && { npm_config_nodedir: nodePrefix }),
  };
  npm(folder, ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], env);
  npm(folder, ["run", "build", "--if-present"], env);
  writeFileSync(marker, "");
}

/** Its output goes to stderr: stdout is for the report. */
export function npm(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  execFileSync("npm", [...args, "--no-update-notifier"], { cwd, env: { ...process.env, ...env }, stdio: [0, 2, 2] });
}
