import { needsViews } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Html } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";

/** A request's own values, such as the user. Add their types with `declare module "lectern"`. */
export interface Locals {
  [name: string]: unknown;
}

/** The app's helpers. Add their types with `declare module "lectern"`. */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their declarations into it
export interface Helpers {}

type TextValue = string | number | bigint | boolean | null | undefined;

/** The services that a presenter gets from the render that it is part of. */
export interface Context {
  /** Renders another view as a partial, with no layout. In place of props it takes a `Presenter`, and uses that as it is. */
  render(name: string, props?: object, options?: { readonly format?: Format | undefined }): Html;
  /** Whether there is a view of that name: in the format, if one is given. */
  hasView(name: string, format?: Format): boolean;
  /** Renders a partial for each item, which it gets under the partial's name, with a counter. */
  renderEach(name: string, items: Iterable<unknown> | AsyncIterable<unknown> | null | undefined, props?: object): Html;
  /** Adds to a content block, for a layout to print. */
  contentFor(name: string, value: unknown): void;
  /** A content block or, with no name, the view inside this layout. */
  content(name?: string): Html | undefined;
  /** Translates a key. One that is missing gives `fallback`, or else an error. The result is Html if a value is. */
  t(key: string, values?: Readonly<Record<string, TextValue>>, fallback?: string): string;
  t(key: string, values?: Readonly<Record<string, TextValue | Html>>, fallback?: string): string | Html;
  /** The format of the view that is being rendered. */
  readonly format: Format;
  readonly locals: Locals;
  readonly locale: string;
  /** An IANA time zone, for formatters. Without one they use UTC. */
  readonly timeZone?: string | undefined;
  readonly helpers: Helpers;
}

function unavailable(): never {
  throw new LecternError(needsViews());
}

/** What a presenter has outside views. */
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
