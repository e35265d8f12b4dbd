// What the bundler plugins share: a template as a module, and the record of a presenter's private members.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { literal } from "../compiler/emit/module.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { type CheckOptions, checkView, diagnosticOf, type Proved } from "../node/build/check.js";
import { BuiltModule, plain, specifierFrom, textOf } from "../node/build/module.js";
import { sourceMapOf } from "../node/build/source-map.js";
import { type Home, homeOf, type Layout, relativePath, viewAt } from "../node/locate.js";
import { absolutePath } from "../node/paths.js";
import type { PluginOptions } from "./plugin-options.js";
import { ProjectTypes } from "./project-types.js";

export interface Bundled {
  /** Their paths are absolute. */
  readonly diagnostics: readonly Diagnostic[];
  /** Missing if there is an error. */
  readonly module?: { readonly code: string; readonly map: string } | undefined;
  /** The files behind its presenters. */
  readonly files: readonly string[];
  /** The folders in which a new presenter would change it. */
  readonly folders: readonly string[];
}

export interface Recording {
  /** To put at the end of the presenter's file. Missing if TypeScript erases nothing that matters. */
  readonly code?: string | undefined;
  readonly files: readonly string[];
}

export class Bundling {
  readonly types = new ProjectTypes();
  readonly #layout: Layout;
  readonly #options: CheckOptions;

  constructor(
    readonly root: string,
    { viewsDir, presentersDir, ...options }: PluginOptions,
  ) {
    const from = (path: PluginOptions["viewsDir"]): string | undefined =>
      path && (typeof path === "string" && !path.startsWith("file:") ? resolve(root, path) : absolutePath(path));
    this.#layout = { viewsDir: from(viewsDir), presentersDir: from(presentersDir) };
    this.#options = options;
  }

  template(path: string): Bundled {
    const { types } = this;
    const home = homeOf(path, this.#layout);
    const folders = foldersOf(path, home);
    try {
      const { diagnostics, proved, files } = types.read((reader) => {
        const presenters = types.presentersAt(home);
        return checkView(viewAt(path, home, presenters), presenters, reader, this.#options);
      });
      if (!proved) types.doubt();
      return { diagnostics, module: proved && this.#moduleOf(proved), files, folders };
    } catch (error) {
      return { diagnostics: [diagnosticOf(error, path)], files: [], folders };
    }
  }

  hasPresenter(template: string): boolean {
    const home = homeOf(template, this.#layout);
    return viewAt(template, home, this.types.presentersAt(home)).presenter !== undefined;
  }

  recording(path: string, source: string): Recording {
    // A package's presenter was compiled by its author, and a CommonJS file cannot take an import.
    if (/[\\/]node_modules[\\/]/.test(path) || !/\bexport\s*(default\b|\{)/.test(source)) return { files: [] };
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

  #moduleOf(template: Proved): Bundled["module"] {
    const folder = dirname(template.view.path);
    const module = new BuiltModule(this.root);
    const definition = module.define("template", template);
    const imports = module.imports((file) => specifierFrom(folder, file));
    const lines = [...imports, ...plain(""), ...definition, ...plain("export default template;")];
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
