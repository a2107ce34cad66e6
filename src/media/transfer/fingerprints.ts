import { hash } from "node:crypto";

/**
 * A number for each of very many texts, in 12 bytes apiece. It keeps 52 bits of a text's hash instead of the text, so
 * among a million texts two are taken for one about once in 10,000 runs: use it only where that does no harm.
 */
export class Fingerprints {
  private keys = new Float64Array(1024);
  private values = new Uint32Array(1024);
  private size = 0;

  /** Zero for a text that was never set. */
  get(text: string): number {
    return this.values[this.slotOf(fingerprint(text))] ?? 0;
  }

  has(text: string): boolean {
    return this.get(text) > 0;
  }

  set(text: string, value = 1): void {
    if (this.size > this.keys.length * 0.75) this.grow();
    this.put(fingerprint(text), value);
  }

  private put(key: number, value: number): void {
    const slot = this.slotOf(key);
    if (this.keys[slot] === 0) this.size++;
    this.keys[slot] = key;
    this.values[slot] = value;
  }

  private slotOf(key: number): number {
    let slot = key % this.keys.length;
    while (this.keys[slot] !== 0 && this.keys[slot] !== key) slot = (slot + 1) % this.keys.length;
    return slot;
  }

  private grow(): void {
    const { keys, values } = this;
    this.keys = new Float64Array(keys.length * 2);
    this.values = new Uint32Array(keys.length * 2);
    this.size = 0;
    for (const [slot, key] of keys.entries()) if (key !== 0) this.put(key, values[slot] ?? 0);
  }
}

/** Never zero, which marks a free slot. */
function fingerprint(text: string): number {
  return Number.parseInt(hash("sha256", text).slice(0, 13), 16) + 1;
}
