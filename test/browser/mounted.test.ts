import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { afterAll, expect, it } from "vitest";
import { photo } from "../support/pictures.ts";
import { expectLoaded, giveFiles, signIn, tiles, useConsole } from "./support/console.ts";

const MOUNT = "/admin/files";

/** A reverse proxy that offers the server under MOUNT and nothing outside it. */
async function startProxy() {
  const proxy = createServer((request, response) => {
    if (!request.url.startsWith(`${MOUNT}/`)) return response.writeHead(404).end();
    const { method, headers } = request;
    const upstream = forward(server().url + request.url.slice(MOUNT.length), { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(upstream).on("error", () => response.destroy());
  }).listen(0, "127.0.0.1");
  afterAll(() => void proxy.close());
  await once(proxy, "listening");
  return `http://127.0.0.1:${proxy.address().port}${MOUNT}`;
}

const [site, cdn] = [await startProxy(), await startProxy()];
const { newPage, person, server } = useConsole({ env: { HASHFRAME_PUBLIC_URL: cdn } });

it("works under a path, with pictures from the public URL's origin", async () => {
  const page = await newPage();
  await page.goto(`${site}/`);
  await signIn(page, (await person("ann")).secret);
  await giveFiles(page, "drop", { "far.jpg": await photo() });

  const image = tiles(page).locator("img");
  await image.waitFor();
  await expectLoaded(image);
  expect(await image.evaluate((img) => img.currentSrc)).toContain(`${cdn}/media/`);
});

it("sends its script compressed, and not again while it is unchanged", async () => {
  const { headers } = await fetch(`${site}/console/main.js`, {
    method: "HEAD",
    headers: { "accept-encoding": "gzip" },
  });
  expect(headers.get("content-encoding")).toBe("gzip");
  const again = await fetch(`${site}/console/main.js`, { headers: { "if-none-match": headers.get("etag") } });
  expect(again.status).toBe(304);
});
