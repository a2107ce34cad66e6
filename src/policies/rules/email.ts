import { Resolver } from "node:dns/promises";
import { domainToASCII } from "node:url";
import { errorCode } from "../../model/errors.ts";
import { invalid, type TextRule } from "../rule.ts";
import { formatRule, loadValidator } from "./validator.ts";

export interface EmailOptions {
  mx?: boolean;
  /** For the whole look-up, in milliseconds. */
  timeout?: number;
  /** DNS servers; the system's when left out. */
  servers?: string[];
  onTimeout?: "accept" | "refuse";
}

/** Null when DNS gave no answer in time. */
async function hasMailServer(domain: string, { timeout = 2000, servers }: EmailOptions): Promise<boolean | null> {
  // A resolver of its own, because cancelling ends every query of a resolver.
  const resolver = new Resolver();
  if (servers) resolver.setServers(servers);
  const deadline = setTimeout(() => resolver.cancel(), timeout);
  try {
    // An empty exchange is the "null MX" of a domain that takes no mail.
    return (await resolver.resolveMx(domain)).some(({ exchange }) => exchange !== "" && exchange !== ".");
  } catch (error) {
    return ["ENOTFOUND", "ENODATA", "EBADNAME"].includes(errorCode(error) ?? "") ? false : null;
  } finally {
    clearTimeout(deadline);
  }
}

const domainOf = (address: string) => domainToASCII(address.slice(address.lastIndexOf("@") + 1));

export function email(options: EmailOptions): TextRule {
  const isEmail = loadValidator("isEmail");
  // A quoted local part may hold a line break, which would end a mail header.
  const format = formatRule("email.format", (value) => !/\p{Cc}/u.test(value) && isEmail(value) && !!domainOf(value));
  if (!options.mx) return format;
  return {
    async check(subject, context) {
      const malformed = await format.check(subject, context);
      if (malformed || subject.value === null) return malformed;
      const found = await hasMailServer(domainOf(subject.value), options);
      if (found === null) return options.onTimeout === "refuse" ? invalid("email.unanswered") : null;
      return found ? null : invalid("email.mx");
    },
  };
}
