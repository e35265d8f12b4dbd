import { needsViews } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Html } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";
import type { EachArguments, PartialArguments, PartialName } from "./register.js";

/** The values that belong to one request, such as the user. Add their types with `declare module "lectern"`. */
export interface Locals {
  [name: string]: unknown;
}

/** The app's helpers. Add their types with `declare module "lectern"`. */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their declarations into it
export interface Helpers {}

type TextValue = string | number | bigint | boolean | null | undefined;

/** The services that a presenter can use during a render, as `this.context`. */
export interface Context {
  /** Renders another view as a partial, with no layout. You can pass a `Presenter` instance instead of props. */
  render<Name extends string>(
    name: PartialName<Name>,
    ...rest: PartialArguments<Name, { readonly format?: Format | undefined }>
  ): Html;
  /** Returns whether a view with this name exists. If you pass a format, the view must have that format. */
  hasView(name: string, format?: Format): boolean;
  /**
   * Renders a partial once for each item. The partial gets the item as a prop named after the partial, and a counter.
   */
  renderEach<Name extends string>(name: PartialName<Name>, ...rest: EachArguments<Name>): Html;
  /** Adds to a content block, for a layout to print. */
  contentFor(name: string, value: unknown): void;
  /** Returns a content block. With no name, it returns the output of the view inside this layout. */
  content(name?: string): Html | undefined;
  /**
   * Translates a key. For a missing key it returns `fallback`, or throws if there is none. The result is `Html` if any
   * of the values is.
   */
  t(key: string, values?: Readonly<Record<string, TextValue>>, fallback?: string): string;
  t(key: string, values?: Readonly<Record<string, TextValue | Html>>, fallback?: string): string | Html;
  /** The format of the view that is being rendered. */
  readonly format: Format;
  readonly locals: Locals;
  readonly locale: string;
  /** The IANA time zone that formatters use. The default is UTC. */
  readonly timeZone?: string | undefined;
  readonly helpers: Helpers;
}

function unavailable(): never {
  throw new LecternError(needsViews());
}

/** The context of a presenter that is rendered without `createViews`. */
export const BARE_CONTEXT: Context = {
  render: unavailable,
  renderEach: unavailable,
  contentFor: unavailable,
  content: unavailable,
  hasView: unavailable,
  t: (_key: string, _values?: object, fallback?: string) => fallback ?? unavailable(),
  format: "html",
  locals: /* @__PURE__ */ Object.freeze({}),
  locale: "en",
  helpers: /* @__PURE__ */ Object.freeze({}),
};
