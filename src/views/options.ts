import { checkOption, checkOptionNames } from "../diagnostics/options.js";
import type { Helpers, Locals } from "../presenter/context.js";
import { checkOptions } from "../runtime/check-options.js";
import type { Format, RenderOptions } from "../runtime/program.js";
import type { CacheStore } from "./cache/store.js";
import type { Translations } from "./translate.js";

/** The options that you can set for one render, or as defaults in `createViews`. */
interface SharedOptions extends RenderOptions {
  /** The view that wraps the page, or `false` for none. */
  readonly layout?: string | false | undefined;
  /** The locale for translations and formatters. Default: `"en"`. */
  readonly locale?: string | undefined;
  /** An IANA time zone, for formatters. Default: UTC. */
  readonly timeZone?: string | undefined;
}

/** The options of `createViews`. */
export interface ViewsOptions extends SharedOptions {
  /** The app's helpers, which presenters read from `this.context.helpers`. */
  readonly helpers?: Helpers | undefined;
  readonly translations?: Translations | undefined;
  /** The locale to use for a key that the render's locale lacks. Default: `locale`. */
  readonly fallbackLocale?: string | undefined;
  /** A cache store such as a Keyv instance, or `false` to turn caching off. Default: a bounded store in memory. */
  readonly cache?: CacheStore | false | undefined;
  /** Milliseconds to wait for the store before rendering without it. Default: 250. */
  readonly cacheTimeout?: number | undefined;
  /** Called for each failure of the cache. By default, Lectern logs each kind of failure once a minute. */
  readonly onCacheError?: ((error: Error) => void) | undefined;
}

/** The options of one render of a view. */
export interface ViewOptions extends SharedOptions {
  /** The request's own values, which presenters read from `this.context.locals`. */
  readonly locals?: Locals | undefined;
  /** The format to render. Default: `"html"`, or the view's own format if it has no HTML template. */
  readonly format?: Format | undefined;
  /** Renders only the block of this name, with no layout. */
  readonly fragment?: string | undefined;
}

const SHARED = ["layout", "locale", "timeZone", "limits", "onUnsafeValue"];
export const OF_VIEWS = [
  ...SHARED,
  "helpers",
  "translations",
  "fallbackLocale",
  "cache",
  "cacheTimeout",
  "onCacheError",
];
export const OF_VIEW = [...SHARED, "locals", "format", "fragment"];

export function checkViewsOptions(options: ViewsOptions): void {
  checkOptionNames("createViews", options, OF_VIEWS);
  checkShared(options);
  const { cache, cacheTimeout = 0 } = options;
  checkOption(
    "cache",
    cache,
    !cache || (typeof cache.get === "function" && typeof cache.set === "function"),
    "a Keyv or false",
  );
  checkOption(
    "cacheTimeout",
    cacheTimeout,
    typeof cacheTimeout === "number" && cacheTimeout >= 0,
    "a number of milliseconds",
  );
}

export function checkViewOptions(options: ViewOptions): void {
  checkOptionNames("Rendering a view", options, OF_VIEW);
  checkShared(options);
}

function checkShared(options: SharedOptions & Pick<ViewOptions, "format">): void {
  const { layout = false, locale = "", timeZone = "" } = options;
  if (options.limits || options.format) checkOptions(options);
  checkOption("layout", layout, layout === false || typeof layout === "string", "the name of a view or false");
  checkOption("locale", locale, typeof locale === "string", "a string");
  checkOption("timeZone", timeZone, typeof timeZone === "string", "a string");
}
