// Decides which scope an element with `data-fill` opens, and when its value replaces its content.
import { uncheckedVoid, voidFill } from "../../diagnostics/catalogue/fill.js";
import type { Problem } from "../../diagnostics/problem.js";
import { everyNode, type FilledElement, isLeaf, type Node } from "../../parser/tree.js";
import { type Call, type Path, tagsIn } from "../../scanner/tokens.js";
import { camelCase } from "../../shapes/names.js";
import type { FillerType, Shape, Table, ValueType } from "../../shapes/shape.js";
import type { BlockNames, BoundFill, BoundScope } from "./bindings.js";
import { type FoundPresenter, findPresenter } from "./scopes.js";
import { blockNames, itemNames } from "./singular.js";

export interface FillPlan {
  readonly names: BlockNames;
  /** None if nothing in the element could use one. */
  readonly found: FoundPresenter | undefined;
  readonly test: BoundFill["test"];
}

export function planFill(
  call: Call,
  element: FilledElement,
  type: FillerType | undefined,
  parent: BoundScope,
  outside: Table<Shape | null> | undefined,
): FillPlan | Problem {
  const { choice, setters, empty, name } = element;
  const leaf = isLeaf(element);
  const names = blockNames(call.name, true);
  if (name === "script" || (leaf && setters.length === 0)) return { names, found: undefined, test: "always" };

  let found: FoundPresenter | Problem | undefined = findPresenter(names, parent, outside, openedType(type, leaf));
  if ("code" in found) return found;
  if (type && isBare(type, leaf) && found.origin === "dynamic" && parent.origin !== "dynamic") found = undefined;

  // `<li data-fill="tags"><a data-fill="tag">` prints its item itself. An element with no content does so in an attribute.
  if (usesItem(empty ? setters : choice.otherwise, names)) return { names, found, test: "never" };
  if (!found) return { names, found, test: "always" };
  if (leaf) return { names, found, test: "content" };
  if (found.origin === "dynamic") return { names, found, test: "scalar" };
  return { names, found, test: found.shape.kind === "scalar" ? "always" : "never" };
}

/**
 * Returns the type of the scope. A function or a single scalar offers no names, so a union with them is decided during
 * the render.
 */
export function openedType(type: FillerType | undefined, leaf: boolean): ValueType | undefined {
  return !type || type.edits || (type.single && isScalarType(type.values, leaf)) ? undefined : type.values;
}

/** Whether it never offers a name. */
function isBare({ values, list }: FillerType, leaf: boolean): boolean {
  return !values || (!list && isScalarType(values, leaf));
}

function isScalarType(type: ValueType | undefined, leaf: boolean): boolean {
  const shape = type?.shape;
  return shape === "model" ? leaf && type?.printable === true : shape?.kind === "scalar";
}

function usesItem(nodes: readonly Node[], names: BlockNames): boolean {
  const own = [names.keys[0], ...itemNames(names).flatMap((item) => [item, `${item}Counter`])];
  const usesOwn = ({ via, call: last }: Path): boolean => {
    const call = via[0] ?? last;
    return (
      (call.identifier === undefined && own.includes(camelCase(call.name))) || tagsIn(last.attributes).some(usesOwn)
    );
  };
  return everyNode(nodes).some((node) =>
    "call" in node ? usesOwn(node) : node.type === "render" && tagsIn(node.attributes).some(usesOwn),
  );
}

/** Returns the problem if a void element's value must be content or, under `strict`, could be content. */
export function checkVoid(
  { name }: Call,
  element: FilledElement,
  test: BoundFill["test"],
  type: FillerType | undefined,
  strict: boolean,
): Problem | undefined {
  if (!element.empty || test !== "always" || (type && !type.values)) return undefined;
  const shape = type?.values?.shape;
  if (shape === "model" || (shape && shape.kind !== "unknown")) return voidFill(element.name);
  return strict ? uncheckedVoid(element.name, name) : undefined;
}
