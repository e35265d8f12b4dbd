// Only modules built in format 1 import these, so their names and parameters can never change. They are implemented
// with the current scopes, so that each rule exists only once.

import { invalidPresenter } from "../diagnostics/catalogue/binding.js";
import { LecternError } from "../diagnostics/errors.js";
import type { PresenterClass } from "../shapes/shape.js";
import { declared } from "../shapes/statics.js";
import { fillScope } from "./scopes/fill.js";
import { expectKind, kindOfItem, openItem } from "./scopes/items.js";
import type { Lookup } from "./scopes/lookup.js";
import { construct, setUp } from "./scopes/presenters.js";
import { objectScope } from "./scopes/root.js";
import { type ItemKind, Opening, Scope, ScopeMaker } from "./scopes/scope.js";
import type { Writer } from "./writer.js";

export { each, nestProps } from "./blocks.js";
export { fill, isContent } from "./scopes/fill.js";

interface Names {
  readonly keys: readonly string[];
  readonly item: string;
  /** For `data-fill`: whether the element holds only sample text. */
  readonly leaf?: boolean;
}

const makers = /* @__PURE__ */ new WeakMap<Names, [outside: PresenterClass | undefined, maker: ScopeMaker]>();

/** The scopes that stand for a block whose presenter was known when compiling. They only carry its props. */
const known = /* @__PURE__ */ new WeakSet<Scope>();

/** `parent` is a scope, or the props of a block that has none in this format. */
function open(names: Names, parent: object, fallback: PresenterClass | undefined): Opening {
  let entry = makers.get(names);
  if (!entry || entry[0] !== fallback)
    makers.set(names, (entry = [fallback, new ScopeMaker(names, undefined, fallback, openItem)]));
  const outer = parent instanceof Scope ? parent : objectScope(parent);
  if (outer !== parent) known.add(outer);
  return new Opening(entry[1], outer);
}

function withSetup(scope: Scope, { run }: Writer): Scope {
  return Object.assign(scope, { setup: () => scope.owner && setUp(scope.presenter, run) });
}

export function openScope(
  item: unknown,
  count: number,
  writer: Writer,
  names: Names,
  parent: object,
  fallback?: PresenterClass,
): Scope {
  return withSetup(open(names, parent, fallback).scopeOf(item, count, writer.context), writer);
}

export function openFill(...[item, count, writer, names, parent, fallback]: Parameters<typeof openScope>): Scope {
  return withSetup(fillScope(item, count, writer.context, open(names, parent, fallback), names.leaf), writer);
}

/** The number of scopes, from this one outwards, whose tags are looked up. */
function reachOf(scope: Scope | undefined): number {
  return scope && !known.has(scope) ? 1 + reachOf(scope.outer) : 0;
}

export function holder(lookup: Lookup, innermost: Scope): Scope | undefined {
  return lookup.holder(innermost, reachOf(innermost));
}

export function outwards(lookup: Lookup, innermost: Scope): unknown {
  return lookup.get(lookup.nearest(innermost, reachOf(innermost)));
}

export function expectItem(item: unknown, kind: ItemKind, name: string): void {
  expectKind(item, kindOfItem(item, name), kind, name);
}

/** Returns an object whose `Class` is called with `new`. */
export function makerOf(owner: PresenterClass, item?: string): { Class: unknown } {
  function Class(props: object, context: unknown): object {
    return construct(owner, props, context, item);
  }
  return { Class };
}

export function nestedClass(owner: PresenterClass, key: string): PresenterClass {
  const found = declared(owner, key);
  if (!found) throw new LecternError(invalidPresenter(owner.name, key));
  return found;
}
