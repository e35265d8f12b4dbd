// Finds the views folder of a template that is named by its path alone.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { notATemplateFile } from "../diagnostics/catalogue/build.js";
import { LecternError } from "../diagnostics/errors.js";
import { type Folder, isPresenterPath, pairing, parseTemplatePath, readFolder, type ViewFile } from "./folder.js";
import { displayPath, isInside } from "./paths.js";

/** Where views are, if the user has said so. Paths are absolute. */
export interface ViewFolders {
  readonly viewsDir?: string | undefined;
  readonly presentersDir?: string | undefined;
}

export interface Home {
  readonly root: string;
  readonly presentersDir: string | undefined;
  /** The template is in no views folder. Its own folder may then be a whole project, so none below it is read. */
  readonly loose: boolean;
}

/** `viewsDir` if that holds the template, or the nearest folder of its package that is named `views`, or its own. */
export function homeOf(path: string, { viewsDir, presentersDir }: ViewFolders): Home {
  if (viewsDir && isInside(viewsDir, path)) return { root: viewsDir, presentersDir, loose: false };
  const root = foldersUpToPackage(path).find((folder) => basename(folder) === "views");
  return { root: root ?? dirname(path), presentersDir: viewsDir ? undefined : presentersDir, loose: !root };
}

/** The presenters of a home. Its templates are left out, so that no fault among the others stands in the way of one. */
export function presentersAt({ root, presentersDir, loose }: Home): Folder {
  return readFolder(root, presentersDir, (inner) => (inner.endsWith("/") ? !loose : isPresenterPath(inner)));
}

export function viewAt(path: string, { root }: Home, presenters: Folder["presenters"]): ViewFile {
  const view = parseTemplatePath(relativePath(root, path));
  if (!view) throw new LecternError(notATemplateFile(displayPath(path)));
  return { ...view, path, presenter: pairing(presenters)(view.name, path) };
}

/** The folder of the nearest package.json. */
export function packageOf(path: string): string | undefined {
  return foldersUpToPackage(path).findLast((folder) => existsSync(join(folder, "package.json")));
}

/** With forward slashes on every system. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

function foldersUpToPackage(path: string): string[] {
  const folder = dirname(path);
  if (folder === path) return [];
  return existsSync(join(folder, "package.json")) ? [folder] : [folder, ...foldersUpToPackage(folder)];
}
