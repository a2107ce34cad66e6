import { de } from "./de.ts";
import { en, type Messages } from "./en.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";

/** One message by language. Language tags are in lower case throughout. */
export type Translations = Map<string, string>;

/** The key in `Translations` of a message that was given as plain text. */
export const ANY_LANGUAGE = "*";

/** Replacement messages by language, then by message key, rule name or error code. */
export type Catalog = Map<string, Map<string, string>>;

export const SHIPPED = new Map<string, Messages>(Object.entries({ en, de, fr, es }));
