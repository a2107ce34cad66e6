import DataLoader from "dataloader";
import type { Caller, Media } from "../media/media.ts";

export interface Context extends Caller {
  media: Media;
  /** What a media path is appended to. */
  baseUrl: string;
  loaders: Map<string, DataLoader<unknown, unknown>>;
}

/** Gathers the calls that share a `name` into one `load`, so that a page costs one statement and not one per row. */
export function batched<Key, Value>(
  context: Context,
  name: string,
  key: Key,
  load: (keys: readonly Key[]) => Promise<Value[]>,
): Promise<Value> {
  const loader =
    (context.loaders.get(name) as DataLoader<Key, Value> | undefined) ?? new DataLoader(load, { cache: false });
  context.loaders.set(name, loader as DataLoader<unknown, unknown>);
  return loader.load(key);
}
