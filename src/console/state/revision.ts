import { Store } from "./store.ts";

const QUIET_MS = 700;

/** Goes up after a mutation; every query on screen then runs again. */
export const revision = new Store(0);

let resting = false;
let missed = false;

/** Throttled, so that a hundred uploads do not reload the gallery a hundred times. */
export function announceChange(): void {
  missed = resting;
  if (resting) return;
  resting = true;
  revision.value += 1;
  setTimeout(() => {
    resting = false;
    if (missed) announceChange();
  }, QUIET_MS);
}
