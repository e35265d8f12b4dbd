// What the path of a template says about its view.
import { unknownFormat } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Format } from "../runtime/program.js";
import { propName } from "../shapes/names.js";

export interface ParsedViewName {
  readonly name: string;
  readonly format: Format;
  /** Whether it is a layout. A layout with no presenter of its own gets `LayoutPresenter`. */
  readonly layout: boolean;
}

/** Normalises a name on every system: forward slashes, one Unicode form, and no `_` before the last part. */
export function normalName(path: string): string {
  return path
    .normalize()
    .replaceAll("\\", "/")
    .replace(/(^|\/)_(?=[^/]+$)/, "$1");
}

/**
 * `path` has no syntax extension: `posts/_comment.text`. `file` is what a message calls it. The endings `.html` and
 * `.text` are not part of the name, but `.xml` is.
 */
export function parseViewName(path: string, file = path): ParsedViewName {
  const [, stem = path, format = path.endsWith(".xml") ? "xml" : "html"] = /^(.+)\.(html|text)$/s.exec(path) ?? [];
  const other = format === "html" ? /\.(txt|json|js|css|csv|md)$/.exec(stem)?.[1] : undefined;
  if (other) throw new LecternError(unknownFormat(file, other));
  const name = normalName(stem);
  return { name, format: format as Format, layout: isLayoutName(name) && !/[\\/]_[^\\/]+$/.test(stem) };
}

export function isLayoutName(name: string): boolean {
  return name.startsWith("layouts/");
}

/**
 * Finds the presenter for a block's `key`. It looks in the view's folder, then in each folder above it. `lineItem` also
 * finds `line_item` and `line-item`.
 */
export function nearestPresenter(view: string, key: string, has: (name: string) => boolean): string | undefined {
  const spellings = spellingsOf(key);
  const folders = view.split("/").slice(0, -1);
  for (let length = folders.length; length >= 0; length--) {
    const found = spellings.map((spelling) => [...folders.slice(0, length), spelling].join("/")).find(has);
    if (found) return found;
  }
  return undefined;
}

/** How a file or a folder may spell a camelCase name. */
export function spellingsOf(key: string): string[] {
  return [key, ...["_", "-"].map((mark) => key.replace(/(?<!^)\p{Lu}/gu, (at) => mark + at.toLowerCase()))];
}

/** `renderEach` passes an item under the last part of the view's name. */
export function itemPropsOf(view: string): [key: string, counter: string] {
  const key = propName(view.slice(view.lastIndexOf("/") + 1));
  return [key, `${key}Counter`];
}

/** Of the templates of one view, returns the one that a caller in `format` gets. */
export function inFormat<T extends { readonly format: Format }>(views: readonly T[], format: Format): T | undefined {
  return [format, "html", "xml", "text"].flatMap((wanted) => views.filter((one) => one.format === wanted))[0];
}
