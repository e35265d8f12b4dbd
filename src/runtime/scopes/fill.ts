// Runs `data-fill`, where the value decides what happens to an element.

import { editInPlaceOfScope, voidFill } from "../../diagnostics/catalogue/fill.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject, isPresenter } from "../../shapes/brand.js";
import { each, isCollection } from "../blocks.js";
import { type Edit, type ElementSpacing, printEdited } from "../edit.js";
import type { Invoke, Step } from "../writer.js";
import { isPromise, type Writer } from "../writer.js";
import { isScalar, NO_NAMES } from "./items.js";
import { counting } from "./position.js";
import { type Body, Opening, runIn, Scope, type ScopeMaker } from "./scope.js";

/** What the compiler knows about an element with `data-fill`. */
export interface FilledPlan {
  readonly layout: ElementSpacing;
  /** Set for a script, where a list is data and does not repeat the element. */
  readonly once?: boolean;
  /** The name of its component, if that must return a value to open rather than a function. */
  readonly opens?: string | undefined;
  /** Whether it holds only sample text. */
  readonly leaf?: boolean;
  /** Whether it only encloses the requested fragment, so that the element itself is not printed. */
  readonly passage?: boolean;
}

export interface Filled extends FilledPlan {
  /** The escaper of its content. */
  readonly print: Step;
}

/**
 * When the value of a `data-fill` replaces the element's content. `always`: for any value. `content`: unless it is an
 * object to open. `scalar`: if it opened a scalar's scope. A function never replaces the content.
 */
export type ContentTest = "always" | "content" | "scalar";

export function replacesContent({ item, kind }: Scope, test: ContentTest): boolean {
  return test === "content" ? isContent(item) : typeof item !== "function" && (test === "always" || kind === "scalar");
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

/** Like `fill`, for one item or for a value that is not a list. */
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

/** The escaper for the content of a void element. */
export function noContent(_value: unknown, _out: string, _writer: Writer, element: string): never {
  throw new LecternError(voidFill(element));
}

/** The scope of a value that offers no components. It only holds the value. */
function bareScope(item: unknown, count: number, outer: Scope): Scope {
  return new Scope(NO_NAMES, undefined, NO_NAMES, "scalar", outer, undefined, item, count);
}

/**
 * The scope of an element's value. `leaf` means that the element holds only sample text. Where tags are
 * looked up during the render, a function and a scalar that is not an item of a list offer no components.
 */
export function fillScope(item: unknown, count: number, context: unknown, opening: Opening, leaf = false): Scope {
  if (opening.maker.plan.members) return opening.scopeOf(item, count, context);
  if (typeof item !== "function" && !(count === 0 && leaf && isContent(item))) {
    const scope = opening.scopeOf(item, count, context);
    if (count > 0 || scope.kind !== "scalar") return scope;
  }
  return bareScope(item, count, opening.outer);
}

/** Prints an element once for its value, or once for each item. Without a `maker`, nothing in it uses a component of the value. */
export function fillElement(
  value: unknown,
  out: string,
  writer: Writer,
  outer: Scope,
  element: Filled,
  maker: ScopeMaker | undefined,
  body: Body,
): string {
  if (isPromise(value)) return writer.wait(value, out, fillElement, outer, element, maker, body);
  const opening = maker && new Opening(maker, outer);
  const items = opening?.maker.plan.readsLast && isList(value) ? counting(value, opening) : value;
  return fill(items, out, writer, element, enterFill, outer, element, opening, body);
}

/** Whether an item of a list opens a scope as an item of a collection would. */
export function isOpenable(item: unknown): boolean {
  return typeof item === "object" && item !== null && !isPromise(item);
}

/** Prints the element once, for a value that is not null. */
export function enterFill(
  item: unknown,
  out: string,
  writer: Writer,
  count: number,
  outer: Scope,
  element: Filled,
  opening: Opening | undefined,
  body: Body,
): string {
  const scope = opening ? fillScope(item, count, writer.context, opening, element.leaf) : bareScope(item, count, outer);
  return element.passage && typeof item === "function" ? out : runIn(scope, out, writer, body);
}

/** Prints one attribute, unless its value is null. */
export function fillAttribute(value: unknown, out: string, writer: Writer, outer: Scope, body: Body): string {
  if (isPromise(value)) return writer.wait(value, out, fillAttribute, outer, body);
  return value === null || value === undefined ? out : runIn(bareScope(value, 0, outer), out, writer, body);
}
