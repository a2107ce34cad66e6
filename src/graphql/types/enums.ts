import type { Visibility as VisibilityName } from "../../model/asset.ts";
import type { AssetOrder as OrderName } from "../../model/listing.ts";
import type * as options from "../../model/variant-options.ts";
import type { Role as RoleName } from "../../model/viewer.ts";
import { describedEnum } from "../builder.ts";

export const Role = describedEnum<RoleName>("Role", "What a caller may do.", {
  GUEST: "Sent no credential.",
  USER: "Uploads, and manages their own assets.",
  ADMIN: "Sees and manages everything.",
});

export const Visibility = describedEnum<VisibilityName>("Visibility", "Who can see an asset.", {
  PRIVATE: "Its owner and admins. Its URLs expire.",
  UNLISTED: "Anyone who has its id or one of its URLs. This is the default.",
  PUBLIC: "Everyone: it is also in guests' listings and in the feed.",
});

export const Fit = describedEnum<options.Fit>("Fit", "How a picture meets a box of another shape.", {
  COVER: "Fills the box and cuts off the rest.",
  CONTAIN: "Shows all of it, padded to the box.",
  INSIDE: "Shows all of it, as large as fits, without padding.",
});

export const Gravity = describedEnum<options.Gravity>(
  "Gravity",
  "The part that COVER keeps. Without one: the focal point if it is set, else CENTER.",
  {
    CENTER: "The middle.",
    TOP: "The top edge.",
    RIGHT: "The right edge.",
    BOTTOM: "The bottom edge.",
    LEFT: "The left edge.",
    SMART: "The region that draws the eye most.",
  },
);

export const ImageFormat = describedEnum<options.ImageFormat>("ImageFormat", "The file format of a variant.", {
  WEBP: "Small, with transparency and animation. This is the default.",
  JPEG: "Transparency goes over white.",
  PNG: "Lossless.",
  AVIF: "The smallest, and the slowest to render.",
  GIF: "At most 256 colours, with animation.",
  AUTO: "Chosen for each GET from its Accept header.",
});

export const AssetOrder = describedEnum<OrderName>("AssetOrder", "How a listing is sorted.", {
  NEWEST: "The latest upload first.",
  OLDEST: "The earliest upload first.",
  LARGEST: "The most bytes first.",
});
