// Finds the presenter of a collection or context block. `ScopeMaker` makes the same choice during the render.
import * as say from "../../diagnostics/catalogue/binding.js";
import type { Problem } from "../../diagnostics/problem.js";
import {
  type Component,
  makeShape,
  type Shape,
  type Table,
  UNKNOWN_SHAPE,
  type ValueType,
} from "../../shapes/shape.js";
import type { BlockNames, BoundScope } from "./bindings.js";

export type FoundPresenter = Pick<BoundScope, "shape" | "origin" | "found" | "type">;

/** `type` is that of the block's item or value, if known. */
export function findPresenter(
  names: BlockNames,
  parent: BoundScope,
  outside: Table<Shape | null> | undefined,
  type: ValueType | undefined,
): FoundPresenter | Problem {
  const declared = findDeclared(names.keys, parent, outside);
  if (declared && "code" in declared) return declared;
  // An item may turn out to be a Presenter that declares a class of its own, and that one would come first.
  if (parent.origin === "dynamic") return { shape: UNKNOWN_SHAPE, origin: "dynamic", found: declared?.found, type };
  if (declared) return { shape: declared.shape, origin: declared.origin, found: declared.found, type };
  const shape = type?.shape ?? UNKNOWN_SHAPE;
  if (shape === "model") return { shape: makeShape(`${type?.text}`, "object"), origin: "model", type };
  if (shape.kind === "unknown") return { shape, origin: "dynamic", type };
  return { shape: shape.kind === "scalar" ? scalarShape(names, type) : shape, origin: "proved", type };
}

function findDeclared(
  keys: readonly string[],
  parent: BoundScope,
  outside?: Table<Shape | null>,
): FoundPresenter | Problem | undefined {
  for (let scope: BoundScope | undefined = parent; scope; scope = scope.parent) {
    for (const key of keys) {
      const shape = scope.shape.presenters.get(key);
      if (shape === null) return say.invalidPresenter(scope.shape.name, key);
      if (shape) return { shape, origin: "declared", found: { key, outside: false } };
    }
  }
  for (const key of keys) {
    const shape = outside?.get(key);
    if (shape === null) return say.invalidPresenter("the presenters option", key);
    if (shape) return { shape, origin: "declared", found: { key, outside: true } };
  }
  return undefined;
}

function scalarShape({ item, repeats }: BlockNames, type: ValueType | undefined): Shape {
  const components = new Map<string, Component>([[item, { returns: type }]]);
  if (repeats) components.set(`${item}Counter`, {});
  return makeShape(`The scalar "${item}"`, "scalar", { components });
}
