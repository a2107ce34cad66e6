import assert from "node:assert/strict";
import { dataOf, graphql, graphqlUpload } from "../load/forms.ts";
import { send } from "../load/http.ts";
import { withSql } from "../machine/cluster.ts";
import { type Contender, PAGE_SIZE, type Place } from "./contender.ts";
import { peerFolder, versionIn } from "./install.ts";

const folder = peerFolder("keystone");
const endpoint = (place: Place) => ({ url: `${place.origin}/api/graphql` });

// What `prisma db push` would make; its engine is a separate download.
const TABLE = `
  create table "Photo" (
    id text primary key, name text not null default '', "createdAt" timestamp(3) default current_timestamp,
    image_id text, image_extension text, image_filesize integer, image_width integer, image_height integer);
  create index on "Photo" ("createdAt")`;

const UPLOAD = `mutation ($file: Upload!) {
  createPhoto(data: { name: "photo", image: { upload: $file } }) { id image { filesize } } }`;

// Keystone makes no thumbnails, so it lists the originals' URLs.
const LIST = `{ photos(take: ${PAGE_SIZE}, orderBy: { createdAt: desc }) { id name image { width height url } } }`;

export const keystone: Contender = {
  name: "Keystone",
  version: () => versionIn(folder, "@keystone-6/core"),
  readyPath: "/",

  async prepare(place) {
    await withSql(place.databaseUrl, (sql) => sql.unsafe(TABLE));
  },

  launch: ({ env }) => ({
    command: process.execPath,
    args: ["node_modules/@keystone-6/core/bin/cli.js", "start", "--no-ui"],
    cwd: folder,
    env,
  }),

  async upload(place, file) {
    const body = await send(graphqlUpload(endpoint(place), UPLOAD, file));
    assert.equal(dataOf<{ createPhoto: { image: { filesize: number } } }>(body).createPhoto.image.filesize, file.size);
    return [];
  },

  listing: {
    request: (place) => graphql(endpoint(place), LIST),
    urls: (body) => dataOf<{ photos: { image: { url: string } }[] }>(body).photos.map(({ image }) => image.url),
  },
};
