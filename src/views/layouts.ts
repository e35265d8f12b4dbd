// Puts a view inside its layouts.

import { layoutCycle, notALayout } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { isWhole, type OutputPart } from "../runtime/async/part.js";
import { isHtml } from "../runtime/html.js";
import { partAfter, Relay, textOf } from "./eventually.js";
import type { Frame } from "./frame.js";
import { isLayoutName } from "./names.js";
import { asHtml, type Output, propsOf, renderView } from "./render-view.js";
import type { Library, View } from "./templates.js";

export type LayoutName = string | false | undefined;

/**
 * Returns the layouts of a view, starting with the innermost. A layout that lacks the view's format is skipped, as for
 * a text e-mail. HTML and XML are both markup, so a layout that the render or the presenter names may be in either.
 */
export function layoutsOf(view: View, library: Library, asked: LayoutName, fallback: LayoutName): View[] {
  const layouts: View[] = [];
  const seen: string[] = [];
  const named = asked ?? declaredLayout(view);
  for (let name = named ?? (isLayoutName(view.name) ? false : fallback); name; ) {
    if (seen.includes(name)) throw new LecternError(layoutCycle(seen));
    seen.push(name);
    const layout = library.find(name, view.format, false);
    if (!layout.template.definition.presenter) throw new LecternError(notALayout(name));
    const fits = layout.format === view.format || (named && layout.format !== "text" && view.format !== "text");
    if (fits && layout !== view) layouts.push(layout);
    // A layout whose presenter extends an inner layout's presenter inherits a `static layout` that names itself.
    const outer = declaredLayout(layout);
    name = outer === name ? false : outer;
  }
  return layouts;
}

function declaredLayout({ template }: View): LayoutName {
  return (template.definition.presenter as { layout?: LayoutName } | undefined)?.layout;
}

/** A stream starts each layout as soon as its content has started. `renderAsync` lets the content finish first. */
export function renderWithin(
  view: View,
  layouts: readonly View[],
  props: object,
  frame: Frame,
  fragment?: string,
): OutputPart {
  const layout = layouts[0];
  if (!layout) return renderView(view, props, frame, fragment);
  const { run } = frame;
  const wrap = (body: Output, isPending = false): OutputPart => {
    const html = isHtml(body) ? body : asHtml(body, view.format);
    return renderWithin(layout, layouts.slice(1), propsOf(props), frame.around(html, layout.format, isPending));
  };
  return renderView(view, props, frame, fragment, (body) => {
    if (isHtml(body) || isWhole(body)) return wrap(body);
    return run.scheduler?.streaming ? wrap(body, true) : partAfter(textOf(body, run), new Relay(run), wrap);
  });
}
