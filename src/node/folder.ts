// Finds the templates and presenters in a folder, and pairs them by name. It reads no file and runs none.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Syntax } from "../compiler/options.js";
import { duplicateView, misspeltPresenter } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { normalName, type ParsedViewName, parseViewName } from "../views/names.js";
import { absolutePath, displayPath } from "./paths.js";
import { unreadableError } from "./read-text.js";

export interface ViewFile extends ParsedViewName {
  readonly syntax: Syntax;
  readonly path: string;
  /** The path of its presenter, if it has one. */
  readonly presenter: string | undefined;
}

/** Paths are absolute, and lists are in the same order on every system. */
export interface Folder {
  /** The templates' folder, followed by the presenters' folder if that is separate. */
  readonly roots: readonly string[];
  readonly views: readonly ViewFile[];
  /** The path of every presenter by its name, whether or not it has a template. */
  readonly presenters: ReadonlyMap<string, string>;
  /** Every JavaScript or TypeScript file in the roots. */
  readonly scripts: readonly string[];
}

const SYNTAXES: Readonly<Record<string, Syntax>> = { lectern: "angle", curly: "curly", html: "fill" };
const TEMPLATE = /^(.+)\.(lectern|curly|html)$/is;
const PRESENTER = /^(.+)\.presenter\.[cm]?[jt]s$/s;
const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Parses the path of a template, or returns undefined for any other file. The name has the same base as `path`. */
export function parseTemplatePath(path: string): (ParsedViewName & { readonly syntax: Syntax }) | undefined {
  const [, stem, extension = ""] = TEMPLATE.exec(path) ?? [];
  return stem === undefined
    ? undefined
    : { ...parseViewName(stem, path), syntax: SYNTAXES[extension.toLowerCase()] as Syntax };
}

export function isTemplatePath(path: string): boolean {
  return TEMPLATE.test(path);
}

export function isScriptPath(path: string): boolean {
  return SCRIPT.test(path);
}

export function isPresenterPath(path: string): boolean {
  return PRESENTER.test(path);
}

/** Selects files by their path inside a root. A folder's path ends in a slash. */
export type PathFilter = (inner: string) => boolean;

export function readFolder(folder: string | URL, presentersDir?: string | URL, keep: PathFilter = () => true): Folder {
  const roots = [...new Set([folder, presentersDir ?? folder].map(absolutePath))];
  const listed = roots.map((root) => filesIn(root, "", [], keep).map((inner) => ({ inner, path: join(root, inner) })));
  const presenters = new Map<string, string>();
  // A presenters folder may be inside the views folder, and its files then belong to it alone.
  for (const [path, inner] of new Map(listed.flat().map(({ path, inner }) => [path, inner]))) {
    const stem = PRESENTER.exec(inner)?.[1];
    if (stem) claim(presenters, normalName(stem), normalName(stem), path);
  }
  const presenterOf = pairing(presenters);

  const claimed = new Map<string, string>();
  const views = (listed[0] ?? []).flatMap(({ inner, path }) => {
    const view = parseTemplatePath(inner);
    if (!view) return [];
    claim(claimed, `${view.format} ${view.name}`, view.name, path);
    return { ...view, path, presenter: presenterOf(view.name, path) };
  });
  return { roots, views, presenters, scripts: listed.flat().flatMap(({ path }) => (SCRIPT.test(path) ? path : [])) };
}

/** Finds the presenter of a view, given the view's name and path. */
export function pairing(presenters: Folder["presenters"]): (name: string, path: string) => string | undefined {
  const byLowerName = new Map([...presenters].map(([name, path]) => [name.toLowerCase(), path]));
  return (name, path) => {
    const presenter = presenters.get(name);
    const near = byLowerName.get(name.toLowerCase());
    if (near && !presenter) throw new LecternError(misspeltPresenter(displayPath(near), displayPath(path)));
    return presenter;
  };
}

function claim(claimed: Map<string, string>, key: string, name: string, path: string): void {
  const other = claimed.get(key);
  if (other) throw new LecternError(duplicateView(name, displayPath(other), displayPath(path)));
  claimed.set(key, path);
}

/** Editors and macOS leave hidden files beside the real ones. */
export function isIgnored(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** Follows symbolic links, except to a folder that it is already inside. */
function filesIn(root: string, prefix: string, ancestors: readonly string[], keep: PathFilter): string[] {
  const folder = join(root, prefix);
  let real: string;
  let names: string[];
  try {
    real = realpathSync(folder);
    names = ancestors.includes(real) ? [] : readdirSync(folder).sort();
  } catch (cause) {
    throw unreadableError(folder, cause);
  }
  return names.flatMap((name) => {
    if (isIgnored(name)) return [];
    const isFolder = statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory();
    const inner = `${prefix}${name}${isFolder ? "/" : ""}`;
    if (!keep(inner)) return [];
    return isFolder ? filesIn(root, inner, [...ancestors, real], keep) : inner;
  });
}
