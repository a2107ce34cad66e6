export type UnicodeEncoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32";

/** What a byte-order mark says, or else what the zero bytes of UTF-16 give away. Null when nothing does. */
export function markedEncoding(head: Uint8Array): UnicodeEncoding | null {
  const starts = (...bytes: number[]) => bytes.every((byte, index) => head[index] === byte);
  if (starts(0xef, 0xbb, 0xbf)) return "utf-8";
  if (starts(0xff, 0xfe, 0, 0) || starts(0, 0, 0xfe, 0xff)) return "utf-32";
  if (starts(0xff, 0xfe)) return "utf-16le";
  if (starts(0xfe, 0xff)) return "utf-16be";
  const sample = head.subarray(0, 4096);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  // In any script, the spaces and line ends alone put a zero into one character in twenty.
  if (Math.max(even, odd) * 40 < sample.length || Math.min(even, odd) * 4 >= Math.max(even, odd)) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}
