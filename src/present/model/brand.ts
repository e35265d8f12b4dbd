// Identifies model presenters and their classes. The symbols are global, because a loader may copy the package.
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

/** The members that every model presenter has. */
export interface ModelPresenterInstance {
  readonly model: unknown;
  readonly props: object;
  readonly context: Context;
  readonly earlier?: object | undefined;
  toJSON(): Record<string, unknown>;
  renderAs(name: string, props?: object): unknown;
}

export interface Statics {
  readonly name: string;
  /**
   * The prop that holds the model. It is not a symbol, because every constructor call reads it and V8 is faster with a
   * name.
   */
  readonly _prop?: string | undefined;
  readonly [LAYERS]?: readonly Owner[];
  readonly json?: readonly string[];
  readonly components?: readonly string[];
}

export interface Owner extends Statics {
  new (props: object, context?: Context): ModelPresenterInstance;
  readonly prototype: ModelPresenterInstance;
}

export function isModelPresenter(value: unknown): value is ModelPresenterInstance {
  return (value as { [MODEL_PRESENTER]?: true } | null | undefined)?.[MODEL_PRESENTER] === true;
}

export function ownerOf(presenter: object): Owner {
  return presenter.constructor as Owner;
}

/** Returns the classes of a stack, earliest first. Any other class is its own only layer. */
export function layersOf(owner: Owner): readonly Owner[] {
  return owner[LAYERS] ?? [owner];
}

/** Resolves a class, or a function that returns one. Throws unless it is a model presenter's class. */
export function expectOwner(reference: unknown, what: string): Owner {
  const found = presenterIn({ reference: reference as PresenterReference }, "reference");
  if (isModelPresenter(found?.prototype)) return found as unknown as Owner;
  throw new LecternError(notAModelPresenter(what, found ? found.name : describe(reference)));
}

/** Names a generated class, so that error messages show a name that the user knows. */
export function named<Class extends object>(owner: Class, name: string): Class {
  return Object.defineProperty(owner, "name", { value: name });
}
