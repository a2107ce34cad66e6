import { type DocumentNode, GraphQLError, parse, type Source, visit } from "graphql";

const MAX_TOKENS = 20_000;
/** Validation compares every two fields of one name, so their number must be bounded before it runs. */
const MAX_FIELD_PAIRS = 250_000;

export function parseWithinLimits(source: string | Source): DocumentNode {
  let document: DocumentNode;
  try {
    document = parse(source, { maxTokens: MAX_TOKENS });
  } catch (error) {
    throw error instanceof RangeError ? new GraphQLError("The query is nested too deeply.") : error;
  }

  const uses = new Map<string, number>();
  let pairs = 0;
  const count = (name: string) => {
    const before = uses.get(name) ?? 0;
    uses.set(name, before + 1);
    pairs += before;
  };
  visit(document, { Field: (field) => count((field.alias ?? field.name).value), FragmentSpread: () => count("...") });
  if (pairs > MAX_FIELD_PAIRS)
    throw new GraphQLError("The query is too complex: it repeats fields or fragments too often. Split it up.");
  return document;
}
