// Finds the presenter of a collection or context block.
import { pluralize } from "#packages";
import * as say from "../../diagnostics/catalogue/binding.js";
import { itemNeedsPresenter } from "../../diagnostics/catalogue/render.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { BlockNames } from "../../runtime/scopes/lookup.js";
import { camelCase, withLastWord } from "../../shapes/names.js";
import { type Component, makeShape, type Shape, type Table, type ValueType } from "../../shapes/shape.js";
import type { ClassReference, Scope } from "./bindings.js";

export const UNKNOWN_SHAPE = /* @__PURE__ */ makeShape("The presenter", "unknown");

/** `lineItems` gives `lineItem`, and `salesPeople` gives `salesPerson`. */
export function singular(name: string): string {
  return withLastWord(name, (word) => pluralize().singular(word) || word);
}

export function blockNames(name: string, repeats: boolean): BlockNames {
  const camel = camelCase(name);
  const one = singular(camel);
  const keys = one === camel ? [camel] : [camel, one];
  return repeats ? { keys, item: one, counter: `${one}Counter` } : { keys, item: camel };
}

export type Found = Pick<Scope, "shape" | "origin" | "reference">;

/** `type` is that of the block's item or value, if known. */
export function findPresenter(
  names: BlockNames,
  parent: Scope,
  outside: Table<Shape | null> | undefined,
  type: ValueType | undefined,
): Found | Problem {
  const found = findDeclared(names.keys, parent, outside);
  if (found && "code" in found) return found;
  // An item may turn out to be a Presenter that declares a class of its own, and that one would come first.
  if (parent.origin === "dynamic") return { shape: UNKNOWN_SHAPE, origin: "dynamic", reference: found?.reference };
  if (found) return found;
  const shape = type?.shape ?? UNKNOWN_SHAPE;
  if (shape === "model") return itemNeedsPresenter(`an instance of ${type?.text}`, names.item);
  if (shape.kind === "unknown") return { shape, origin: "dynamic", reference: undefined };
  return { shape: shape.kind === "scalar" ? scalarShape(names, type) : shape, origin: "proved", reference: undefined };
}

function findDeclared(
  keys: readonly string[],
  parent: Scope,
  outside?: Table<Shape | null>,
): Found | Problem | undefined {
  for (let scope: Scope | undefined = parent; scope; scope = scope.parent) {
    for (const key of keys) {
      const shape = scope.shape.presenters.get(key);
      if (shape === null) return say.invalidPresenter(scope.shape.name, key);
      const owner: ClassReference = scope.reference ?? { from: "instance", scope };
      if (shape) return { shape, origin: "declared", reference: { from: "declared", owner, key } };
    }
  }
  for (const key of keys) {
    const shape = outside?.get(key);
    if (shape === null) return say.invalidPresenter("the presenters option", key);
    if (shape) return { shape, origin: "declared", reference: { from: "outside", key } };
  }
  return undefined;
}

function scalarShape({ item, counter }: BlockNames, type: ValueType | undefined): Shape {
  const components = new Map<string, Component>([[item, { returns: type }]]);
  if (counter) components.set(counter, {});
  return makeShape(`The scalar "${item}"`, "scalar", { components });
}
