import type { Conflict } from "../../model/lookups.ts";
import { type Failure, type FileRule, type TextRule, whenPresent } from "../rule.ts";

function conflictFailure(conflict: Conflict | null, failure: Omit<Failure, "detail">): Failure | null {
  return conflict && { ...failure, detail: { type: "ConflictError", existing: conflict.existing } };
}

export function newContent(): FileRule {
  return {
    contested: true,
    async check({ digest, filename }, { lookups }) {
      const conflict = digest && (await lookups.sameContent(digest));
      return conflictFailure(conflict, { code: "DUPLICATE_CONTENT", key: "newContent", values: { actual: filename } });
    },
  };
}

export function uniqueFilename({ onConflict = "refuse" }: { onConflict?: "refuse" | "number" }): FileRule {
  return {
    contested: true,
    numbersFilename: onConflict === "number",
    async check({ filename }, { lookups, details }) {
      const conflict = onConflict === "refuse" ? await lookups.sameFilename(details.collection, filename) : null;
      return conflictFailure(conflict, { code: "NOT_UNIQUE", key: "uniqueFilename", values: { actual: filename } });
    },
  };
}

export function unique(): TextRule {
  const rule = whenPresent(async (value, { lookups, policy }, property) =>
    conflictFailure(await lookups.sameValue(policy, property, value), { code: "NOT_UNIQUE", key: "unique" }),
  );
  return { ...rule, contested: true };
}
