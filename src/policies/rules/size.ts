import { formatSize } from "../../model/units.ts";
import type { Value, Values } from "../messages/template.ts";
import { brokenBound, type Failure, type FileRule, type Range } from "../rule.ts";

/** `over` is for a file whose reading stopped at that size. */
type Measured = number | { over: number };

function shown(actual: Measured, limit: number | undefined): Value {
  if (typeof actual !== "number") return { phrase: "word.over", values: { amount: { bytes: actual.over } } };
  // "1 MB; the limit is 1 MB" would explain nothing.
  const roundsToLimit = limit !== undefined && formatSize(actual) === formatSize(limit);
  return roundsToLimit ? { phrase: "word.bytes", values: { amount: actual } } : { bytes: actual };
}

export function sizeValues(bound: "min" | "max", actual: Measured, range: Range): Values {
  const inUnits = (bytes?: number) => (bytes === undefined ? undefined : { bytes });
  const size = shown(actual, range[bound]);
  return { min: inUnits(range.min), max: inUnits(range.max), actual: size, size };
}

export function sizeFailure(bound: "min" | "max", actual: Measured, range: Range): Failure {
  const actualBytes = typeof actual === "number" ? actual : undefined;
  return {
    code: bound === "min" ? "FILE_TOO_SMALL" : "FILE_TOO_LARGE",
    key: `size.${bound}`,
    detail: { type: "FileSizeError", minBytes: range.min, maxBytes: range.max, actualBytes },
    values: sizeValues(bound, actual, range),
  };
}

export function size(range: Range): FileRule {
  return {
    minBytes: range.min,
    maxBytes: range.max,
    check({ whole }) {
      const bound = whole && brokenBound(whole.bytes, range);
      return bound && sizeFailure(bound, whole.bytes, range);
    },
  };
}
