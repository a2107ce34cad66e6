import type { z } from "zod";
import type { Range } from "../../policies/rule.ts";
import { BadValue, section } from "../values.ts";

/** How a rule is written in the config file. */
export interface Declaration<R> {
  summary: string;
  options: z.ZodObject;
  /** Other names that people give an option. */
  synonyms: Record<string, string>;
  /** Takes what `options` parsed. Throws BadValue when the options contradict each other. */
  build(options: never): R;
}

export function declare<Shape extends z.ZodRawShape, R>(
  summary: string,
  shape: Shape,
  build: (options: z.output<z.ZodObject<Shape>>) => R,
  synonyms: Record<string, string> = {},
): Declaration<R> {
  return { summary, options: section(shape, "option"), synonyms, build };
}

export function anyOf<Options extends object>(options: Options, ...names: (keyof Options & string)[]): Options {
  if (names.some((name) => options[name] !== undefined)) return options;
  throw new BadValue(`needs ${names.join(" or ")}.`);
}

export function inOrder(min: number | undefined, max: number | undefined, names = ["min", "max"]): void {
  if (min !== undefined && max !== undefined && min > max) {
    throw new BadValue(`${names[0]} is above ${names[1]}, so nothing could pass.`);
  }
}

export const rangeOf = <Bound extends z.ZodType>(bound: Bound) => ({ min: bound.optional(), max: bound.optional() });

export const listsOf = <List extends z.ZodType>(list: List) => ({ allow: list.optional(), deny: list.optional() });

export function checkedRange<Options extends Range>(options: Options): Options {
  inOrder(options.min, options.max);
  return anyOf(options, "min", "max");
}
