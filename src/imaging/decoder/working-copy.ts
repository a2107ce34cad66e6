import { hasLossyWorkingCopy, type Outline } from "../render-route.ts";
import { type Bitmap, fromBitmap } from "./bitmap.ts";

export function encodeWorkingCopy(bitmap: Bitmap, outline: Outline): Promise<Buffer> {
  const pipeline = fromBitmap(bitmap);
  return hasLossyWorkingCopy(outline)
    ? pipeline.jpeg({ quality: 97, chromaSubsampling: "4:2:0", optimiseCoding: false }).toBuffer()
    : pipeline.png({ compressionLevel: 2, adaptiveFiltering: true }).toBuffer();
}
