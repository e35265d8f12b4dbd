// Wraps models in presenters.
import { listForOneModel, missingPresenter } from "../../diagnostics/catalogue/present.js";
import { describe } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import type { Context } from "../../presenter/context.js";
import { isPromise, silence } from "../../runtime/writer.js";
import { isPlainObject } from "../../shapes/brand.js";
import { FALLBACK } from "../../shapes/names.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { inherited } from "../../shapes/statics.js";
import { whole } from "../formatters/formatter.js";
import { expectArgument, isList, itemsOf } from "../values.js";
import { FIELDS, isModelPresenter, layersOf, type Owner, ownerOf } from "./brand.js";
import { findOwners, ownersOf } from "./find.js";
import type { ModelPresenter } from "./presenter.js";
import { stackOf } from "./stack.js";
import type { Found, ModelOf, Nullish, Stacked } from "./types.js";

type AnyClass = PresenterClass<ModelPresenter>;

/** The options of `present` and `presentEach`. */
export interface PresentOptions {
  /** The context of a view, or a part of one: `{ locale: "de" }`. */
  readonly context?: Partial<Context> | undefined;
  /** Props to pass with the model. */
  readonly props?: object | undefined;
  /** Keeps only these presenters, out of those that were named or found. */
  readonly only?: AnyClass | readonly AnyClass[] | undefined;
  /**
   * Receives the error for a model with no presenter, and the model is returned unchanged. By default, it is thrown.
   */
  readonly onMissing?: ((error: Error) => void) | undefined;
}

/** These options have overloads of their own, because the default `Options = object` leaves the callback untyped. */
interface Lenient extends PresentOptions {
  readonly onMissing: (error: Error) => void;
}

type Choice = AnyClass | readonly AnyClass[];

/** The result of `present`. `only` may remove some layers, and with `onMissing` the result may be the bare model. */
type Presented<P, Model, Options> =
  | (Options extends { readonly only: infer Only } ? Stacked<Only> : P)
  | (Options extends { readonly onMissing: object } ? Model : never)
  | Nullish<Model>;

/** Wraps a model in its presenter, and calls `onMissing` if the option `only` leaves none. */
export function present<
  const P extends Choice,
  Model extends ModelOf<Stacked<P>> | null | undefined,
  Options extends Lenient,
>(model: Model, presenter: P, options: Options & Exact<Options>): Presented<Stacked<P>, Model, Options>;
/** Wraps a model in the presenters that are found for it, and calls `onMissing` if there are none. */
export function present<Model, const Options extends Lenient>(
  model: Model,
  options: Options & Exact<Options>,
): Presented<Found<NonNullable<Model>>, Model, Options>;
/** Wraps a model in a presenter, or in a stack of presenters. Returns `null` if there is no model. */
export function present<
  const P extends Choice,
  Model extends ModelOf<Stacked<P>> | null | undefined,
  Options extends PresentOptions = object,
>(model: Model, presenter: P, options?: Options & Exact<Options>): Presented<Stacked<P>, Model, Options>;
/** Wraps a model in the presenters that its `presenterClass()` returns, or that are registered for its class. */
export function present<Model, const Options extends PresentOptions = object>(
  model: Model,
  options?: Options & Exact<Options> & NoList,
): Presented<Found<NonNullable<Model>>, Model, Options>;
export function present(model: unknown, second?: unknown, third?: PresentOptions): unknown {
  return presenterFor("present", second, third)(model);
}

/** Wraps each item of a list in its presenter, and calls `onMissing` if the option `only` leaves none. */
export function presentEach<
  const P extends Choice,
  Model extends ModelOf<Stacked<P>> | null | undefined,
  Options extends Lenient,
>(
  models: Iterable<Model> | null | undefined,
  presenter: P,
  options: Options & Exact<Options>,
): Presented<Stacked<P>, Model, Options>[];
/** Wraps each item of a list in the presenters that are found for it, and calls `onMissing` if there are none. */
export function presentEach<Model, const Options extends Lenient>(
  models: Iterable<Model> | null | undefined,
  options: Options & Exact<Options>,
): Presented<Found<NonNullable<Model>>, Model, Options>[];
/** Wraps each item of a list in a presenter, which also gets the item's position in a prop such as `userCounter`. */
export function presentEach<
  const P extends Choice,
  Model extends ModelOf<Stacked<P>> | null | undefined,
  Options extends PresentOptions = object,
>(
  models: Iterable<Model> | null | undefined,
  presenter: P,
  options?: Options & Exact<Options>,
): Presented<Stacked<P>, Model, Options>[];
/** Wraps each item of a list in the presenters that are found for it. */
export function presentEach<Model, const Options extends PresentOptions = object>(
  models: Iterable<Model> | null | undefined,
  options?: Options & Exact<Options> & NoList,
): Presented<Found<NonNullable<Model>>, Model, Options>[];
export function presentEach(
  models: Iterable<unknown> | null | undefined,
  second?: unknown,
  third?: PresentOptions,
): unknown[] {
  const presentOne = presenterFor("presentEach", second, third);
  return itemsOf(models, "The first argument of presentEach").map((model, index) => presentOne(model, index + 1));
}

type Exact<Options> = Record<Exclude<keyof Options, keyof PresentOptions>, never>;

/** Classes and arrays have a `length`, so this stops a presenter for the wrong model from being accepted as options. */
interface NoList {
  readonly length?: never;
}

type Present = (model: unknown, count?: number) => unknown;

function presenterFor(caller: string, second: unknown, third: PresentOptions | undefined): Present {
  const [given, options = {}] =
    isPlainObject(second) && !third ? [undefined, second as PresentOptions] : [second, third];
  checkOptionNames(caller, options, ["context", "props", "only", "onMissing"]);
  const { props = {}, onMissing } = options;
  expectArgument(typeof (onMissing ?? Object) === "function", "The option onMissing", "a function", onMissing);
  const chosen = given === undefined ? undefined : ownersOf(given, `The presenter for ${caller}`);
  const only = options.only && ownersOf(options.only, "The option only");
  const context = options.context && whole(options.context);
  return (model, count) => presentWith(model, { chosen, only, props, context, onMissing }, count);
}

export interface PresentSettings {
  readonly chosen: readonly Owner[] | undefined;
  readonly only?: readonly Owner[] | undefined;
  readonly props: object;
  readonly context: Context | undefined;
  readonly onMissing?: PresentOptions["onMissing"];
}

export function presentWith(given: unknown, settings: PresentSettings, count?: number): unknown {
  if (given === null || given === undefined) return null;
  silence(given);
  expectArgument(!isPromise(given), "A model", "awaited first", given);
  const { chosen, only, onMissing } = settings;
  const before = isModelPresenter(given) ? given : undefined;
  const model = before ? before.model : given;
  // A model that is already presented keeps its layers, its props and its context.
  const all = before ? [...layersOf(ownerOf(before)), ...(chosen ?? [])] : (chosen ?? findOwners(model));
  const owners = only ? all.filter((owner) => only.includes(owner)) : all;
  if (owners.length === 0) {
    const error = new LecternError(missingPresenter(describe(model)));
    if (!onMissing) throw error;
    onMissing(error);
    return model;
  }
  const misfit = isPlainList(model) && owners.find((owner) => presentsItems(owner, model));
  if (misfit) throw new LecternError(listForOneModel(misfit.name));
  const props = Object.assign({}, before?.props, settings.props) as Record<string, unknown>;
  for (const { _prop: prop } of owners) {
    if (prop === undefined) Object.assign(props, model);
    else props[prop] = model;
    if (prop !== undefined && count !== undefined) props[`${prop}Counter`] = count;
  }
  return new (stackOf(owners))(props, settings.context ?? before?.context);
}

/** An array, a set or a generator. A list with fields of its own, such as a page with a total, is a model. */
function isPlainList(model: unknown): model is object {
  if (!isList(model)) return false;
  const isIterator = typeof (model as Partial<Iterator<unknown>>).next === "function";
  return (Array.isArray(model) || model instanceof Set || isIterator) && Object.keys(model).every(isIndex);
}

/** A presenter may be written for a whole list. One that reads a field that the list lacks is meant for its items. */
function presentsItems(owner: Owner, list: object): boolean {
  const fields = inherited<string[]>(owner, FIELDS).flat();
  const exposesAll = FALLBACK in owner.prototype;
  return exposesAll || fields.some((field) => !(field in list) && !isIndex(field));
}

const isIndex = (key: string): boolean => /^\d+$/.test(key);
