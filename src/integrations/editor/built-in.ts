// The types of the built-in names: `t`, the item of a block, and its position.
import { POSITIONS } from "../../compiler/bind/access.js";
import type { Access, BoundScope } from "../../compiler/bind/bindings.js";
import { itemNames } from "../../compiler/bind/singular.js";
import type { PositionKind } from "../../runtime/scopes/position.js";
import { camelCase } from "../../shapes/names.js";

/** The type of each block's item, as TypeScript code. */
export type ItemTypes = ReadonlyMap<BoundScope | undefined, string>;

/**
 * Returns an object type with the built-in name that a call falls back on. The compiler has found out which it is:
 * when it binds a template with no presenter, every call is a lookup, and `otherwise` is the fallback.
 */
export function builtInOf(name: string, lookup: Access | undefined, items: ItemTypes): string {
  const found = lookup?.type === "lookup" ? lookup.otherwise : undefined;
  if (!found) return "object";
  let type = "Rules.Translate";
  if (found.type === "item") type = `Rules.Item<${items.get(found.scope)}>`;
  if (found.type === "position") type = positionType(found.which);
  return objectType([[camelCase(name), type]]);
}

/** Returns an object type with the built-in names to offer in a scope. Only a `render` tag `passes` an item. */
export function offeredIn(innermost: BoundScope | undefined, passes: boolean, items: ItemTypes): string {
  const entries: [string, string][] = [["t", "Rules.Translate"]];
  for (let scope = innermost; scope?.names; scope = scope.parent) {
    const [item = ""] = itemNames(scope.names);
    if (passes) entries.push([item, items.get(scope) ?? "unknown"]);
    for (const [ending, which] of scope.names.repeats ? Object.entries(POSITIONS) : [])
      entries.push([item + ending, positionType(which)]);
  }
  return objectType(entries);
}

function positionType(which: PositionKind): string {
  return which === "counter" ? "number" : "boolean";
}

function objectType(entries: readonly [name: string, type: string][]): string {
  return `{ ${entries.map(([name, type]) => `${JSON.stringify(name)}: ${type}`).join("; ")} }`;
}
