import { randomUUID } from "node:crypto";
import { checkOptionNames } from "../diagnostics/options.js";
import { analyseViews, type TemplatesOptions } from "../views/compile.js";
import { type Library, TEMPLATES, type Templates, type ViewProps } from "../views/templates.js";
import { editionOf } from "./edition.js";
import { type Folder, readFolder } from "./folder.js";
import { dependOnTypes, importPresenters } from "./modules/import-presenters.js";
import { absolutePath, displayPath, realPath } from "./paths.js";
import { importersBehind } from "./project/graph.js";
import { readText } from "./read-text.js";
import { withTypes } from "./typed-views.js";
import { recordClasses } from "./types/record-classes.js";
import { type Watcher, watchFolders } from "./watch.js";

/** The options of `loadTemplates`. */
export interface LoadOptions extends Pick<TemplatesOptions, "strict" | "trimBlockLines" | "limits"> {
  /** A separate folder for presenters, which mirrors the folder of templates. */
  readonly presentersDir?: string | URL | undefined;
  /** Reloads templates and presenters when they change. While the folder has an error, each render throws it. */
  readonly watch?: boolean | undefined;
}

/** The templates of a folder. */
export interface LoadedTemplates<Props = ViewProps> extends Templates<Props> {
  /** Stops watching. */
  close(): Promise<void>;
}

/**
 * Compiles every template in a folder with its presenter, for `createViews`. It throws one `TemplateError` that lists
 * all problems.
 */
export async function loadTemplates<Props = ViewProps>(
  folder: string | URL,
  options: LoadOptions = {},
): Promise<LoadedTemplates<NoInfer<Props>>> {
  checkOptionNames("loadTemplates", options, ["presentersDir", "watch", "strict", "trimBlockLines", "limits"]);
  const { presentersDir, watch, ...compiling } = options;
  const roots = [folder, presentersDir ?? folder].map(absolutePath) as [string, string];

  async function load(): Promise<Library> {
    const files = readFolder(...roots);
    const edition = watch ? randomUUID() : editionOf(files.scripts);
    const library = (await compileFolder(files, compiling, watcher))[TEMPLATES]();
    library.edition = edition;
    return library;
  }

  let current: Library | { readonly error: unknown };
  const fail = (error: unknown): void => {
    current = { error };
  };
  // Watching starts first, so that no edit falls between it and the first load.
  let first: Promise<Library> | undefined;
  const reload = async (): Promise<void> => {
    await first;
    current = await load();
  };
  const watcher = watch ? await watchFolders(roots, reload, fail) : undefined;
  try {
    current = await (first = load());
  } catch (error) {
    await watcher?.close();
    throw error;
  }
  return {
    [TEMPLATES]() {
      if ("error" in current) throw current.error;
      return current;
    },
    close: async () => watcher?.close(),
  };
}

/** Imports a folder's presenters, and compiles its templates against their classes. */
export async function compileFolder(folder: Folder, options: TemplatesOptions, watcher?: Watcher): Promise<Templates> {
  const started = Date.now();
  const importers = watcher ? await importersBehind([...folder.presenters.values()].map(realPath)) : new Map();
  watcher?.add(importers.keys(), started);
  const presenters = await importPresenters(folder, importers);
  const recorded = recordClasses(folder.presenters, presenters);
  const views = folder.views.map(({ path, presenter: _, ...view }) => ({
    ...view,
    source: readText(path),
    filename: displayPath(path),
  }));
  const follow = (files: readonly string[]): void => {
    if (watcher) dependOnTypes(folder, files);
    watcher?.add(files, started);
  };
  follow(recorded);
  return withTypes(analyseViews(views, { ...options, presenters, partials: true }), folder, presenters, follow);
}
