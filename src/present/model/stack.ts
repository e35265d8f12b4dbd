// Several presenters on one model. Each layer is an instance of its own class, so `#private` and `super` work in it.
import type { Context } from "../../presenter/context.js";
import { isPromise } from "../../runtime/writer.js";
import { FALLBACK, reasonByName } from "../../shapes/names.js";
import { shapeOfClass } from "../../shapes/reflect.js";
import { COMPONENT } from "../../shapes/shape.js";
import { presentersOf } from "../../shapes/statics.js";
import { lineage } from "../members.js";
import { LAYERS, layersOf, type ModelPresenterInstance, named, type Owner } from "./brand.js";
import { dataFields, forwardData, readData } from "./data.js";

type Layer = ModelPresenterInstance & { earlier: Record<string, unknown> };
type Method = (this: unknown, ...parameters: unknown[]) => unknown;

const stacks = new WeakMap<Owner, WeakMap<Owner, Owner>>();

/** Combines one or more classes into one. A class is skipped if another of them extends it. */
export function stackOf(owners: readonly Owner[]): Owner {
  if (owners.length === 1) return owners[0] as Owner;
  const distinct = [...new Set(owners)].filter((one) => !owners.some((other) => other.prototype instanceof one));
  return distinct.reduce((below, top) => {
    const known = stacks.get(below) ?? new WeakMap<Owner, Owner>();
    const stack = known.get(top) ?? makeStack(below, top);
    stacks.set(below, known.set(top, stack));
    return stack;
  });
}

/** The stack extends its top layer, so that a template compiled for that class accepts it. */
function makeStack(below: Owner, top: Owner): Owner {
  class Stack extends top {
    static override readonly [LAYERS] = [...layersOf(below), top];
    static readonly presenters = { ...presentersOf(below), ...presentersOf(top) };

    constructor(props: object, context?: Context) {
      super(props, context);
      const earlier = new below(props, context);
      Object.defineProperty(this, "earlier", { value: earlier });
      if (FALLBACK in earlier) forwardData(this, earlier, dataFields(earlier));
    }
  }
  const forwarded = forwardMembers(Stack.prototype, below);
  if (top.components) Object.defineProperty(Stack, "components", { value: [...top.components, ...forwarded] });
  if ("setup" in below.prototype) define(Stack.prototype, "setup", setupOf(top));
  return named(Stack, `${below.name} + ${top.name}`);
}

/** Forwards the members that the top layer lacks. Returns the names of those that are components. */
function forwardMembers(prototype: object, below: Owner): string[] {
  const { components } = shapeOfClass(below);
  const forwarded: string[] = [];
  for (const holder of lineage(below.prototype)) {
    for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const component = components.get(name);
      // A member that is hidden from templates is forwarded only if its name is reserved, which hides it here too.
      const isHook = reasonByName(name) !== undefined && (get !== undefined || typeof value === "function");
      if (name in prototype || !(component || isHook)) continue;
      if (component) forwarded.push(name);
      const forward = Object.assign(forwarder(name, get !== undefined), {
        [COMPONENT]: component && { ...component, field: undefined },
      });
      if (get) Object.defineProperty(prototype, name, { get: forward, configurable: true });
      else define(prototype, name, name === FALLBACK ? readData : forward);
    }
  }
  return forwarded;
}

function forwarder(name: string, isGetter: boolean): (this: Layer, ...parameters: unknown[]) => unknown {
  return function (...parameters) {
    const member = this.earlier[name];
    return isGetter ? member : (member as Method).apply(this.earlier, parameters);
  };
}

/** Sets up each layer, the earliest first. */
function setupOf(top: Owner): (this: Layer) => unknown {
  const own = (top.prototype as { setup?: Method }).setup;
  return function () {
    const ready = (this.earlier.setup as Method).call(this.earlier);
    return isPromise(ready) ? ready.then(() => own?.call(this)) : own?.call(this);
  };
}

function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}
