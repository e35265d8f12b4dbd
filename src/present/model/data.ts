// `exposingAll`. Types are erased, so the fields are read from each model at run time.
import { unknownComponent } from "../../diagnostics/catalogue/binding.js";
import { LecternError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import type { Context } from "../../presenter/context.js";
import { camelCase, candidates, FALLBACK, reasonByName } from "../../shapes/names.js";
import { lineage } from "../members.js";
import { type ModelPresenterInstance, named, type Owner, ownerOf } from "./brand.js";

const DATA = /* @__PURE__ */ Symbol.for("lectern.data");

type Fields = Record<string | symbol, unknown>;

/** The names that a presenter forwards without an entry. */
export function dataFields(presenter: object): readonly string[] {
  return ((presenter as Fields)[DATA] as string[] | undefined) ?? [];
}

/** Adds a getter to the presenter for each name that it does not have yet. */
export function forwardData(presenter: object, source: object, names: Iterable<string>): void {
  const added = [...new Set(names)].filter((name) => !(name in presenter) && !reasonByName(name));
  for (const name of added) {
    const get = (): unknown => {
      const value = (source as Fields)[name];
      // A model's getter may return a function, which must stay hidden like a method.
      return typeof value === "function" ? undefined : value;
    };
    Object.defineProperty(presenter, name, { get, configurable: true });
  }
  Object.defineProperty(presenter, DATA, { value: [...dataFields(presenter), ...added], configurable: true });
}

/** Lists the model's own enumerable properties and its getters, without calling the getters. */
function* dataNames(model: object): Iterable<string> {
  for (const holder of lineage(model)) {
    for (const [name, { get, value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (holder === model ? enumerable && typeof value !== "function" : get) yield name;
    }
  }
}

export function exposeAll(base: Owner, except: readonly string[]): Owner {
  class Open extends base {
    constructor(props: object, context?: Context) {
      super(props, context);
      const names = [...dataNames(Object(this.model))].filter((name) => !except.includes(name));
      // `earlier` is reserved, but is not yet a property, so `forwardData` would not skip it.
      forwardData(
        this,
        Object(this.model),
        names.filter((name) => name !== "earlier"),
      );
    }
  }
  Object.defineProperty(Open.prototype, FALLBACK, { value: readData, writable: true, configurable: true });
  return named(Open, base.name);
}

/**
 * Reads a name that could not be checked at compile time. An unknown name in a conditional is false, as for a plain
 * object.
 */
export function readData(this: object, written: string): unknown {
  const predicate = written.endsWith("?");
  const { name, components } = ownerOf(this);
  const offered = dataFields(this).filter((field) => components?.includes(field) ?? true);
  const field = candidates(written.replace(/\?$/, ""), predicate).find((one) => offered.includes(one));
  if (field !== undefined) return (this as Fields)[field];
  if (predicate) return false;
  // With no model there are no names to check the tag against.
  if (((this as ModelPresenterInstance).model ?? null) === null) return null;
  throw new LecternError(unknownComponent(name, written, didYouMean(camelCase(written), offered)));
}
