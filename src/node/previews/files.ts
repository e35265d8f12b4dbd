// Finds the preview files of a folder. It reads none of them.
import { previewWithoutView } from "../../diagnostics/catalogue/previews.js";
import { duplicateView } from "../../diagnostics/catalogue/views.js";
import { nearestViewHint } from "../../diagnostics/nearest.js";
import type { Problem } from "../../diagnostics/problem.js";
import { normalName } from "../../views/names.js";
import type { Folder } from "../folder.js";
import { relativePath } from "../locate.js";
import { displayPath, isInside } from "../paths.js";

const PREVIEW = /^(.+)\.preview\.[cm]?[jt]s$/s;

export interface PreviewFile {
  readonly path: string;
  /** The name of the view that it has examples for. */
  readonly view: string;
  /** Why it cannot be used: there is no such view, or another file has the view's examples. */
  readonly problem: Problem | undefined;
}

/** A preview file stands beside its template or its presenter. */
export function previewFiles({ roots, views, scripts }: Folder): PreviewFile[] {
  const names = new Set(views.map(({ name }) => name));
  const claimed = new Map<string, string>();
  // A presenters folder may stand inside the views folder, and its files then belong to it alone.
  const deepestFirst = roots.toSorted((a, b) => b.length - a.length);
  return [...new Set(scripts)].flatMap((path) => {
    const root = deepestFirst.find((one) => isInside(one, path)) as string;
    const stem = PREVIEW.exec(relativePath(root, path))?.[1];
    if (stem === undefined) return [];
    const view = normalName(stem);
    const file = displayPath(path);
    const other = claimed.get(view);
    claimed.set(view, other ?? file);
    if (names.has(view)) return { path, view, problem: other ? duplicateView(view, other, file) : undefined };
    return { path, view, problem: previewWithoutView(file, view, nearestViewHint(view, [...names])) };
  });
}
