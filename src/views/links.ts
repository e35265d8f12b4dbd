// The checks between views that classes and templates can decide. `lectern check` makes the same ones from types.

import type { Analysis, Settings } from "../compiler/passes.js";
import { unknownLayout } from "../diagnostics/catalogue/proof.js";
import { nearestViewHint } from "../diagnostics/nearest.js";
import type { Format } from "../runtime/program.js";
import type { PresenterClass } from "../shapes/shape.js";
import { descriptorOf, inherited } from "../shapes/statics.js";
import { inFormat } from "./names.js";
import { checkNames, propsGivenBy, propsUsedBy, type Wanted } from "./partial-props.js";
import { suggestQuotes } from "./quotes-hint.js";

export interface LinkedView {
  readonly name: string;
  readonly format: Format;
  readonly owner: PresenterClass | undefined;
  readonly settings: Settings;
  readonly analysis: Analysis;
  /** The props that its types declare, one entry for each member of a union. */
  readonly declared?: readonly Wanted[] | undefined;
}

/** Reports to each view's own report. */
export function checkLinks(views: readonly LinkedView[]): void {
  const byName = new Map<string, LinkedView[]>();
  for (const view of views) byName.set(view.name, [...(byName.get(view.name) ?? []), view]);
  const wanted = new Map<LinkedView, readonly Wanted[]>();
  const wellFormed = new Set(views.filter(({ analysis }) => analysis.report.errorCount === 0));
  for (const { format, analysis } of wellFormed) {
    for (const [render, name] of analysis.bindings.views) {
      const partial = inFormat(byName.get(name) ?? [], format);
      if (!partial || !wellFormed.has(partial)) continue;
      if (!wanted.has(partial)) wanted.set(partial, partial.declared ?? wantedBy(partial));
      const each = (wanted.get(partial) ?? []).map((props) =>
        checkNames(name, props, propsGivenBy(render), render.view),
      );
      const [fewest = []] = each.sort((a, b) => a.length - b.length);
      for (const { span, problem } of suggestQuotes(fewest, render.attributes, analysis.report.source))
        analysis.report.error(span, problem);
    }
  }
}

/** Reports each `static layout` that names no view. */
export function checkLayouts(views: readonly LinkedView[]): void {
  for (const { owner, format, analysis, settings } of views) {
    const names = settings.views?.names;
    // A getter may depend on the app's state, and is left for the render to call.
    const layout = owner && descriptorOf(owner, "layout")?.value;
    if (typeof layout !== "string" || !layout || !names || names.has(layout)) continue;
    if (format === "xml" && names.has(`${layout}.xml`)) continue;
    analysis.report.error(
      { start: 0, end: 0 },
      unknownLayout(owner?.name ?? "", layout, nearestViewHint(layout, [...names.keys()])),
    );
  }
}

function wantedBy({ owner, analysis }: LinkedView): Wanted[] {
  if (!owner) return analysis.bindings.root.shape.kind === "unknown" ? [propsUsedBy(analysis)] : [];
  const defaults = Object.assign({}, ...inherited(owner, "defaults"));
  const names = inherited<string[]>(owner, "presents").flat();
  return [
    { names, open: true, missing: (has) => names.filter((name) => !has(name) && !Object.hasOwn(defaults, name)) },
  ];
}
