import { readTotals } from "../../db/counts.ts";
import { deleteVariants, listLeastUsed, type UsedVariant } from "../../db/variant-walks.ts";
import { pages } from "../batches.ts";
import { askStore, BATCH, type Run, tally } from "./run.ts";
import { byPresence } from "./variant-files.ts";

type Eviction = Pick<Run, "media" | "dryRun" | "stop" | "collected"> & { deletedUntil?: Date };

/** Drops the variants that were used longest ago until the rest fit the budget. */
export async function evictVariants({ media, dryRun, stop, collected, deletedUntil }: Eviction): Promise<void> {
  const { db, store, keys } = media;
  await media.variantUse.flush();
  // A dry run still sees the rows that a real one has dropped by now.
  const notDropped = dryRun ? collected.variants.bytes + collected.missingVariants.bytes : 0;
  let excess = (await readTotals(db)).variantBytes - notDropped - media.settings.limits.variantBudget;
  if (excess <= 0) return;

  const read = (after: UsedVariant | null) => listLeastUsed(db, (dryRun && deletedUntil) || null, after, BATCH);
  for await (const page of pages(read, stop)) {
    const rows = dryRun && collected.missingVariants.count > 0 ? (await byPresence(media, page)).present : page;
    const evicted: UsedVariant[] = [];
    for (const row of rows) {
      if (excess <= 0) break;
      evicted.push(row);
      excess -= row.bytes;
    }
    if (!dryRun) {
      // Files first: that frees space even when the disk is too full for the database to write.
      await askStore(evicted, ({ digest, name }) => store.remove(keys.variant(digest, name)));
      await deleteVariants(db, evicted);
    }
    tally(collected.evictedVariants, evicted);
    if (excess <= 0) return;
  }
}
