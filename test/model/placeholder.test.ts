import sharp from "sharp";
import { rgbaToThumbHash, thumbHashToDataURL } from "thumbhash";
import { expect, it } from "vitest";
import { placeholderUrl } from "../../src/model/placeholder.ts";
import { colourError, quarters, quartersOf } from "../support/quarters.ts";

const download = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

it.each([
  [32, 32],
  [32, 20],
  [6, 32],
])("is a small PNG with the layout of a picture of %i by %i", async (width, height) => {
  const pixels = await quarters({ width, height }).ensureAlpha().raw().toBuffer();
  const hash = rgbaToThumbHash(width, height, pixels);
  const url = placeholderUrl({ thumbhash: Buffer.from(hash).toString("base64") });
  const png = await download(url);
  const size = await sharp(png).metadata();
  expect(url).toMatch(/^data:image\/png;base64,.{100,1600}$/);
  expect(Math.sign(size.width - size.height)).toBe(Math.sign(width - height));
  const fullSize = await quartersOf(await download(thumbHashToDataURL(hash)));
  expect(await colourError(png, fullSize)).toBeLessThan(15);
});
