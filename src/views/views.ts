import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context } from "../presenter/context.js";
import type { WithViewProps } from "../presenter/register.js";
import { type Start, toBytes, toBytesAsync, toStream, toTextAsync } from "../runtime/async/output.js";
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
export interface Views<Props = ViewProps> extends WithViewProps<Props> {
  /** Renders a view inside its layouts, and returns a string. */
  render<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): string;
  /** Like `render`, but waits for promises, async iterables and the cache store. */
  renderAsync<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Promise<string>;
  /** Renders as a stream of UTF-8. It throws at once for an unknown view, but starts rendering at the first read. */
  renderStream<Name extends keyof Props & string>(
    name: Name,
    ...rest: Arguments<Props[Name]>
  ): ReadableStream<Uint8Array>;
  /** Returns whether a view with this name exists. If you pass a format, the view must have that format. */
  has(name: string, format?: Format): boolean;
  /** Returns a context for presenters that you construct outside a view. Its partials cannot wait for promises. */
  context(options?: ViewOptions): Context;
}

/** What `createViews` returns. A wrapper or a test double needs only the methods of `Views`. */
export interface ViewsWithBytes<Props = ViewProps> extends Views<Props> {
  /** Like `render`, but returns UTF-8 bytes, which are faster to send. You may keep or modify the array. */
  renderBytes<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Uint8Array;
  /** Like `renderAsync`, but returns UTF-8 bytes. */
  renderBytesAsync<Name extends keyof Props & string>(name: Name, ...rest: Arguments<Props[Name]>): Promise<Uint8Array>;
}

const NO_OPTIONS: ViewOptions = {};

/** Creates an app's view layer, with layouts, partials, content blocks, translation and caching. */
export function createViews<Props = ViewProps>(
  templates: Templates<Props>,
  defaults?: ViewsOptions,
): ViewsWithBytes<Props>;
export function createViews(templates: Templates, given: ViewsOptions = {}): ViewsWithBytes {
  if (typeof templates?.[TEMPLATES] !== "function") {
    const expected = "the result of await loadTemplates(…) or compileTemplates(…), or a built module";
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
    return {
      library,
      cache,
      blocks: new ContentBlocks(),
      locals,
      locale,
      timeZone,
      helpers,
      t,
      nesting: 0,
      inlined: 0,
    };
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
    renderAsync: async (name, props, options) => toTextAsync(prepare(name, props, options), options, defaults),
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
