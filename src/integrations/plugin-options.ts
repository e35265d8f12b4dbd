import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { checkOption, checkOptionNames } from "../diagnostics/options.js";
import type { LoadOptions } from "../node/load.js";
import { checkOptions } from "../runtime/check-options.js";
import type { Dictionary } from "../views/translate.js";

/** The options of the esbuild and Vite plugins. Paths start at the root of the build. */
export interface PluginOptions extends Omit<LoadOptions, "watch"> {
  /**
   * The folder of `virtual:lectern/views`, which is `views` or `src/views` by default. The blocks of an imported template
   * also look for nested presenters there, and by default in the nearest folder named `views`, or the template's own.
   */
  readonly viewsDir?: string | URL | undefined;
  /** The `.d.ts` file to write the types of `virtual:lectern/views` to. Default: `lectern-views.d.ts` in its folder. */
  readonly declarations?: string | URL | false | undefined;
  /** Checks translation keys against these dictionaries: a folder of JSON files, or the object that `createViews` gets. */
  readonly translations?: string | URL | Readonly<Record<string, Dictionary>> | undefined;
  /** The locale that must have every key. Default: `"en"`. */
  readonly fallbackLocale?: string | undefined;
  /** Warns of components, partials and translation keys that nothing uses, in `virtual:lectern/views`. */
  readonly unused?: boolean | undefined;
}

export function checkPluginOptions(options: PluginOptions): void {
  checkOptionNames("The plugin", options, [
    "viewsDir",
    "presentersDir",
    "declarations",
    "strict",
    "trimBlockLines",
    "limits",
    "translations",
    "fallbackLocale",
    "unused",
  ]);
  const { declarations = false } = options;
  if (declarations !== false && !`${declarations}`.endsWith(".d.ts")) {
    const given = typeof declarations === "string" ? `"${declarations}"` : describe(declarations);
    throw new LecternError(wrongArgument("The option declarations", "a path that ends in .d.ts, or false", given));
  }
  const { translations = "", fallbackLocale = "", unused = false } = options;
  const isSource = typeof translations === "string" || (typeof translations === "object" && translations !== null);
  checkOption("translations", translations, isSource, "a folder of JSON files, or an object of dictionaries");
  checkOption("fallbackLocale", fallbackLocale, typeof fallbackLocale === "string", "a locale");
  checkOption("unused", unused, typeof unused === "boolean", "true or false");
  checkOptions(options);
}
