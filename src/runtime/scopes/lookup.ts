// Tags in a block whose presenter is not known when compiling. They are looked up, and checked, during the render.

import { noPresenterHint, scalarHint, shareHint, unknownComponent } from "../../diagnostics/catalogue/binding.js";
import { describe, itemNeedsPresenter } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Problem } from "../../diagnostics/problem.js";
import { candidates, FALLBACK } from "../../shapes/names.js";
import { inheritsGetter, shapeOfClass, shapeOfObject } from "../../shapes/reflect.js";
import { explainMissing, isShared, type Resolved, resolve, type Usage } from "../../shapes/resolve.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { NO_NAMES } from "./items.js";
import type { Scope } from "./scope.js";

type Properties = Record<string, unknown>;

/** One such tag. */
export class Lookup {
  readonly #members: readonly string[];
  readonly #bare: boolean;
  #lastIndex = 0;
  readonly #byClass = new WeakMap<object, Resolved | null>();
  readonly #sharedBy = new WeakMap<object, boolean>();

  /** With `conditional`, a key that a plain object lacks counts as false. */
  constructor(
    readonly usage: Usage,
    readonly conditional: boolean,
    readonly presenterFile?: string,
  ) {
    // V8 does not hash a string again once it has been used as a key.
    this.#members = Object.keys(
      Object.fromEntries(candidates(usage.name, usage.predicate).map((name) => [name, true])),
    );
    this.#bare = usage.identifier === undefined && usage.attributes.length === 0;
  }

  /** Calls or reads the component. `values` are those of the tag's bound attributes. */
  get(scope: Scope, values?: Properties): unknown {
    const presenter = scope.presenter as Properties;
    if (scope.owner) {
      const resolved = this.#inClass(scope.owner);
      const isSure = resolved && (resolved.member !== FALLBACK || this.isIn(scope) || !this.#sharer(scope));
      return isSure ? this.#invoke(presenter, resolved, values) : this.#missing(scope, values);
    }
    const member = this.#inObject(scope);
    if (member === undefined) return this.#missing(scope, values);
    const value = presenter[member];
    if (this.#bare && typeof value !== "function") return value;
    const resolved = resolve(shapeOfObject(presenter), this.usage) as Resolved;
    return this.#bare && !resolved.parameters ? value : this.#invoke(presenter, resolved, values);
  }

  isIn(scope: Scope): boolean {
    if (!scope.owner) return (this.#bare || scope.kind !== "scalar") && this.#inObject(scope) !== undefined;
    const resolved = this.#inClass(scope.owner);
    // A class that forwards all of its model's fields defines them on each instance.
    return resolved?.member === FALLBACK
      ? this.#members.some((member) => member in scope.presenter)
      : resolved !== null;
  }

  /** The scope that has the component: this one or one that shares it, or else the first of `reach` scopes outwards. */
  holder(innermost: Scope, reach?: number): Scope | undefined {
    if (reach === undefined) return this.isIn(innermost) ? innermost : this.#sharer(innermost);
    let scope: Scope | undefined = innermost;
    for (let left = reach; scope && left > 0; left--, scope = scope.outer) if (this.isIn(scope)) return scope;
    return undefined;
  }

  /** Like `holder`. If no scope has the component, it returns the first that has any names, for the error message. */
  nearest(innermost: Scope, reach: number): Scope {
    let scope = this.holder(innermost, reach) ?? innermost;
    while (scope.presenter === NO_NAMES && scope.kind !== "model" && scope.outer) scope = scope.outer;
    return scope;
  }

  #sharer(innermost: Scope): Scope | undefined {
    for (let scope = innermost.outer; scope; scope = scope.outer) {
      const { owner } = scope;
      if (!owner || !("shared" in owner)) continue;
      if (!this.#sharedBy.has(owner)) this.#sharedBy.set(owner, isShared(shapeOfClass(owner), this.usage));
      if (this.#sharedBy.get(owner)) return scope;
    }
    return undefined;
  }

  #missing(scope: Scope, values: Properties | undefined): unknown {
    const sharer = this.#sharer(scope);
    if (sharer) return this.get(sharer, values);
    if (this.conditional && scope.kind === "object") return false;
    throw new LecternError(this.#explain(scope));
  }

  #explain({ presenter, owner, kind, item, count, opening, outer }: Scope): Problem {
    const { usage } = this;
    if (kind === "model") return itemNeedsPresenter(describe(item), opening?.nameFor(count as number) ?? "");
    for (let scope = outer; scope && !owner; scope = scope.outer) {
      const resolved = scope.owner && this.#inClass(scope.owner);
      if (!scope.owner || !resolved || resolved.member === FALLBACK) continue;
      return unknownComponent("The item", usage.name, shareHint(scope.owner.name, resolved.member));
    }
    if (kind === "scalar") return unknownComponent("A scalar", usage.name, scalarHint(Object.keys(presenter)));
    if (owner) return explainMissing(shapeOfClass(owner, presenter), usage);
    return explainMissing(shapeOfObject(presenter), usage, outer ? undefined : noPresenterHint(this.presenterFile));
  }

  #invoke(
    presenter: Properties,
    { member, component, parameters, mismatches: [mismatch] }: Resolved,
    values?: Properties,
  ): unknown {
    if (mismatch) throw new LecternError(mismatch.problem);
    if (!parameters) return (component.exposed ? (presenter.props as Properties) : presenter)[member];
    const attributes = (entries: readonly (readonly [string, string])[]): object =>
      Object.fromEntries(
        entries.map(([key, text], index) => {
          const written = this.usage.attributes[index];
          return [key, written?.bound ? values?.[written.name] : text];
        }),
      );
    const all = parameters.map((value) => (typeof value === "object" ? attributes(value) : value));
    return (presenter[member] as (...values: unknown[]) => unknown)(...all);
  }

  /** Items tend to have the same keys in the same order, so checking the previous item's index is much faster. */
  #inObject(scope: Scope): string | undefined {
    const { presenter } = scope;
    scope.keys ??= Object.keys(presenter);
    for (const member of this.#members) {
      if (scope.keys[this.#lastIndex] === member) return member;
      if (Object.prototype.propertyIsEnumerable.call(presenter, member)) {
        this.#lastIndex = Math.max(scope.keys.indexOf(member), 0);
        return member;
      }
      // Only the props of a view can be an instance of a class that is not a presenter.
      if (!scope.outer && inheritsGetter(presenter, member)) return member;
    }
    return undefined;
  }

  #inClass(owner: PresenterClass): Resolved | null {
    let resolved = this.#byClass.get(owner);
    if (resolved === undefined) {
      resolved = resolve(shapeOfClass(owner), this.usage) ?? null;
      this.#byClass.set(owner, resolved);
    }
    return resolved;
  }
}
