// A loaded view must mean what the built one means. Classes tell most of that; for the rest, this asks the types.

import { problemOf, TemplateError } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import type { PresenterClass } from "../shapes/shape.js";
import { type AnalysedView, finishViews } from "../views/compile.js";
import type { Templates } from "../views/templates.js";
import { type Checked, checkView, hasUncheckedTags } from "./build/check.js";
import { sourceReader } from "./build/sources.js";
import type { Folder, ViewFile } from "./folder.js";
import { unknownViewsInCode } from "./named-views.js";
import { displayPath } from "./paths.js";
import { wantedBy } from "./proof/props.js";
import { openTypes, type TypeReader } from "./types/reader.js";

/** What `retype` works with. `follow` gets the files that it read. */
export interface Typing {
  readonly folder: Folder;
  readonly classes: Readonly<Record<string, PresenterClass>>;
  readonly types: TypeReader;
  follow(files: readonly string[]): void;
}

/** Compiles a folder's views, each through `retype`. Throws one TemplateError for them all. */
export function withTypes(
  analysed: readonly AnalysedView[],
  folder: Folder,
  classes: Typing["classes"],
  follow: Typing["follow"],
): Templates {
  const types = openTypes([...folder.presenters.values()]);
  try {
    const typing = { folder, classes, types, follow };
    const retyped = analysed.map((view, index) => retype(view, folder.views[index] as ViewFile, typing));
    const inCode = unknownViewsInCode(folder, types).map((one) => [{ ...one, file: displayPath(one.file) }]);
    // A shape reads on demand, so the plans are made before TypeScript ends.
    return finishRetyped([...inCode, ...retyped]);
  } finally {
    types.close();
  }
}

/** A view, or the errors that keep it from having a shape. */
export type Retyped = AnalysedView | Diagnostic[];

/**
 * Analyses a view again, with types, if its presenter file has no class or its class leaves a block unchecked: only
 * types can tell that a missing key is an optional one.
 */
export function retype(view: AnalysedView, file: ViewFile, { folder, classes, types, follow }: Typing): Retyped {
  const hasClass = Object.hasOwn(classes, view.name);
  if (!file.presenter || (hasClass && !leavesBlockUnchecked(view))) return view;
  let checked: Checked;
  try {
    checked = checkView(file, folder.presenters, types, view.settings, displayPath(file.path));
  } catch (error) {
    // Where TypeScript cannot run, the class is still enough to render with.
    if (hasClass && problemOf(error)) return view;
    throw error;
  }
  follow(checked.presenters.flatMap((presenter) => types.dependencies(presenter)));
  const taken = hasClass ? undefined : types.takes(file.presenter);
  const declared = taken?.variants.map((variant) => wantedBy(taken, variant));
  if (checked.proved) return { ...view, analysis: checked.proved.analysis, declared };
  return hasClass ? view : checked.diagnostics.map((one) => ({ ...one, file: displayPath(one.file) }));
}

export function finishRetyped(retyped: readonly Retyped[]): Templates {
  const views = retyped.filter((one): one is AnalysedView => !Array.isArray(one));
  if (views.length === retyped.length) return finishViews(views);
  const faults = retyped.filter((one) => Array.isArray(one)).flat();
  const all = [...faults, ...views.flatMap(({ analysis }) => analysis.report.diagnostics())];
  const sourceOf = sourceReader();
  throw new TemplateError(all, new Map(all.map(({ file }) => [file, sourceOf(file) ?? ""])));
}

function leavesBlockUnchecked(view: AnalysedView): boolean {
  return hasUncheckedTags(view) || view.analysis.report.diagnostics().some(({ code }) => code.startsWith("unchecked-"));
}
