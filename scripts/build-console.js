import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Bundles the console into `outDir`: index.html, main.js, main.css and icon.svg. */
export async function buildConsole(outDir) {
  await build({
    absWorkingDir: fileURLToPath(new URL("../src/console/", import.meta.url)),
    entryPoints: ["index.html", "icon.svg", "main.tsx", { in: "styles/main.css", out: "main" }],
    entryNames: "[name]",
    loader: { ".html": "copy", ".svg": "copy" },
    outdir: outDir instanceof URL ? fileURLToPath(outDir) : resolve(outDir),
    bundle: true,
    minify: true,
    format: "esm",
    target: ["chrome111", "firefox115", "safari16.4"],
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "warning",
  });
}
