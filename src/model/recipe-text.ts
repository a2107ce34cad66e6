import type { Recipe } from "./recipe.ts";
import type { Fit, ImageFormat } from "./variant-options.ts";

const GRAMMAR =
  /^([1-9]\d*)x([1-9]\d*)-(cover|contain|inside)(?:-(smart)|-at(\d+))?(?:-crop(\d+)\.(\d+)\.(\d+)x(\d+))?(?:-q(\d+))?(-animated)?$/;

/** Such as `150x150-cover-q80`. The format is left to the file's extension. */
export function formatRecipe({ width, height, fit, offset, crop, quality, animated }: Recipe): string {
  let text = `${width}x${height}-${fit.toLowerCase()}`;
  if (offset !== null) text += offset === "smart" ? "-smart" : `-at${offset}`;
  if (crop) text += `-crop${crop.left}.${crop.top}.${crop.width}x${crop.height}`;
  if (quality !== null) text += `-q${quality}`;
  return animated ? `${text}-animated` : text;
}

/** Null unless `formatRecipe` writes exactly this text. */
export function parseRecipe(text: string, format: ImageFormat): Recipe | null {
  const match = GRAMMAR.exec(text);
  if (!match) return null;
  const [, width, height, fit = "", smart, at, left, top, cropWidth, cropHeight, quality, animated] = match;
  const offset = at ? Number(at) : null;
  const recipe: Recipe = {
    width: Number(width),
    height: Number(height),
    format,
    fit: fit.toUpperCase() as Fit,
    crop: left ? { left: Number(left), top: Number(top), width: Number(cropWidth), height: Number(cropHeight) } : null,
    offset: smart ? "smart" : offset,
    quality: quality ? Number(quality) : null,
    animated: animated !== undefined,
  };
  return formatRecipe(recipe) === text ? recipe : null;
}
