import type { Value } from "../messages/template.ts";
import { brokenBound, invalid, type Range, type TextRule, whenPresent } from "../rule.ts";

const WINDOW = 256;
const COUNTED_PAST_LIMIT = 5000;
let segmenter: Intl.Segmenter | undefined;

/**
 * Characters as people see them, counted until `enough` is passed. The segmenter takes quadratic time, so it gets a
 * window at a time; that also keeps an endless pile of accents from counting as one character.
 */
function countCharacters(text: string, enough: number): number {
  if (/^[\n\x20-\x7e]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let start = 0; start < text.length && count <= enough; ) {
    const splitsPair = (text.codePointAt(start + WINDOW - 1) ?? 0) > 0xffff;
    const window = text.slice(start, start + WINDOW + Number(splitsPair));
    const starts = Array.from(segmenter.segment(window), ({ index }) => index);
    // The window's last character may go on in the next one.
    const unfinished = start + window.length < text.length && starts.length > 1 ? starts.pop() : undefined;
    count += starts.length;
    start += unfinished ?? window.length;
  }
  return count;
}

export function length(range: Range): TextRule {
  const enough = (range.max ?? range.min ?? 0) + COUNTED_PAST_LIMIT;
  return whenPresent((value) => {
    if (range.min === undefined && value.length <= (range.max ?? value.length)) return null;
    const count = countCharacters(value, enough);
    const bound = brokenBound(count, range);
    const actual: Value = count > enough ? { phrase: "word.over", values: { amount: enough } } : count;
    return bound && invalid(`length.${bound}`, { ...range, actual, length: actual });
  });
}
