// A set of compiled templates by name. It needs no compiler, so that built modules can make one.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { missingFormat, unknownView } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { nearestViewHint } from "../diagnostics/nearest.js";
import type { Format } from "../runtime/program.js";
import type { Compiled, Template } from "../runtime/template.js";

/** The props of each view, by its name. */
export type ViewProps = Record<string, object>;

export const TEMPLATES: unique symbol = /* @__PURE__ */ Symbol.for("lectern.templates");
declare const PROPS: unique symbol;

/** The templates for `createViews`, from `loadTemplates`, `compileTemplates` or `lectern build`. */
export interface Templates<Props = ViewProps> {
  /** @internal Called for each render, because a watched folder can change. */
  readonly [TEMPLATES]: () => Library;
  readonly [PROPS]?: Props;
}

export interface View {
  readonly name: string;
  readonly format: Format;
  readonly template: Compiled;
  /** Whether its presenter has a `cacheKey`. It is undefined until the class or an instance has shown that. */
  caches: boolean | undefined;
  /** The props under which it gets an item of `renderEach` and its position. */
  itemNames: [key: string, counter: string] | undefined;
}

/** A snapshot of the views. A name is only ever used as a key here, so it can never reach the file system. */
export class Library {
  readonly #views = { html: new Map<string, View>(), text: new Map<string, View>(), xml: new Map<string, View>() };

  /** `edition` identifies the code behind the views, and is a part of every cache key. */
  constructor(
    entries: Iterable<readonly [name: string, template: Template<never>]>,
    public edition = "",
  ) {
    for (const [name, template] of entries) {
      const { format } = (template as Compiled).definition;
      this.#views[format].set(name, {
        name,
        format,
        template: template as Compiled,
        caches: undefined,
        itemNames: undefined,
      });
    }
  }

  /** In the XML format, `entry` also finds the view `entry.xml`. */
  get(name: string, format?: Format): View | undefined {
    const { html, text, xml } = this.#views;
    if (format === "xml") return xml.get(name) ?? (typeof name === "string" ? xml.get(`${name}.xml`) : undefined);
    return format ? (format === "text" ? text : html).get(name) : (html.get(name) ?? xml.get(name) ?? text.get(name));
  }

  /** Returns the view in `format`. Unless that format is `required`, it falls back to another. */
  find(name: string, format: Format, required: boolean): View {
    const view = this.get(name, format) ?? this.get(name);
    if (!view) throw new LecternError(this.#explain(name));
    // Programs written for 0.1 may ask for `feed.xml` as HTML, which was its format there.
    const fits = view.format === format || (view.format === "xml" && format === "html");
    if (required && !fits) throw new LecternError(missingFormat(name, format));
    return view;
  }

  #explain(name: unknown): ReturnType<typeof unknownView> {
    if (typeof name !== "string") return wrongArgument("The name of a view", "a string", describe(name));
    const names = Object.values(this.#views).flatMap((views) => [...views.keys()]);
    return unknownView(name, nearestViewHint(name, names));
  }
}

/** @internal Names the templates of a built module. */
export function defineTemplates<Props = ViewProps>(
  entries: Iterable<readonly [name: string, template: Template<never>]>,
  edition?: string,
): Templates<Props> {
  const library = new Library(entries, edition);
  return { [TEMPLATES]: () => library };
}
