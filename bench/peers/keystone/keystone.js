import { createWriteStream } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { config, list } from "@keystone-6/core";
import { allowAll } from "@keystone-6/core/access";
import { image, text, timestamp } from "@keystone-6/core/fields";
import { PrismaPg } from "@prisma/adapter-pg";

const { DATABASE_URL, FILES, HOST, PORT } = process.env;

const storage = {
  put: (key, stream) => pipeline(stream, createWriteStream(join(FILES, key))),
  delete: (key) => rm(join(FILES, key)),
  url: (key) => `http://${HOST}:${PORT}/images/${key}`,
};

export default config({
  telemetry: false,
  ui: { isDisabled: true },
  db: {
    provider: "postgresql",
    prismaClientOptions: () => ({ adapter: new PrismaPg({ connectionString: DATABASE_URL }) }),
  },
  lists: {
    Photo: list({
      access: allowAll,
      fields: {
        name: text(),
        image: image({ storage }),
        createdAt: timestamp({ defaultValue: { kind: "now" }, isIndexed: true }),
      },
    }),
  },
});
