import { Asset } from "./asset.ts";
import { connection } from "./connection.ts";
import { Image } from "./image.ts";

export const AssetConnection = connection(Asset);
export const ImageConnection = connection(Image);
