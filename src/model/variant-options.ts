export const FITS = ["COVER", "CONTAIN", "INSIDE"] as const;
export const GRAVITIES = ["CENTER", "TOP", "RIGHT", "BOTTOM", "LEFT", "SMART"] as const;
export const IMAGE_FORMATS = ["WEBP", "JPEG", "PNG", "AVIF", "GIF", "AUTO"] as const;

export type Fit = (typeof FITS)[number];
export type Gravity = (typeof GRAVITIES)[number];
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** In displayed pixels of the original. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What a caller or a preset asks for, before it is fitted to a picture. */
export interface VariantOptions {
  width?: number;
  height?: number;
  fit?: Fit;
  gravity?: Gravity;
  crop?: Region;
  format?: ImageFormat;
  quality?: number;
  animated?: boolean;
}
