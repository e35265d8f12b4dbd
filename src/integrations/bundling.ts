// What the bundler plugins share: a template or a views folder as a module, and the record of a presenter's private members.

import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { literal } from "../compiler/emit/code.js";
import { noViewsFolder } from "../diagnostics/catalogue/build.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { type CheckOptions, checkFolder, diagnosticOf, isError, type Proved } from "../node/build/check.js";
import { folderBody } from "../node/build/folder-module.js";
import { BuiltModule, type ModuleLine, plain, specifierFrom, textOf } from "../node/build/module.js";
import { declareReferences } from "../node/build/references.js";
import { sourceMapOf } from "../node/build/source-map.js";
import { type Home, homeOf, relativePath, type ViewFolders, viewAt } from "../node/locate.js";
import { absolutePath, isInstalled } from "../node/paths.js";
import { dictionariesOf, jsonFilesAt, readDictionaries } from "../node/proof/dictionaries.js";
import { checkWithPartials, type Family } from "./partials.js";
import type { PluginOptions } from "./plugin-options.js";
import { ProjectTypes } from "./project-types.js";
import { DEFAULT_FOLDERS, declareViews, readViews } from "./virtual-views.js";

export interface Bundled {
  /** Their paths are absolute. */
  readonly diagnostics: readonly Diagnostic[];
  /** Missing if there is an error. */
  readonly module?: { readonly code: string; readonly map: string } | undefined;
  /** Its templates, and the files behind its presenters. */
  readonly files: readonly string[];
  /** The folders in which a new presenter or template would change it. */
  readonly folders: readonly string[];
}

export interface RecordCode {
  /** To put at the end of the presenter's file. Missing if TypeScript erases nothing that matters. */
  readonly code?: string | undefined;
  readonly files: readonly string[];
}

export class Bundling {
  readonly types = new ProjectTypes();
  readonly #layout: ViewFolders;
  readonly #options: CheckOptions;
  readonly #translations: PluginOptions["translations"];
  readonly #fallbackLocale: string | undefined;
  readonly #declarations: string | false | undefined;

  constructor(
    readonly root: string,
    { viewsDir, presentersDir, declarations, translations, fallbackLocale, ...options }: PluginOptions,
  ) {
    const from = (path: PluginOptions["viewsDir"]): string | undefined =>
      path && (typeof path === "string" && !path.startsWith("file:") ? resolve(root, path) : absolutePath(path));
    this.#layout = { viewsDir: from(viewsDir), presentersDir: from(presentersDir) };
    this.#options = options;
    this.#translations =
      typeof translations === "string" || translations instanceof URL ? from(translations) : translations;
    this.#fallbackLocale = fallbackLocale;
    this.#declarations = declarations === false ? false : from(declarations);
  }

  /** `forBrowser` makes compact code, with no byte code. */
  template(path: string, forBrowser: boolean): Bundled {
    const { types } = this;
    const home = homeOf(path, this.#layout);
    const folders = foldersOf(path, home);
    const json = this.#jsonFiles();
    try {
      const options = this.#checkOptions();
      const family = types.read((reader) => checkWithPartials(path, home, types.presentersAt(home), reader, options));
      const { diagnostics, proved, files, paths } = family;
      if (!proved) types.doubt();
      const near = paths.flatMap((one) => foldersOf(one, home));
      return {
        diagnostics,
        module: proved && this.#moduleOf(proved, family, forBrowser),
        files: [...paths, ...files, ...json],
        folders: [...new Set(near)],
      };
    } catch (error) {
      return { diagnostics: [diagnosticOf(error, path)], files: [path, ...json], folders };
    }
  }

  /** The module `virtual:lectern/views`. Its imports and its source map start at the root of the build. */
  views(forBrowser: boolean): Bundled {
    const { types } = this;
    const { viewsDir, presentersDir } = this.#layout;
    const candidates = viewsDir ? [viewsDir] : DEFAULT_FOLDERS.map((name) => join(this.root, name));
    const root = viewsDir ?? candidates.find(existsSync);
    const folders = [...(root ? [root] : candidates), ...(presentersDir ? [presentersDir] : [])];
    const json = this.#jsonFiles();
    try {
      if (!root) throw new LecternError(noViewsFolder());
      const options = this.#checkOptions();
      const folder = readViews(root, presentersDir, folders);
      const warnings = this.#declarations === false ? [] : declareViews(folder, this.#declarations);
      const { diagnostics, module, files } = types.read((reader) => {
        types.presentersAt({ root, presentersDir, loose: false });
        const { diagnostics, proved } = checkFolder(folder, reader, options, () => {});
        const module = diagnostics.some(isError)
          ? undefined
          : this.#module(this.root, forBrowser, (built) => folderBody(proved, reader, built));
        return { diagnostics, module, presenters: [...folder.presenters.values()] };
      });
      if (!module) types.doubt();
      const templates = folder.views.map(({ path }) => path);
      return { diagnostics: [...diagnostics, ...warnings], module, files: [...templates, ...files, ...json], folders };
    } catch (error) {
      return { diagnostics: [diagnosticOf(error, root ?? this.root)], files: json, folders };
    }
  }

  hasPresenter(template: string): boolean {
    const home = homeOf(template, this.#layout);
    return viewAt(template, home, this.types.presentersAt(home)).presenter !== undefined;
  }

  recording(path: string, source: string): RecordCode {
    // A package's presenter was compiled by its author, and a CommonJS file cannot take an import.
    if (isInstalled(path) || !/\bexport\s*(default\b|\{)/.test(source)) return { files: [] };
    const { records, files } = this.types.read((reader) => {
      this.types.presentersAt(homeOf(path, this.#layout));
      return { records: reader.records(path), presenters: [path] };
    });
    // The file imports itself, since its default export may have no name.
    const code = `
import lectern$class from ${literal(`./${basename(path)}`)};
import { recordMembers as lectern$record } from "lectern/runtime";
lectern$record(() => lectern$class, ${literal(records)});
`;
    return { code: records.length > 0 ? code : undefined, files };
  }

  /** The JSON files are read for each module, because they may have been edited. */
  #checkOptions(): CheckOptions {
    const source = this.#translations;
    if (!source) return this.#options;
    const dictionaries =
      typeof source === "string"
        ? readDictionaries(source, this.#fallbackLocale)
        : dictionariesOf(source, this.root, this.#fallbackLocale);
    return { ...this.#options, dictionaries };
  }

  #jsonFiles(): string[] {
    return typeof this.#translations === "string" ? jsonFilesAt(this.#translations) : [];
  }

  #moduleOf(template: Proved, { members }: Family, forBrowser: boolean): Bundled["module"] {
    return this.#module(dirname(template.view.path), forBrowser, (module) => {
      const variables = new Map(
        [...members.keys()].map((one) => [one, one === template ? "template" : module.variable(one.view.name, "")]),
      );
      const definitions = [...members].flatMap(([one, called]) =>
        module.define(variables.get(one) as string, one, (name) => variables.get(called.get(name) as Proved) as string),
      );
      const references = members.size > 1 ? declareReferences([...members.keys()], module) : [];
      return [...plain(...references), ...definitions, ...plain("export default template;")];
    });
  }

  #module(folder: string, forBrowser: boolean, define: (module: BuiltModule) => ModuleLine[]): Bundled["module"] {
    const module = new BuiltModule(this.root, forBrowser);
    const body = define(module);
    const lines = [...module.imports((file) => specifierFrom(folder, file)), ...plain(""), ...body];
    return { code: textOf(lines), map: sourceMapOf(lines, folder) };
  }
}

/** The template's folder and each above it in its home, and the same among the presenters. */
function foldersOf(path: string, { root, presentersDir = root }: Home): string[] {
  const parts = relativePath(root, path).split("/");
  const folders = parts.flatMap((_, length) =>
    [root, presentersDir].map((top) => join(top, ...parts.slice(0, length))),
  );
  return [...new Set(folders)].filter(existsSync);
}
