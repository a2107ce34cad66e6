import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Exchange } from "../load/wrk.ts";
import type { Contender, Place } from "./contender.ts";
import { peerFolder } from "./install.ts";

export const bare: Contender = {
  name: "bare node:http",
  version: () => process.versions.node,
  readyPath: "/",
  launch: ({ env }) => ({ command: process.execPath, args: ["server.js"], cwd: peerFolder("bare"), env }),
};

/** Has the bare server send the same bytes as another did. */
export function mirror(place: Place, exchanges: Exchange[]): Promise<Exchange[]> {
  return Promise.all(
    exchanges.map(async ({ expected }, index) => {
      await writeFile(join(place.files, `${index}.webp`), expected);
      return { request: { url: `${place.origin}/${index}.webp` }, expected };
    }),
  );
}
