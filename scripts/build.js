import { execFileSync } from "node:child_process";
import { chmod, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildConsole } from "./build-console.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

await rm(dist, { recursive: true, force: true });
// Types are checked by `npm run typecheck`; skipping that here keeps an install quick.
execFileSync(process.execPath, [tsc, "--project", root, "--noCheck"], { stdio: "inherit" });
await chmod(join(dist, "cli/main.js"), 0o755);
await buildConsole(join(dist, "console"));
