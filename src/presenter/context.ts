import { needsViews } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Html } from "../runtime/html.js";

/** A request's own values, such as the user. Add their types with `declare module "lectern"`. */
export interface Locals {
  [name: string]: unknown;
}

/** The app's helpers. Add their types with `declare module "lectern"`. */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their declarations into it
export interface Helpers {}

/** The services that a presenter gets from the render that it is part of. */
export interface Context {
  /** Renders another view as a partial, with no layout. */
  render(name: string, props?: object): Html;
  /** Renders a partial for each item, which it gets under the partial's name, with a counter. */
  renderEach(name: string, items: Iterable<unknown> | AsyncIterable<unknown> | null | undefined, props?: object): Html;
  /** Adds to a content block, for a layout to print. */
  contentFor(name: string, value: unknown): void;
  /** A content block or, with no name, the view inside this layout. */
  content(name?: string): Html | undefined;
  /** Translates a key. */
  t(key: string, values?: Readonly<Record<string, unknown>>): string;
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
  t: unavailable,
  locals: /* @__PURE__ */ Object.freeze({}),
  locale: "en",
  helpers: /* @__PURE__ */ Object.freeze({}),
};
