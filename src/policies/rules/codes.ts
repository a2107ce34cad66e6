import type { PostalCodeLocale } from "validator";
import type { TextRule } from "../rule.ts";
import { formatRule, loadValidator } from "./validator.ts";

export const BARCODE_DIGITS = { "EAN-13": 13, "UPC-A": 12, "EAN-8": 8 };

export function barcode({ format = ["EAN-13", "UPC-A"] }: { format?: (keyof typeof BARCODE_DIGITS)[] }): TextRule {
  const isEAN = loadValidator("isEAN");
  const lengths = format.map((name) => BARCODE_DIGITS[name]);
  // A UPC-A is an EAN-13 without its leading zero.
  const test = (value: string) => lengths.includes(value.length) && isEAN(value.length === 12 ? `0${value}` : value);
  return formatRule("barcode", test, { format });
}

export function iban({ country }: { country?: string[] }): TextRule {
  const isIBAN = loadValidator("isIBAN");
  const test = (value: string) => isIBAN(value) && (country?.includes(value.slice(0, 2).toUpperCase()) ?? true);
  return formatRule("iban", test, { country });
}

export const creditCard = (): TextRule => formatRule("creditCard", loadValidator("isCreditCard"));

/** Countries are those of `countriesOf("isPostalCode")`, or `any`. */
export function postCode({ country }: { country: string[] }): TextRule {
  const isPostalCode = loadValidator("isPostalCode");
  const test = (value: string) => country.some((code) => isPostalCode(value.toUpperCase(), code as PostalCodeLocale));
  return formatRule("postCode", test, { country });
}
