// What marks a model presenter and its class. The symbols are registered, as loaders may copy the package.
import { notAModelPresenter } from "../../diagnostics/catalogue/present.js";
import { describe } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Context } from "../../presenter/context.js";
import { type PresenterReference, presenterIn } from "../../shapes/statics.js";

export const MODEL_PRESENTER: unique symbol = /* @__PURE__ */ Symbol.for("lectern.modelPresenter");
/** The names of the entries that one class adds. */
export const ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for("lectern.entries");
/** The fields of the model that those entries read. */
export const FIELDS: unique symbol = /* @__PURE__ */ Symbol.for("lectern.fields");
/** For a stack, the class of each layer. */
export const LAYERS: unique symbol = /* @__PURE__ */ Symbol.for("lectern.layers");

/** A model presenter, as the code that is common to all of them sees it. */
export interface Instance {
  readonly model: unknown;
  readonly props: object;
  readonly context: Context;
  readonly earlier?: object | undefined;
  toJSON(): Record<string, unknown>;
  renderAs(name: string, props?: object): unknown;
}

export interface Statics {
  readonly name: string;
  /** The prop that holds the model. Each `new` reads it, and V8 folds a plain name where it would look a symbol up. */
  readonly _prop?: string | undefined;
  readonly [LAYERS]?: readonly Owner[];
  readonly json?: readonly string[];
  readonly components?: readonly string[];
}

export interface Owner extends Statics {
  new (props: object, context?: Context): Instance;
  readonly prototype: Instance;
}

export function isModelPresenter(value: unknown): value is Instance {
  return (value as { [MODEL_PRESENTER]?: true } | null | undefined)?.[MODEL_PRESENTER] === true;
}

export function ownerOf(presenter: object): Owner {
  return presenter.constructor as Owner;
}

/** The classes of a stack, the earliest first, or the class alone. */
export function layersOf(owner: Owner): readonly Owner[] {
  return owner[LAYERS] ?? [owner];
}

/** The class that `reference` is or gives, which must be one of a model presenter. */
export function expectOwner(reference: unknown, what: string): Owner {
  const found = presenterIn({ reference: reference as PresenterReference }, "reference");
  if (isModelPresenter(found?.prototype)) return found as unknown as Owner;
  throw new LecternError(notAModelPresenter(what, found ? found.name : describe(reference)));
}

/** Generated classes take the name of what they stand for, which is the one that messages should give. */
export function named<Class extends object>(owner: Class, name: string): Class {
  return Object.defineProperty(owner, "name", { value: name });
}
