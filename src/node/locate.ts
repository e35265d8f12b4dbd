// Finds the views folder of a template when only the template's path is known.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { notATemplateFile } from "../diagnostics/catalogue/build.js";
import { LecternError, problemOf } from "../diagnostics/errors.js";
import { type Folder, isPresenterPath, pairing, parseTemplatePath, readFolder, type ViewFile } from "./folder.js";
import { displayPath, isInside } from "./paths.js";

/** The folders that the user has specified, as absolute paths. */
export interface ViewFolders {
  readonly viewsDir?: string | undefined;
  readonly presentersDir?: string | undefined;
}

export interface Home {
  readonly root: string;
  readonly presentersDir: string | undefined;
  /**
   * Whether the template is outside any views folder. Its own folder may be a whole project, so subfolders are skipped.
   */
  readonly loose: boolean;
}

/**
 * Returns `viewsDir` if it contains the template, or else the nearest folder named `views` in the template's package,
 * or else the template's own folder.
 */
export function homeOf(path: string, { viewsDir, presentersDir }: ViewFolders): Home {
  if (viewsDir && isInside(viewsDir, path)) return { root: viewsDir, presentersDir, loose: false };
  const root = foldersUpToPackage(path).find((folder) => basename(folder) === "views");
  return { root: root ?? dirname(path), presentersDir: viewsDir ? undefined : presentersDir, loose: !root };
}

/** Returns only the presenters of a folder, so that a problem with another template cannot block this one. */
export function presentersAt({ root, presentersDir, loose }: Home): Folder {
  return readFolder(root, presentersDir, (inner) => (inner.endsWith("/") ? !loose : isPresenterPath(inner)));
}

export function viewAt(path: string, { root }: Home, presenters: Folder["presenters"]): ViewFile {
  const view = parseTemplatePath(relativePath(root, path));
  if (!view) throw new LecternError(notATemplateFile(displayPath(path)));
  return { ...view, path, presenter: pairing(presenters)(view.name, path) };
}

/** A template, without its presenter. */
export type TemplateFile = Omit<ViewFile, "presenter">;

/** Reads only the folders on the way, so that no fault in another view stands in the way of this one. */
export function viewsNamed({ root }: Home, name: string): readonly TemplateFile[] {
  const keep = (inner: string): boolean =>
    inner.endsWith("/") ? name.startsWith(inner.normalize()) : templateAt(root, inner)?.name === name;
  return readFolder(root, undefined, keep).views;
}

/** The templates of a home. It skips a file whose name is wrong, and does not mind two of the same name. */
export function templatesAt({ root, loose }: Home): TemplateFile[] {
  const found: TemplateFile[] = [];
  readFolder(root, undefined, (inner) => {
    const template = templateAt(root, inner);
    if (template) found.push(template);
    return !loose && inner.endsWith("/");
  });
  return found;
}

function templateAt(root: string, inner: string): TemplateFile | undefined {
  try {
    const view = parseTemplatePath(inner);
    return view && { ...view, path: join(root, inner) };
  } catch (error) {
    if (problemOf(error)) return undefined;
    throw error;
  }
}

/** The folder of the nearest package.json. */
export function packageOf(path: string): string | undefined {
  return foldersUpToPackage(path).findLast((folder) => existsSync(join(folder, "package.json")));
}

/** Returns a relative path with forward slashes on every system. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

function foldersUpToPackage(path: string): string[] {
  const folder = dirname(path);
  if (folder === path) return [];
  return existsSync(join(folder, "package.json")) ? [folder] : [folder, ...foldersUpToPackage(folder)];
}
