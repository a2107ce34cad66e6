import type { Sharp } from "sharp";
import type { Recipe } from "../../model/recipe.ts";

/** sharp writes sRGB without metadata unless told otherwise, and carries an animation's timing over. */
export function encode(pipeline: Sharp, recipe: Recipe): Sharp {
  const quality = recipe.quality ?? undefined;
  switch (recipe.format) {
    case "WEBP":
      return pipeline.webp({ quality, effort: 2 });
    case "JPEG":
      return pipeline.flatten({ background: "white" }).jpeg({ quality });
    case "PNG":
      return pipeline.png();
    case "AVIF":
      return pipeline.avif({ quality, effort: 3 });
    case "GIF":
      return pipeline.gif({ keepDuplicateFrames: true });
    case "AUTO":
      throw new Error("AUTO must be negotiated before rendering.");
  }
}
