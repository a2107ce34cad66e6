import { domainToASCII } from "node:url";
import type { TextRule } from "../rule.ts";
import { formatRule, loadValidator } from "./validator.ts";

export function hostname({ requireTld = true }: { requireTld?: boolean }): TextRule {
  const isFQDN = loadValidator("isFQDN");
  const valid = (name: string) => isFQDN(name, { require_tld: requireTld, allow_trailing_dot: true });
  // The limits on length, and on which characters may appear, hold for the name as DNS spells it.
  const test = (value: string) => valid(value) && valid(domainToASCII(value)) && domainToASCII(value).length <= 253;
  return formatRule("hostname", test);
}

export function ip({ version }: { version?: "4" | "6" }): TextRule {
  const isIP = loadValidator("isIP");
  return formatRule("ip", (value) => isIP(value, version), { version: version ? `IPv${version}` : "IP" });
}

export function url(options: { protocols?: string[]; requireTld?: boolean }): TextRule {
  const { protocols = ["http", "https"], requireTld = true } = options;
  const isURL = loadValidator("isURL");
  const test = (value: string) =>
    isURL(value, { protocols, require_protocol: true, require_tld: requireTld }) &&
    // A browser must read the same scheme from it.
    protocols.includes(URL.parse(value)?.protocol.slice(0, -1) ?? "");
  return formatRule("url", test, { protocols });
}
