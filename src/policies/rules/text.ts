import { labelOf } from "../messages/wording.ts";
import { invalid, type TextRule, whenPresent } from "../rule.ts";
import { propertyNamed, readText } from "../text-property.ts";

export function required(): TextRule {
  return { check: ({ value }) => (value === null ? { code: "REQUIRED", key: "required" } : null) };
}

function madeOf(key: "alpha" | "alnum", characters: string, allowWhitespace = false): TextRule {
  // Marks and joiners are part of how Hindi, Thai and Persian are spelled, but are no word by themselves.
  const foreign = new RegExp(
    String.raw`^[^${characters}]|[^${characters}\p{M}\u200c\u200d${allowWhitespace ? "\\s" : ""}]`,
    "u",
  );
  return whenPresent((value) => (foreign.test(value) ? invalid(key) : null));
}

export const alpha = (options: { allowWhitespace?: boolean }) => madeOf("alpha", "\\p{L}", options.allowWhitespace);

export const alnum = (options: { allowWhitespace?: boolean }) =>
  madeOf("alnum", "\\p{L}\\p{Nd}", options.allowWhitespace);

export function oneOf({ values, caseSensitive = true }: { values: string[]; caseSensitive?: boolean }): TextRule {
  const fold = (text: string) => (caseSensitive ? text : text.toLowerCase()).normalize();
  const allowed = new Set(values.map(fold));
  // Normalising a huge text is slow, and one that long cannot match.
  const longest = 4 * values.reduce((most, value) => Math.max(most, value.length), 0);
  return whenPresent((value) =>
    value.length <= longest && allowed.has(fold(value)) ? null : invalid("oneOf", { values }),
  );
}

export function sameAs({ field }: { field: string }): TextRule {
  const other = propertyNamed(field);
  const rule = whenPresent((value, { details }) =>
    value === readText(details, other) ? null : invalid("sameAs", { field: labelOf(other) }),
  );
  return { ...rule, refersTo: field };
}
