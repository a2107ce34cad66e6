import type { MessageKey } from "../messages/en.ts";
import type { Range, TextRule } from "../rule.ts";
import { formatRule, loadValidator } from "./validator.ts";

export function digits(): TextRule {
  const isNumeric = loadValidator("isNumeric");
  return formatRule("digits", (value) => isNumeric(value, { no_symbols: true }));
}

export const hex = (): TextRule => formatRule("hex", loadValidator("isHexadecimal"));

export const integer = (): TextRule => formatRule("integer", loadValidator("isInt"));

function numberRule(key: MessageKey, { min, max }: Range, inclusive: boolean): TextRule {
  const isFloat = loadValidator("isFloat");
  const ordered = (low = -Infinity, high = Infinity) => low < high || (inclusive && low === high);
  const test = (text: string) => {
    const value = Number(text);
    return isFloat(text) && Number.isFinite(value) && ordered(min, value) && ordered(value, max);
  };
  return formatRule(key, test, { min, max });
}

type Bounds = Range & { inclusive?: boolean };

const ends = (inclusive: boolean) => (inclusive ? "inclusive" : "exclusive");

export const number = () => numberRule("number", {}, true);

export const between = ({ inclusive = true, ...range }: Bounds) =>
  numberRule(`between.${ends(inclusive)}`, range, inclusive);

export const greaterThan = ({ inclusive = false, min }: Bounds) =>
  numberRule(`greaterThan.${ends(inclusive)}`, { min }, inclusive);

export const lessThan = ({ inclusive = false, max }: Bounds) =>
  numberRule(`lessThan.${ends(inclusive)}`, { max }, inclusive);
