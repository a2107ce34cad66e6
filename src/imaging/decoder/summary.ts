import { rgbaToThumbHash } from "thumbhash";
import { fitInside, type Size } from "../../model/geometry.ts";
import type { Bitmap } from "./bitmap.ts";

export const GRID_SIDE = 32;
const GRID = { width: GRID_SIDE, height: GRID_SIDE };
/** A thumbhash needs a few pixels each way, even of a strip. */
const MIN_THUMBHASH_SIDE = 5;

/** The picture as RGBA cells, each the mean of the pixels under it. Doing it here saves a second libvips pipeline. */
export function averageGrid({ data, width, height, channels }: Bitmap, grid: Size = GRID): Bitmap {
  // Of a large cell, every second pixel each way gives the same mean.
  const step = width >= 8 * grid.width && height >= 6 * grid.height ? 2 : 1;
  const cells = Buffer.alloc(grid.width * grid.height * 4);
  for (let row = 0, cell = 0; row < grid.height; row++) {
    const top = Math.floor((row * height) / grid.height);
    const bottom = Math.max(top + 1, Math.floor(((row + 1) * height) / grid.height));
    for (let column = 0; column < grid.width; column++, cell += 4) {
      const left = Math.floor((column * width) / grid.width);
      const right = Math.max(left + 1, Math.floor(((column + 1) * width) / grid.width));
      let red = 0;
      let green = 0;
      let blue = 0;
      let opacity = 0;
      let count = 0;
      for (let y = top; y < bottom; y += step) {
        for (
          let at = (y * width + left) * channels, end = (y * width + right) * channels;
          at < end;
          at += step * channels
        ) {
          const alpha = channels === 4 ? (data[at + 3] ?? 0) : 255;
          red += (data[at] ?? 0) * alpha;
          green += (data[at + 1] ?? 0) * alpha;
          blue += (data[at + 2] ?? 0) * alpha;
          opacity += alpha;
          count += 1;
        }
      }
      if (opacity === 0) continue;
      cells[cell] = Math.round(red / opacity);
      cells[cell + 1] = Math.round(green / opacity);
      cells[cell + 2] = Math.round(blue / opacity);
      cells[cell + 3] = Math.round(opacity / count);
    }
  }
  return { ...grid, channels: 4, data: cells };
}

export function thumbhash(grid: Bitmap, picture: Size): string {
  const shape = fitInside(picture, GRID, true);
  const width = Math.max(MIN_THUMBHASH_SIDE, shape.width);
  const height = Math.max(MIN_THUMBHASH_SIDE, shape.height);
  return Buffer.from(rgbaToThumbHash(width, height, averageGrid(grid, { width, height }).data)).toString("base64");
}

/** The mean of the most common group of similar colours. White for a picture that is all transparent. */
export function dominantColor({ data }: Bitmap): string {
  const groups = new Map<number, { red: number; green: number; blue: number; weight: number }>();
  let best = { red: 255, green: 255, blue: 255, weight: 1 };
  for (let at = 0; at < data.length; at += 4) {
    const pixel = data.readUInt32BE(at);
    const alpha = pixel & 0xff;
    const key = (pixel >>> 8) & 0xf0f0f0;
    const group = groups.get(key) ?? { red: 0, green: 0, blue: 0, weight: 0 };
    groups.set(key, group);
    group.red += (pixel >>> 24) * alpha;
    group.green += ((pixel >>> 16) & 0xff) * alpha;
    group.blue += ((pixel >>> 8) & 0xff) * alpha;
    group.weight += alpha;
    if (group.weight > best.weight) best = group;
  }
  const means = [best.red, best.green, best.blue].map((sum) => Math.round(sum / best.weight));
  return `#${Buffer.from(means).toString("hex")}`;
}
