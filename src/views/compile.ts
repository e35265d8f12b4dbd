// Compiles named sources into views, wherever the sources come from.

import { evaluate, outsideShapes, shapeOf } from "../compiler/compile.js";
import { type Options, type Syntax, trimsLines } from "../compiler/options.js";
import { analyse, planOf, type Settings } from "../compiler/passes.js";
import { partialsAmong } from "../compiler/plan/inline.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { duplicateView } from "../diagnostics/catalogue/views.js";
import { LecternError, TemplateError } from "../diagnostics/errors.js";
import { checkOption, checkOptionNames } from "../diagnostics/options.js";
import { isPlainObject } from "../shapes/brand.js";
import type { PresenterClass } from "../shapes/shape.js";
import { UNKNOWN_SHAPE } from "../shapes/shape.js";
import { type FindPresenter, presenterIn } from "../shapes/statics.js";
import { digestOf } from "./cache/digest.js";
import { LayoutPresenter } from "./layout-presenter.js";
import { checkLayouts, checkLinks, type LinkedView } from "./links.js";
import { nearestPresenter, type ParsedViewName, parseViewName } from "./names.js";
import { defineTemplates, type Templates } from "./templates.js";

/** A view's source, with what a file's name would say of it. */
export interface TemplateSource {
  readonly source: string;
  /** Default: the entry of `presenters` that has the view's name. With none, the props are the presenter. */
  readonly presenter?: PresenterClass | undefined;
  readonly syntax?: Syntax | undefined;
  /** The name that messages give it. Default: the view's. */
  readonly filename?: string | undefined;
}

/** The options of `compile` that apply to many templates at once. Keys of `presenters` may have folders: `posts/comment`. */
export type TemplatesOptions = Pick<Options, "syntax" | "presenters" | "strict" | "trimBlockLines" | "limits">;

/** The options of `compileTemplates`. */
export interface CompileTemplatesOptions extends TemplatesOptions {
  /** The views that `render` tags may call: all, or those in a list. By default they may call none. It also turns on `t`. */
  readonly partials?: boolean | readonly string[] | undefined;
}

/**
 * Compiles templates that are not files, such as rows of a database, for `createViews`. A name may
 * end in a format: `mail/welcome.text`. Throws one TemplateError for them all.
 */
export function compileTemplates(
  sources: Readonly<Record<string, string | TemplateSource>>,
  options: CompileTemplatesOptions = {},
): Templates {
  if (!isPlainObject(sources)) {
    throw new LecternError(wrongArgument("The sources", "a plain object, by name", describe(sources)));
  }
  checkOptionNames("compileTemplates", options, [
    "syntax",
    "presenters",
    "strict",
    "trimBlockLines",
    "limits",
    "partials",
  ]);
  const { partials = false } = options;
  const isList = Array.isArray(partials) && partials.every((name) => typeof name === "string");
  checkOption("partials", partials, typeof partials === "boolean" || isList, "true, false or a list of names");
  const claimed = new Map<string, string>();
  const views = Object.entries(sources).map(([path, entry]) => {
    const view = parseViewName(path);
    const other = claimed.get(`${view.format} ${view.name}`);
    if (other) throw new LecternError(duplicateView(view.name, `"${other}"`, `"${path}"`));
    claimed.set(`${view.format} ${view.name}`, path);
    return {
      filename: path,
      ...(isPlainObject(entry) ? (entry as object) : { source: entry }),
      ...view,
    } as TemplateSource & ParsedViewName;
  });
  return finishViews(analyseViews(views, options));
}

/** A view that has been through the passes which can find a problem. */
export interface AnalysedView extends LinkedView {
  readonly find: FindPresenter;
}

/** `names` are those of the views that they may render. */
export function analyseViews(
  views: readonly (TemplateSource & ParsedViewName)[],
  options: CompileTemplatesOptions,
  names: ReadonlySet<string> = new Set(views.map(({ name }) => name)),
): AnalysedView[] {
  const { presenters = {}, partials = false, ...shared } = options;
  return views.map(({ name, format, layout, source, presenter, syntax = options.syntax, filename }) => {
    const find: FindPresenter = (key) => {
      const nearest = nearestPresenter(name, key, (other) => Object.hasOwn(presenters, other));
      return nearest === undefined ? undefined : presenterIn(presenters, nearest);
    };
    const owner = presenter ?? presenterIn(presenters, name) ?? (layout ? LayoutPresenter : undefined);
    if (owner && typeof owner !== "function") {
      throw new LecternError(wrongArgument(`The presenter of "${name}"`, "a class", describe(owner)));
    }
    const settings: Settings = {
      ...shared,
      syntax,
      format,
      filename,
      view: true,
      views: { name, names, allowed: partials },
      outside: outsideShapes(find),
    };
    const text = typeof source === "string" ? source.replace(/^\ufeff/, "") : source;
    return {
      name,
      format,
      owner,
      find,
      settings,
      analysis: analyse(text, owner ? shapeOf(owner) : UNKNOWN_SHAPE, settings),
    };
  });
}

/** Throws one TemplateError for the errors of all views. */
export function finishViews(analysed: readonly AnalysedView[]): Templates {
  checkLinks(analysed);
  checkLayouts(analysed);
  const reports = analysed.map(({ analysis }) => analysis.report);
  if (reports.some(({ errorCount }) => errorCount > 0)) {
    const diagnostics = reports.flatMap((report) => report.diagnostics());
    throw new TemplateError(diagnostics, new Map(reports.map(({ file, source }) => [file, source])));
  }
  const planned = analysed.map((view) => ({ ...view, plan: planOf(view.analysis, view.settings) }));
  const partials = partialsAmong(
    planned.map(({ name, format, owner, analysis, plan }) => ({
      name,
      format,
      plan,
      file: analysis.report.file,
      hasClass: !!owner,
    })),
  );
  return defineTemplates(
    planned.map(({ name, owner, find, settings, analysis, plan }) => {
      const digest = digestOfView(analysis.report.source, settings);
      return [name, evaluate(analysis, settings, owner, find, { plan, digest, partials })];
    }),
  );
}

/** A hash of all in a template that decides its output. */
export function digestOfView(source: string, settings: Settings): string {
  return digestOf([source, settings.syntax ?? "angle", trimsLines(settings)]);
}
