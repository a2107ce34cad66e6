import type { ImageContent } from "../../model/content.ts";
import { SVG_TYPE } from "../../model/formats.ts";
import { sameSize } from "../../model/geometry.ts";
import { canAnimate, type Recipe } from "../../model/recipe.ts";
import type { Rendered, RenderTask } from "../protocol.ts";
import { masterSize, outlineOf, routeFor, workingCopySize } from "../render-route.ts";
import { type Bitmap, fromBitmap, toBitmap } from "./bitmap.ts";
import { encode } from "./encode.ts";
import { ANIMATION_OPTIONS, convertedPicture, type Picture, pictureOf } from "./picture.ts";
import { type Source, scaleEvenly, shapeDrawing, shapePicture } from "./shape.ts";
import { Drawing } from "./svg.ts";
import { encodeWorkingCopy } from "./working-copy.ts";

/** What was decoded of the last picture. The pool sends its other sizes to the same process. */
let recent: { digest: string; converted?: Picture; master?: Bitmap } = { digest: "" };

export async function render({ path, pathHolds, content, recipe }: RenderTask): Promise<Rendered> {
  const route = routeFor(content, recipe);
  const outline = outlineOf(content);
  const copy = { workingCopy: workingCopySize(outline), master: masterSize(outline), original: null }[route];
  const finish = async (picture: Picture, workingCopy: Buffer | null = null) => ({
    variant: await renderPicture({ picture, original: content.image, copy }, recipe),
    workingCopy,
  });
  if (pathHolds === "workingCopy") return finish(pictureOf(path, { failOn: "warning" }));
  if (content.mimeType === SVG_TYPE) {
    const shaped = await shapeDrawing(await Drawing.open(path), content.image, recipe);
    return { variant: await encode(shaped, recipe).toBuffer(), workingCopy: null };
  }

  if (recent.digest !== content.digest) recent = { digest: content.digest };
  const original = await openOriginal(path, content);
  if (route === "workingCopy") {
    const bitmap = await toBitmap(original().resize({ width: copy?.width }));
    const workingCopy = await encodeWorkingCopy(bitmap, outline);
    return finish(pictureOf(workingCopy), workingCopy);
  }
  if (route === "original") return finish(original);
  const master = recent.master ?? (await toBitmap(original().resize({ width: copy?.width })));
  recent.master = master;
  return finish(() => fromBitmap(master));
}

async function openOriginal(path: string, content: ImageContent): Promise<Picture> {
  if (content.image.decoder !== "magick") return pictureOf(path, canAnimate(content) ? ANIMATION_OPTIONS : {});
  recent.converted ??= await convertedPicture(path, content.mimeType);
  return recent.converted;
}

async function renderPicture(source: Source, recipe: Recipe): Promise<Buffer> {
  const even = scaleEvenly(source, recipe);
  const attempt = even && (await encode(even, recipe).toBuffer({ resolveWithObject: true }));
  if (attempt && sameSize(attempt.info, recipe)) return attempt.data;
  return encode(await shapePicture(source, recipe), recipe).toBuffer();
}
