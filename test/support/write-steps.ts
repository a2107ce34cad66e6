import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";

/** What the disk store does to publish a staged file, in order. */
export const WRITE_STEPS = ["link", "fsync file", "rename", "fsync folder"];

/** Awaits `after(step, ...paths)` behind each of those real calls in this process. Returns the way to stop. */
export function watchWrites(after) {
  const real = { link: fs.link, rename: fs.rename, open: fs.open };
  for (const step of ["link", "rename"]) {
    fs[step] = async (from, to) => {
      await real[step](from, to);
      await after(step, from, to);
    };
  }
  fs.open = async (path, ...rest) => {
    const file = await real.open(path, ...rest);
    const sync = file.sync.bind(file);
    file.sync = async () => {
      await sync();
      await after((await file.stat()).isDirectory() ? "fsync folder" : "fsync file", path);
    };
    return file;
  };
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  };
}
