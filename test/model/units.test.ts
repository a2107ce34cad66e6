import { expect, it } from "vitest";
import { formatSize, parseDuration, parseSize } from "../../src/model/units.ts";

it.each([
  ["10MB", 10 * 1024 ** 2],
  [" 10 mb ", 10 * 1024 ** 2],
  ["10\u00a0Mo", 10 * 1024 ** 2],
  ["1.5GiB", 1.5 * 1024 ** 3],
  ["1,5 k", 1536],
  ["512 bytes", 512],
  ["0", 0],
  ...["1,000 kB", "1.000", "-1MB", "MB", "10 Mbit", "", "99999999PB"].map((text) => [text, null]),
])("reads the size %j as %s", (text, bytes) => {
  expect(parseSize(text)).toBe(bytes);
});

it.each([
  [0, "0 B"],
  [1023, "1023 B"],
  [1536, "1.5 kB"],
  [1024 ** 2 - 1, "1 MB"],
  [5 * 1024 ** 4, "5 TB"],
])("writes %i bytes as %s", (bytes, text) => {
  expect(formatSize(bytes)).toBe(text);
});

it.each([
  ["0", 0],
  ["0s", 0],
  ["250ms", 250],
  ["1h 30m", 5_400_000],
  ["7 Days", 604_800_000],
  ...["30", "-1s", "1 month", "1h30", "h", ""].map((text) => [text, null]),
])("reads the duration %j as %s", (text, span) => {
  expect(parseDuration(text)).toBe(span);
});
