// Wraps generated code as an ES module that needs `lectern/runtime` and the presenters, and no compiler.

import { basename } from "node:path";
import { capital, indent, literal } from "../../compiler/emit/code.js";
import { emit } from "../../compiler/emit/emit.js";
import { planOf } from "../../compiler/passes.js";
import { type FindPartial, partialsAmong } from "../../compiler/plan/inline.js";
import type { Plan } from "../../compiler/plan/plan.js";
import { FORMAT_VERSION, type Site } from "../../runtime/program.js";
import { digestOfView } from "../../views/compile.js";
import { relativePath } from "../locate.js";
import type { Proved } from "./check.js";

/** A line of a module, and the tag that it comes from. */
export interface ModuleLine {
  readonly text: string;
  readonly origin?: { readonly template: Proved; readonly site: Site } | undefined;
}

export const plain = (...texts: string[]): ModuleLine[] => texts.map((text) => ({ text }));

export class BuiltModule {
  /** The names that it imports from `lectern/runtime`. */
  readonly runtime = new Set(["defineTemplate"]);
  /** The variable of each presenter, by its file. */
  readonly presenters = new Map<string, string>();
  readonly #names = new Set<string>();
  readonly #plans = new Map<Proved, Plan>();
  #copied: FindPartial | undefined;
  /** The views that `render` tags name. */
  #rendered = new Set<string>();

  /**
   * Run-time messages use paths relative to `base`, so that a build contains no absolute path. `compact` code is for
   * browsers.
   */
  constructor(
    readonly base: string,
    readonly compact = false,
  ) {}

  /** Returns a new variable name. The suffix avoids clashes with keywords and with the runtime's names. */
  variable(words: string, suffix: string): string {
    const stem = `$${(words.match(/[A-Za-z\d]+/g) ?? []).map(capital).join("")}${suffix}`;
    let name = stem;
    for (let count = 2; this.#names.has(name); count++) name = stem + count;
    this.#names.add(name);
    return name;
  }

  presenter(file: string): string {
    const name = this.presenters.get(file) ?? this.variable(basename(file).replace(/\.\w+$/, ""), "");
    this.presenters.set(file, name);
    return name;
  }

  /** Lets the templates that are defined after this take copies of these views, which must always be rendered with them. */
  shareViews(templates: readonly Proved[]): void {
    this.#rendered = new Set(templates.flatMap((one) => this.#planOf(one).views));
    this.#copied = partialsAmong(
      templates.map((one) => {
        const { name, format, path, layout } = one.view;
        const file = relativePath(this.base, path);
        return { name, format, file, plan: this.#planOf(one), hasClass: layout || hasClass(one) };
      }),
    );
  }

  #planOf(template: Proved): Plan {
    if (!this.#plans.has(template)) this.#plans.set(template, planOf(template.analysis, template.settings));
    return this.#plans.get(template) as Plan;
  }

  /** The statement that assigns a template to `variable`. `partial` returns the variable of a view that the module imports. */
  define(variable: string, template: Proved, partial?: (name: string) => string): ModuleLine[] {
    const { view, analysis, settings } = template;
    const plan = this.#planOf(template);
    const { sites, outside } = plan;
    // A module stays smaller if only the views that are known to be partials get the code to be called quickly.
    const isPartial = settings.view === true && (basename(view.path).startsWith("_") || this.#rendered.has(view.name));
    const { lines, helpers } = emit(plan, {
      partial: isPartial,
      view: settings.view ?? false,
      compact: this.compact,
      bytes: !this.compact,
      partials: this.#copied,
    });
    const partials = partial ? plan.views.map((name) => `[${literal(name)}]: ${partial(name)}`) : [];
    for (const helper of helpers) this.runtime.add(helper);
    const owner = hasClass(template) ? this.presenter(view.presenter as string) : view.layout && "LayoutPresenter";
    if (owner === "LayoutPresenter") this.runtime.add(owner);
    const classes = outside.map((key) => `${literal(key)}: ${this.presenter(template.outside.get(key) as string)}`);
    // V8 reads an import anew at each use, but takes a parameter that is never assigned for a constant. A bundler must
    // still see the two imports that decide whether there is byte code.
    const fixed = helpers.filter((helper) => helper !== "HAS_BYTES" && helper !== "byteCalls").join(", ");
    const fields = [
      `version: ${FORMAT_VERSION},`,
      `file: ${literal(relativePath(this.base, view.path))},`,
      `format: ${literal(view.format)},`,
      `sites: ${literal(sites)},`,
      ...(settings.view ? [`digest: ${literal(digestOfView(analysis.report.source, settings))},`] : []),
      // Classes are read late: a presenter may import its own template, and is then not yet defined.
      ...(owner ? [`get presenter() { return ${owner}; },`] : []),
      ...(classes.length > 0 ? [`outside: () => ({ ${classes.join(", ")} }),`] : []),
      ...(partials.length > 0 ? [`partials: () => ({ ${partials.join(", ")} }),`] : []),
      this.compact ? "link(Root, outside) {" : `link: ((${fixed}) => (Root, outside) => {`,
    ];
    const body = lines.map(({ text, site }) => ({
      text: text && `    ${text}`,
      origin: site === undefined ? undefined : { template, site: sites[site] as Site },
    }));
    return [
      ...plain(`const ${variable} = defineTemplate({`, ...indent(fields)),
      ...body,
      ...plain(this.compact ? "  }," : `  })(${fixed}),`, "});"),
    ];
  }

  /** Returns the imports that the definitions need. `specifier` formats the path of a presenter. */
  imports(specifier: (file: string) => string): ModuleLine[] {
    return plain(
      `import { ${[...this.runtime].sort().join(", ")} } from "lectern/runtime";`,
      ...[...this.presenters].map(([file, name]) => `import ${name} from ${literal(specifier(file))};`),
    );
  }
}

function hasClass({ view, propsOnly }: Proved): boolean {
  return view.presenter !== undefined && !propsOnly;
}

/** Returns the specifier with which a module in `folder` imports `file`. */
export function specifierFrom(folder: string, file: string): string {
  return relativePath(folder, file).replace(/^(?!\.\.\/|[A-Za-z]:)/, "./");
}

export function textOf(lines: readonly ModuleLine[]): string {
  return `${lines.map(({ text }) => text).join("\n")}\n`;
}
