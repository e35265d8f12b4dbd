import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context } from "../presenter/context.js";
import { type Start, toBytes, toBytesAsync, toPromise, toStream } from "../runtime/async/output.js";
import type { Format } from "../runtime/program.js";
import { Run } from "../runtime/run.js";
import { Cache } from "./cache/cache.js";
import { ContentBlocks } from "./content.js";
import { ViewContext } from "./context.js";
import { layoutsOf, renderWithin } from "./layouts.js";
import { checkViewOptions, checkViewsOptions, type ViewOptions, type ViewsOptions } from "./options.js";
import type { PageState } from "./page.js";
import { NO_PROPS } from "./render-view.js";
import { type Library, TEMPLATES, type Templates, type ViewProps } from "./templates.js";
import { translator } from "./translate.js";

/** The props may be left out if the view needs none. */
type Arguments<P> = object extends P ? [props?: P, options?: ViewOptions] : [props: P, options?: ViewOptions];

/** Renders views by name. */
export interface Views<Props = ViewProps> {
  render<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): string;
  renderAsync<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Promise<string>;
  /** Renders as UTF-8, which is the fastest way to a response. The caller owns the bytes. */
  renderBytes<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Uint8Array;
  renderBytesAsync<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Promise<Uint8Array>;
  /** Throws at once for an unknown view; the render starts at the first read. */
  renderStream<Name extends keyof Props & string>(
    name: Name,
    ...rest: Arguments<Props[Name]>
  ): ReadableStream<Uint8Array>;
  /** Whether there is a view of that name: in the format, if one is given. */
  has(name: string, format?: Format): boolean;
  /** A context for presenters that are made outside a view. Its partials cannot wait. */
  context(options?: ViewOptions): Context;
}

const NO_OPTIONS: ViewOptions = {};

/** Makes the view layer of an app: layouts, partials, content blocks, translation and caching. */
export function createViews<Props = ViewProps>(templates: Templates<Props>, defaults?: ViewsOptions): Views<Props>;
export function createViews(templates: Templates, given: ViewsOptions = {}): Views {
  if (typeof templates?.[TEMPLATES] !== "function") {
    const expected = "what await loadTemplates(…), compileTemplates(…) or a built module gives";
    throw new LecternError(wrongArgument("The templates of createViews", expected, describe(templates)));
  }
  checkViewsOptions(given);
  const defaults = { ...given };
  const { locale: defaultLocale = "en", helpers = {} } = defaults;
  const translate = translator(defaults.translations, defaults.fallbackLocale ?? defaultLocale);
  const defaultT = translate(defaultLocale);
  const cache = defaults.cache === false ? undefined : new Cache({ ...defaults, cache: defaults.cache });
  if (defaults.layout) templates[TEMPLATES]().find(defaults.layout, "html", false);

  function pageOf(library: Library, options: ViewOptions): PageState {
    const { locals = {}, locale = defaultLocale, timeZone = defaults.timeZone } = options;
    const t = locale === defaultLocale ? defaultT : translate(locale);
    return { library, cache, blocks: new ContentBlocks(), locals, locale, timeZone, helpers, t, nesting: 0 };
  }

  function prepare(name: string, props: object = NO_PROPS, options: ViewOptions = NO_OPTIONS): Start {
    if (options !== NO_OPTIONS) checkViewOptions(options);
    const { format, fragment } = options;
    const library = templates[TEMPLATES]();
    const view = library.find(name, format ?? "html", format !== undefined);
    const layouts = fragment === undefined ? layoutsOf(view, library, options.layout, defaults.layout) : [];
    return (run) =>
      renderWithin(view, layouts, props, new ViewContext(pageOf(library, options), run, view.format), fragment);
  }

  return {
    // A run with no scheduler leaves no holes.
    render: (name, props, options) => prepare(name, props, options)(new Run(options, defaults)) as string,
    renderAsync: async (name, props, options) => toPromise(prepare(name, props, options), options, defaults),
    renderBytes: (name, props, options) => toBytes(prepare(name, props, options), options, defaults),
    renderBytesAsync: async (name, props, options) => toBytesAsync(prepare(name, props, options), options, defaults),
    renderStream: (name, props, options) => toStream(prepare(name, props, options), options, defaults),
    has: (name, format) => templates[TEMPLATES]().get(name, format) !== undefined,
    context(options = NO_OPTIONS) {
      checkViewOptions(options);
      return new ViewContext(
        pageOf(templates[TEMPLATES](), options),
        new Run(options, defaults),
        options.format ?? "html",
      );
    },
  };
}
