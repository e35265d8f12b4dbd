// The three kinds of block: conditionals, collections and contexts.

import { each, isTruthy, type wrap } from "../blocks.js";
import { isPromise, type Step, type Writer } from "../writer.js";
import type { counting } from "./position.js";
import { type Body, enter, Opening, type Scope, type ScopeMaker } from "./scope.js";

export function conditional(
  value: unknown,
  out: string,
  writer: Writer,
  scope: Scope,
  body: Body,
  otherwise: Body,
): string {
  if (isPromise(value)) return writer.wait(value, out, conditional, scope, body, otherwise);
  return (isTruthy(value) ? body : otherwise)(undefined, out, writer, scope.target, scope);
}

/**
 * Prints `body` in the scope of each item, or `otherwise` in the enclosing scope if there are none. `count` is passed
 * if a tag asks for the last item.
 */
export function collection(
  items: unknown,
  out: string,
  writer: Writer,
  outer: Scope,
  maker: ScopeMaker,
  body: Body,
  otherwise?: Body,
  count?: typeof counting,
): string {
  if (isPromise(items)) return writer.wait(items, out, collection, outer, maker, body, otherwise, count);
  const empty =
    otherwise && ((_: unknown, text: string, later: Writer) => otherwise(_, text, later, outer.target, outer));
  const opening = new Opening(maker, outer);
  return each(count ? count(items, opening) : items, out, writer, enter, empty, opening, body);
}

/** Prints `body` in the scope of one value. A function gets to wrap the block, and `print` escapes its result. */
export function context(
  value: unknown,
  out: string,
  writer: Writer,
  outer: Scope,
  maker: ScopeMaker,
  body: Body,
  otherwise: Body | undefined,
  wrapper: typeof wrap,
  print?: Step,
): string {
  if (isPromise(value)) return writer.wait(value, out, context, outer, maker, body, otherwise, wrapper, print);
  if (value === null || value === undefined) return otherwise?.(value, out, writer, outer.target, outer) ?? out;
  const opening = new Opening(maker, outer);
  if (typeof value === "function") return wrapper(value as never, out, writer, print, enter, 0, opening, body);
  return enter(value, out, writer, 0, opening, body);
}
