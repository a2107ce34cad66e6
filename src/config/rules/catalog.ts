import { type CustomRule, customFileRule, customTextRule } from "../../policies/custom-rule.ts";
import type { BatchRule, FileRule, TextRule } from "../../policies/rule.ts";
import { BATCH_RULES } from "./batch-rules.ts";
import type { Declaration } from "./declaration.ts";
import { FILE_RULES } from "./file-rules.ts";
import { TEXT_RULES } from "./text-rules.ts";

/** The rules that one kind of chain takes. */
export interface RuleKind<R> {
  /** Where such a chain stands in a policy. */
  place: string;
  rules: Map<string, Declaration<R>>;
  custom?: (rule: CustomRule, options: Record<string, unknown>) => R;
}

export const RULE_KINDS: { batch: RuleKind<BatchRule>; file: RuleKind<FileRule>; text: RuleKind<TextRule> } = {
  batch: { place: "batch", rules: new Map(Object.entries(BATCH_RULES)) },
  file: { place: "file", rules: new Map(Object.entries(FILE_RULES)), custom: customFileRule },
  text: {
    place: "title, description, collection or fields",
    rules: new Map(Object.entries(TEXT_RULES)),
    custom: customTextRule,
  },
};

export const kindOf = (name: string) => Object.values(RULE_KINDS).find(({ rules }) => rules.has(name));
