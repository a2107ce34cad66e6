import { matchesInTime } from "../regex-thread.ts";
import { invalid, type TextRule, whenPresent } from "../rule.ts";

/** Unicode mode where the pattern allows it, so that `\p{L}` works and `\-` does too. */
function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, /[uv]/.test(flags) ? flags : `${flags}u`);
  } catch (error) {
    if (/\\p\{/i.test(source)) throw error;
    return new RegExp(source, flags);
  }
}

/** The pattern is bare or written `/like this/i`. Throws when it does not compile. */
export function regex(options: { pattern: string; flags?: string; caseSensitive?: boolean }): TextRule {
  const { pattern, flags = "", caseSensitive = true } = options;
  const [, source = pattern, trailing = ""] = /^\/(.+)\/([gimsuv]*)$/s.exec(pattern) ?? [];
  const expression = compile(source, [...new Set(trailing + flags + (caseSensitive ? "" : "i"))].join(""));
  return whenPresent(async (value) =>
    (await matchesInTime(expression, value)) ? null : invalid("regex", { pattern, flags }),
  );
}
