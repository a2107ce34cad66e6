import { createRequire } from "node:module";
import type validator from "validator";
import type { MessageKey } from "../messages/en.ts";
import type { Values } from "../messages/template.ts";
import { invalid, type TextRule, whenPresent } from "../rule.ts";

const require = createRequire(import.meta.url);

/** One function of the `validator` package, loaded when a policy first uses it. */
export function loadValidator<Name extends keyof typeof validator>(name: Name): (typeof validator)[Name] {
  return require(`validator/lib/${name}.js`).default;
}

export function countriesOf(name: "isPostalCode" | "isIBAN"): string[] {
  return require(`validator/lib/${name}.js`).locales;
}

/** No format is longer, and the cap keeps a huge text away from the libraries' regular expressions. */
const LONGEST = 4096;

export function formatRule(key: MessageKey, test: (value: string) => boolean, values?: Values): TextRule {
  const wellFormed = (value: string) => value.length <= LONGEST && !/\p{Surrogate}/u.test(value);
  return whenPresent((value) => (wellFormed(value) && test(value) ? null : invalid(key, values)));
}
