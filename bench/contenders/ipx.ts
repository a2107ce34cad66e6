import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Contender } from "./contender.ts";
import { peerFolder, versionIn } from "./install.ts";

const folder = peerFolder("ipx");

export const ipx: Contender = {
  name: "ipx",
  version: () => versionIn(folder, "ipx"),
  readyPath: "/",
  launch: ({ env }) => ({ command: process.execPath, args: ["server.js"], cwd: folder, env }),

  // It takes no uploads and serves from a folder, so this is never timed.
  async upload(place, file, sizes) {
    await writeFile(join(place.files, file.name), file.pieces);
    return sizes.map(({ width, height }) => {
      const resize = height ? `s_${width}x${height}` : `w_${width}`;
      return { url: `${place.origin}/${resize},f_webp,q_80/${file.name}` };
    });
  },
};
