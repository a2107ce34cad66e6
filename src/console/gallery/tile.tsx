import type { CardFragment } from "../generated/graphql.ts";
import { linkTo } from "../state/route.ts";
import { formatBytes } from "../ui/format.ts";
import { Icon } from "../ui/icon.tsx";
import { Preview } from "../ui/preview.tsx";

const TYPICAL_ROW_HEIGHT = 200;

export function Tile({ asset }: { asset: CardFragment }) {
  const image = asset.__typename === "Image" ? asset : null;
  // Panoramas and strips are cropped, so that rows stay even.
  const ratio = image ? Math.min(Math.max(image.width / image.height, 0.66), 2.2) : 1;
  return (
    <li style={{ "--ratio": ratio }}>
      <a href={linkTo({ asset: asset.id })}>
        <span class="thumb">
          <Preview asset={asset} sizes={`${Math.round(ratio * TYPICAL_ROW_HEIGHT)}px`} />
          {asset.visibility === "PRIVATE" && (
            <span class="private" role="img" aria-label="Private" title="Private">
              <Icon name="lock" />
            </span>
          )}
        </span>
        <span class="name">{asset.title ?? asset.filename}</span>
        <small class="name">
          {image && `${image.width} × ${image.height} · `}
          {formatBytes(asset.content.bytes)}
        </small>
      </a>
    </li>
  );
}
