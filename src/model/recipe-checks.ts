import { badInput } from "./errors.ts";
import type { Size } from "./geometry.ts";
import type { VariantOptions } from "./variant-options.ts";

const MAX_SRCSET_WIDTHS = 32;

function checkRange(name: string, value: number | undefined, min: number, max: number): void {
  if (value == null || (Number.isInteger(value) && value >= min && value <= max)) return;
  throw badInput(`${name} must be a whole number from ${min} to ${max}, not ${value}.`);
}

export function checkOptions({ width, height, quality, crop }: VariantOptions, picture: Size, maxSide: number): void {
  checkRange("width", width, 1, maxSide);
  checkRange("height", height, 1, maxSide);
  checkRange("quality", quality, 1, 100);
  if (!crop) return;
  checkRange("crop.left", crop.left, 0, picture.width - 1);
  checkRange("crop.top", crop.top, 0, picture.height - 1);
  checkRange("crop.width", crop.width, 1, picture.width - crop.left);
  checkRange("crop.height", crop.height, 1, picture.height - crop.top);
}

export function checkSrcset({ widths, aspectRatio }: { widths?: number[]; aspectRatio?: number }, maxSide: number) {
  if (widths && (widths.length === 0 || widths.length > MAX_SRCSET_WIDTHS)) {
    throw badInput(`widths must hold 1 to ${MAX_SRCSET_WIDTHS} numbers, not ${widths.length}.`);
  }
  for (const width of widths ?? []) checkRange("Each of widths", width, 1, maxSide);
  if (aspectRatio != null && !(aspectRatio >= 1 / maxSide && aspectRatio <= maxSide)) {
    throw badInput(`aspectRatio is width divided by height and must be from 1/${maxSide} to ${maxSide}.`);
  }
}
