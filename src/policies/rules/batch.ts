import { type BatchRule, brokenBound, type Failure, type Range } from "../rule.ts";
import { sizeValues } from "./size.ts";

export function countFailure(bound: "min" | "max", actual: number, { min, max }: Range): Failure {
  return {
    code: bound === "min" ? "TOO_FEW_FILES" : "TOO_MANY_FILES",
    key: `count.${bound}`,
    detail: { type: "FileCountError", minFiles: min, maxFiles: max, actualFiles: actual },
    values: { min, max, actual, count: actual },
  };
}

export function count(range: Range): BatchRule {
  return {
    maxFiles: range.max,
    check(sizes) {
      const bound = brokenBound(sizes.length, range);
      return bound && countFailure(bound, sizes.length, range);
    },
  };
}

export function totalSize(range: Range): BatchRule {
  return {
    check(sizes) {
      const total = sizes.reduce((sum, bytes) => sum + bytes, 0);
      const bound = brokenBound(total, range);
      if (!bound) return null;
      return {
        code: bound === "min" ? "TOTAL_TOO_SMALL" : "TOTAL_TOO_LARGE",
        key: `totalSize.${bound}`,
        detail: { type: "FileSizeError", minBytes: range.min, maxBytes: range.max, actualBytes: total },
        values: sizeValues(bound, total, range),
      };
    },
  };
}
