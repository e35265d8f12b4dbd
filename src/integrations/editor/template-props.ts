// The props of a partial that has no presenter file, as a type. They are the names that its template uses.
import type { Analysis } from "../../compiler/passes.js";
import { candidates, propName } from "../../shapes/names.js";
import { propsUsedBy } from "../../views/partial-props.js";
import type { Surroundings } from "./surroundings.js";
import { FEATURES, key, type Piece } from "./virtual-file.js";

/**
 * Each key of `props` is mapped to a tag that uses it, so that going to a prop's definition leads there. `needs` is a
 * union with a `Need` for each tag that is in a conditional.
 */
export function templateProps(analysis: Analysis, around: Surroundings): { props: Piece[]; needs: string } {
  const { accesses, scopes } = analysis.bindings;
  const { names, missing, needs } = propsUsedBy(analysis);
  const uses = [...accesses.keys()].sort((a, b) => a.start - b.start);
  // A prop that is needed only together with some others is optional in `props`.
  const needed = missing(() => false).filter((name) => missing((other) => propName(other) !== name).includes(name));
  const entries = names.flatMap((name): Piece[] => {
    const use = uses.find((call) => candidates(call.name, call.predicate).includes(name));
    if (!use || name !== propName(name) || name.endsWith("?")) return [];
    return [...key(name, use, FEATURES.definition), needed.includes(name) ? "" : "?", ": unknown; "];
  });
  // The presenter of a block inherits the props, and may read any of them.
  const isOpen = [...scopes.values()].some((scope) => around.existingPresenters(scope.names?.keys ?? []).length > 0);
  const conditional = needs.filter(({ name }) => !needed.includes(name)).map((need) => JSON.stringify(need));
  return {
    props: ["{ ", ...entries, isOpen ? "[other: string]: unknown }" : "}"],
    needs: [...new Set(conditional)].join(" | ") || "never",
  };
}
