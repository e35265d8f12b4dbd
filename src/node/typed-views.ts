// A loaded view must mean what the built one means. Classes tell most of that; for the rest, this asks the types.

import { problemOf, TemplateError } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import type { PresenterClass } from "../shapes/shape.js";
import { type AnalysedView, finishViews } from "../views/compile.js";
import type { Templates } from "../views/templates.js";
import { type Checked, checkView, hasUncheckedTags } from "./build/check.js";
import { sourceReader } from "./build/sources.js";
import type { Folder, ViewFile } from "./folder.js";
import { displayPath } from "./paths.js";
import { openTypes } from "./types/reader.js";

/**
 * Analyses again, with types, each view whose presenter file has no class, and each whose class leaves a block
 * unchecked: only types can tell that a missing key is an optional one. `follow` gets the files that it read.
 */
export function withTypes(
  analysed: readonly AnalysedView[],
  folder: Folder,
  classes: Readonly<Record<string, PresenterClass>>,
  follow: (files: readonly string[]) => void,
): Templates {
  const types = openTypes([...folder.presenters.values()]);
  const faults: Diagnostic[] = [];
  const retype = (view: AnalysedView, file: ViewFile): AnalysedView | undefined => {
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
    if (checked.proved) return { ...view, analysis: checked.proved.analysis };
    if (!hasClass) faults.push(...checked.diagnostics.map((one) => ({ ...one, file: displayPath(one.file) })));
    return hasClass ? view : undefined;
  };
  try {
    const views = analysed.flatMap((view, index) => retype(view, folder.views[index] as ViewFile) ?? []);
    // A shape reads on demand, so the plans are made before TypeScript ends.
    if (faults.length === 0) return finishViews(views);
    const all = [...faults, ...views.flatMap(({ analysis }) => analysis.report.diagnostics())];
    const sourceOf = sourceReader();
    throw new TemplateError(all, new Map(all.map(({ file }) => [file, sourceOf(file) ?? ""])));
  } finally {
    types.close();
  }
}

function leavesBlockUnchecked(view: AnalysedView): boolean {
  return hasUncheckedTags(view) || view.analysis.report.diagnostics().some(({ code }) => code.startsWith("unchecked-"));
}
