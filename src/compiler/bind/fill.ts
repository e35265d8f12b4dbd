// Decides what scope an element with `data-fill` opens, and when its value takes the place of its content.
import { uncheckedVoid, voidFill } from "../../diagnostics/catalogue/fill.js";
import type { Problem } from "../../diagnostics/problem.js";
import { everyNode, type FilledElement, type Node } from "../../parser/tree.js";
import type { FillNames } from "../../presenter/fill.js";
import { camelCase } from "../../presenter/names.js";
import type { FillerType, Shape, Table, ValueType } from "../../presenter/shape.js";
import type { Call } from "../../scanner/tokens.js";
import type { ContentTest, Scope } from "./bindings.js";
import { blockNames, type Found, findPresenter } from "./scopes.js";

export interface FillPlan {
  readonly names: FillNames;
  /** None if nothing in the element could use one. */
  readonly found: Found | undefined;
  readonly test: ContentTest;
}

export function planFill(
  call: Call,
  element: FilledElement,
  type: FillerType | undefined,
  parent: Scope,
  outside: Table<Shape | null> | undefined,
): FillPlan | Problem {
  const { choice, setters, empty, name } = element;
  const leaf = choice.otherwise.every((node) => node.type === "text");
  const names = { ...blockNames(call.name, true), single: blockNames(call.name, false), leaf };
  if (name === "script" || (leaf && setters.length === 0)) return { names, found: undefined, test: "always" };

  // A function opens no scope, and a lone scalar offers no names, so only the data can tell what mixes with them.
  const mixed = type && (type.edits || (type.single && type.list && isScalarType(type.values, leaf)));
  const bare = type && (!type.values || (!type.list && isScalarType(type.values, leaf)));
  let found: Found | Problem | undefined = findPresenter(
    names,
    parent,
    outside,
    mixed || bare ? undefined : type?.values,
  );
  if ("code" in found) return found;
  if (bare && found.origin === "dynamic" && parent.origin !== "dynamic") found = undefined;

  // `<li data-fill="tags"><a data-fill="tag">` prints its item itself. An element with no content does so in an attribute.
  if (usesItem(empty ? setters : choice.otherwise, names)) return { names, found, test: "never" };
  if (!found) return { names, found, test: "always" };
  if (leaf) return { names, found, test: "content" };
  if (found.origin === "dynamic") return { names, found, test: "scalar" };
  return { names, found, test: found.shape.kind === "scalar" ? "always" : "never" };
}

function isScalarType(type: ValueType | undefined, leaf: boolean): boolean {
  const shape = type?.shape;
  return shape === "model" ? leaf && type?.printable === true : shape?.kind === "scalar";
}

function usesItem(nodes: readonly Node[], { item, counter, single }: FillNames): boolean {
  return everyNode(nodes).some((node) => {
    const call = node.type === "text" ? undefined : (node.via[0] ?? node.call);
    return (
      call !== undefined && call.identifier === undefined && [item, counter, single.item].includes(camelCase(call.name))
    );
  });
}

/** The problem of a void element whose value is sure to be content or, under `strict`, not sure to be anything else. */
export function checkVoid(
  { name }: Call,
  element: FilledElement,
  test: ContentTest,
  type: FillerType | undefined,
  strict: boolean,
): Problem | undefined {
  if (!element.empty || test !== "always" || (type && !type.values)) return undefined;
  const shape = type?.values?.shape;
  if (shape === "model" || (shape && shape.kind !== "unknown")) return voidFill(element.name);
  return strict ? uncheckedVoid(element.name, name) : undefined;
}
