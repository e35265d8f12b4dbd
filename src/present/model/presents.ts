// `presents(…).exposing({…})`: builds a presenter class from a table of entries.
import { reservedEntry } from "../../diagnostics/catalogue/present.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import { isPlainObject } from "../../shapes/brand.js";
import { camelCase, reasonByName, variantOf } from "../../shapes/names.js";
import { COMPONENT, type Component, type Parameter } from "../../shapes/shape.js";
import type { PresenterReference } from "../../shapes/statics.js";
import type { Overrides } from "../formatters/formatter.js";
import { expectArgument } from "../values.js";
import { ENTRIES, expectOwner, FIELDS, type ModelPresenterInstance, named, type Owner } from "./brand.js";
import { exposeAll } from "./data.js";
import { type EntryPlan, planOf } from "./entries.js";
import { ModelPresenter } from "./presenter.js";
import type { PresentsClass } from "./types.js";

/**
 * Returns a base class for presenters of a `Model`, which they receive in the prop named `prop`.
 * With no argument, the model is the props object, so each entry of the table presents one prop.
 */
export function presents<Props extends object>(): PresentsClass<Props, Props>;
export function presents<Model, Props extends object = Readonly<Record<string, unknown>>>(
  prop: keyof Props & string,
): PresentsClass<Model, Props>;
export function presents(prop?: string): unknown {
  const fits = prop === undefined || (typeof prop === "string" && prop !== "" && prop !== "__proto__");
  expectArgument(fits, "The argument of presents", "the name of a prop", prop);
  return Object.assign(subclass(ModelPresenter as unknown as Owner), {
    _prop: prop,
    exposing,
    exposingAll,
    extending,
  });
}

function subclass(base: Owner): Owner {
  return named(class extends base {}, base.name);
}

function extending(this: Owner, base: unknown): Owner {
  return Object.assign(subclass(expectOwner(base, "The argument of extending")), { _prop: this._prop });
}

function exposingAll(this: Owner, options: { readonly except?: readonly string[] } = {}): Owner {
  checkOptionNames("exposingAll", options, ["except"]);
  const { except = [] } = options;
  expectArgument(Array.isArray(except), "The option except", "an array of names", except);
  return exposeAll(this, [...except]);
}

function exposing(this: Owner, table: unknown, options: { readonly prefix?: string } = {}): Owner {
  expectArgument(isPlainObject(table), "The first argument of exposing", "a plain object", table);
  checkOptionNames("exposing", options, ["prefix"]);
  const { prefix = "" } = options;
  expectArgument(typeof prefix === "string", "The option prefix", "text", prefix);
  const owner = subclass(this);
  const names: string[] = [];
  const fields: string[] = [];
  const presenters: Record<string, PresenterReference> = {};
  for (const [key, entry] of Object.entries(table)) {
    const name = prefix ? prefix + key.charAt(0).toUpperCase() + key.slice(1) : key;
    const isOurs = name === "model" || name === "earlier" || Object.hasOwn(ModelPresenter.prototype, name);
    const reason = reasonByName(name) ?? (isOurs ? "a member of every model presenter" : undefined);
    if (reason) throw new LecternError(reservedEntry(name, reason));
    const plan = planOf(name, key, entry);
    defineEntry(owner.prototype, name, plan);
    names.push(name);
    fields.push(plan.field);
    // Blocks look their presenters up in camelCase.
    if (plan.presenter) presenters[camelCase(name)] = plan.presenter;
  }
  return Object.assign(owner, { [ENTRIES]: names, [FIELDS]: fields, presenters });
}

function defineEntry(prototype: object, name: string, { forwards, read, styles }: EntryPlan): void {
  const get = forwards === undefined ? computed(read) : forwarded(forwards, read);
  Object.defineProperty(prototype, name, { get, configurable: true });
  if (forwards !== undefined) Object.assign(get, { [COMPONENT]: { field: forwards } });
  if (!styles) return;
  const keys = new Map<string, Parameter>([["orElse", { required: false }]]);
  if (styles.length > 0) keys.set("style", { required: false, choices: styles });
  const component: Component = { variant: { attributes: { required: false, keys } } };
  Object.assign(get, { [COMPONENT]: component });
  const value = function (this: ModelPresenterInstance, overrides: Overrides): unknown {
    return read(this, overrides);
  };
  Object.defineProperty(prototype, variantOf(name), { value, writable: true, configurable: true });
}

function computed(read: EntryPlan["read"]): (this: ModelPresenterInstance) => unknown {
  return function () {
    return read(this);
  };
}

/** The most common entry. It is kept short so that V8 inlines it, and leaves a model's method to `read`. */
function forwarded(field: string, read: EntryPlan["read"]): (this: ModelPresenterInstance) => unknown {
  return function () {
    const model = this.model as Record<string, unknown> | null | undefined;
    const value = model === null ? null : model?.[field];
    return typeof value === "function" ? read(this) : value;
  };
}
