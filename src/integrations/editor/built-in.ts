// The types of the built-in names: `t`, the item of a block, and its position.
import { POSITIONS } from "../../compiler/bind/access.js";
import { bind } from "../../compiler/bind/bind.js";
import type { Access, Bindings, BoundScope } from "../../compiler/bind/bindings.js";
import { itemNames } from "../../compiler/bind/singular.js";
import type { Neighbours } from "../../compiler/bind/views.js";
import { Report } from "../../diagnostics/report.js";
import type { Node } from "../../parser/tree.js";
import type { PositionKind } from "../../runtime/scopes/position.js";
import { type Call, tagsIn } from "../../scanner/tokens.js";
import { camelCase } from "../../shapes/names.js";
import { UNKNOWN_SHAPE } from "../../shapes/shape.js";

/** The type of each block's item, as TypeScript code. */
export type ItemTypes = ReadonlyMap<BoundScope | undefined, string>;

/**
 * Asks the compiler which built-in name each call falls back on. When it binds a template with no presenter, every call
 * is a lookup with that fallback as its `otherwise`. This puts each fallback in the place of its lookup.
 */
export function bindBuiltIns(nodes: readonly Node[], source: string, views: Neighbours): Bindings {
  const options = { outside: undefined, strict: false, outwards: false, xml: false, views };
  const bindings = bind(nodes, UNKNOWN_SHAPE, new Report(source, ""), options);
  const fallback = (access: Access): Access => (access.type === "lookup" && access.otherwise) || access;
  return { ...bindings, accesses: new Map([...bindings.accesses].map(([call, access]) => [call, fallback(access)])) };
}

/** Returns an object type with the built-in name that a call falls back on, or `object` if there is none. */
export function builtInOf({ name, attributes }: Call, access: Access | undefined, items: ItemTypes): string {
  const only = (type: string): string => objectType([[camelCase(name), type]]);
  switch (access?.type) {
    case "item":
      return only(`Rules.Item<${items.get(access.scope)}>`);
    case "position":
      return only(positionType(access.which));
    case "translation":
      // The result is `Html` if one of the values is.
      return only(tagsIn(attributes).length > 0 ? "Rules.Translate<string & Rules.Html>" : "Rules.Translate");
    default:
      return "object";
  }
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
