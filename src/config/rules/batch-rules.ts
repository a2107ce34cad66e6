import type { BatchRule } from "../../policies/rule.ts";
import { count, totalSize } from "../../policies/rules/batch.ts";
import { size, whole } from "../values.ts";
import { checkedRange, type Declaration, declare, rangeOf } from "./declaration.ts";

export const BATCH_RULES: Record<string, Declaration<BatchRule>> = {
  count: declare("The number of files.", rangeOf(whole(0)), (range) => count(checkedRange(range))),
  totalSize: declare("The size of all files together.", rangeOf(size()), (range) => totalSize(checkedRange(range))),
};
