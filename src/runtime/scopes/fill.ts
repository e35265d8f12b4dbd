// What generated code calls for `data-fill`, where the value decides what becomes of an element.
import { unknownComponent } from "../../diagnostics/catalogue/binding.js";
import { editInPlaceOfScope, voidFill } from "../../diagnostics/catalogue/fill.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject, isPresenter } from "../../shapes/brand.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { each, isCollection } from "../blocks.js";
import { type Edit, type Layout, printEdited } from "../edit.js";
import type { Invoke, Step } from "../writer.js";
import { isPromise, type Writer } from "../writer.js";
import { isScalar } from "./items.js";
import { type BlockNames, DynamicScope, type Lookup, openScope } from "./lookup.js";

/** What is fixed about an element with `data-fill`. */
export interface Filled {
  readonly layout: Layout;
  /** The escaper of its content. */
  readonly print: Step;
  /** A script's list is data, and repeats nothing. */
  readonly once?: boolean;
  /** The name of its component, if that must give something to open, and so no function. */
  readonly opens?: string;
}

/** Calls `item(value, out, writer, counter, ...captured)` for each item of a list, or once with the counter 0. */
export function fill(
  value: unknown,
  out: string,
  writer: Writer,
  element: Filled,
  item: Step,
  ...captured: unknown[]
): string {
  if (isPromise(value)) return writer.wait(value, out, fill, element, item, ...captured);
  if (element.once || !isList(value)) return fillOne(value, out, writer, 0, element, item, ...captured);
  return each(value, out, writer, fillOne, undefined, element, item, ...captured);
}

/** The same for one item, or for a value that is no list. */
export function fillOne(
  value: unknown,
  before: string,
  writer: Writer,
  counter: number,
  element: Filled,
  item: Step,
  ...captured: unknown[]
): string {
  if (isPromise(value)) return writer.wait(value, before, fillOne, counter, element, item, ...captured);
  if (value === null || value === undefined) return before;
  const { layout, print, opens } = element;
  const out = counter > 1 && layout.between ? before + layout.between : before;
  if (typeof value !== "function") return (item as Invoke)(value, out, writer, counter, ...captured);
  if (opens) throw new LecternError(editInPlaceOfScope(opens));
  const edit = (markup: string, rest: string, later: Writer): string =>
    printEdited(markup, rest, later, value as Edit, layout, print);
  return writer.filter(value, out, edit, item, counter, ...captured);
}

function hasText(value: object): boolean {
  return typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || (isCollection(value) && !(value instanceof Map) && !hasText(value));
}

/** Whether a value is printed, and not opened, in an element that holds only sample text. */
export function isContent(value: unknown): boolean {
  if (isScalar(value) || Array.isArray(value)) return true;
  return typeof value === "object" && !isPlainObject(value) && !isPresenter(value) && hasText(value as object);
}

/** The escaper of the content of an element that can have none. */
export function noContent(_value: unknown, _out: string, _writer: Writer, element: string): never {
  throw new LecternError(voidFill(element));
}

/** The names of a block, with those that it has when its value is no list. */
export interface FillNames extends BlockNames {
  readonly single: BlockNames;
  /** Whether the element holds only sample text. */
  readonly leaf: boolean;
}

const NO_NAMES = {};

/** As `openScope`. A function, and a scalar that is no item of a list, offer no names. */
export function openFill(
  item: unknown,
  count: number,
  writer: Writer,
  names: FillNames,
  parent: object,
  fallback?: PresenterClass,
): DynamicScope {
  if (typeof item !== "function" && !(count === 0 && names.leaf && isContent(item))) {
    const scope = openScope(item, count, writer, count ? names : names.single, parent, fallback);
    if (count > 0 || scope.kind !== "scalar") return scope;
  }
  const outer = parent instanceof DynamicScope ? parent : undefined;
  return new DynamicScope(NO_NAMES, "scalar", outer, () => (outer ? outer.props : parent));
}

/** The nearest of a run of dynamic scopes that has the name. */
export function holder(lookup: Lookup, innermost: DynamicScope): DynamicScope | undefined {
  let scope: DynamicScope | undefined = innermost;
  while (scope && !lookup.isIn(scope)) scope = scope.outer;
  return scope;
}

/** The value of a name, looked up from a dynamic scope outwards. */
export function outwards(lookup: Lookup, innermost: DynamicScope): unknown {
  const scope = holder(lookup, innermost);
  if (scope) return lookup.get(scope);
  // The error, or the `false` of a conditional, is that of the nearest scope that has names at all.
  for (let other: DynamicScope | undefined = innermost; other; other = other.outer) {
    if (other.presenter !== NO_NAMES) return lookup.get(other);
  }
  throw new LecternError(unknownComponent("The presenter", lookup.usage.name));
}
