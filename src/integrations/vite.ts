import { dirname, resolve } from "node:path";
import type { Plugin } from "vite";
import { formatDiagnostic } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { isError } from "../node/build/check.js";
import { sourceReader } from "../node/build/sources.js";
import { isPresenterPath } from "../node/folder.js";
import { displayPath } from "../node/paths.js";
import { type Bundled, Bundling } from "./bundling.js";
import { checkPluginOptions, type PluginOptions } from "./plugin-options.js";

/** Vite takes every id that ends in .html for a page, so an imported one gets this query. */
const AS_TEMPLATE = "?lectern&lang.js";

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)(\?|$)/;

/** A plugin for Vite and Vitest that checks and compiles each imported template. */
export function lectern(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options);
  let bundling: Bundling;
  let serving = false;
  /** What each module that we made or changed depends on, by its id. */
  const inputs = new Map<string, Pick<Bundled, "files" | "folders">>();

  return {
    name: "lectern",
    enforce: "pre",
    configResolved({ root, command }) {
      bundling ??= new Bundling(resolve(root), options);
      serving = command === "serve";
    },
    buildStart: () => bundling.types.refresh(),
    watchChange: (id) => bundling.types.refresh(SCRIPT.test(id) ? [resolve(id)] : []),
    closeBundle: () => bundling.types.close(),

    // Only a script's import makes a template of a page. Entries, such as index.html, stay Vite's.
    async resolveId(specifier, importer, { isEntry, ...rest }) {
      if (isEntry || !specifier.endsWith(".html") || !importer || !SCRIPT.test(importer)) return undefined;
      const found = await this.resolve(specifier, importer, { ...rest, skipSelf: true });
      return found && !found.external && found.id.endsWith(".html") ? found.id + AS_TEMPLATE : found;
    },

    load(id) {
      const file = id.endsWith(AS_TEMPLATE)
        ? id.slice(0, -AS_TEMPLATE.length)
        : /^[^\0?]*\.(?:lectern|curly)$/.exec(id)?.[0];
      if (!file) return undefined;
      const { module, diagnostics, files, folders } = bundling.template(resolve(file));
      inputs.set(id, { files, folders });
      // To the dev server a watched file is an import, which a folder cannot be. `hotUpdate` covers those.
      for (const path of serving ? files : [file, ...files, ...folders]) this.addWatchFile(path);
      const sourceOf = sourceReader();
      const framed = (one: Diagnostic): string =>
        formatDiagnostic({ ...one, file: displayPath(one.file) }, sourceOf(one.file));
      for (const warning of diagnostics.filter((one) => !isError(one))) this.warn(framed(warning));
      if (module) return { ...module, moduleType: "js" };
      const errors = diagnostics.filter(isError);
      const [first] = errors as [Diagnostic];
      const loc = { file: first.file, line: first.line, column: first.column - 1 };
      return this.error({ message: errors.map(framed).join("\n\n"), id: first.file, loc });
    },

    transform(source, id) {
      if (!isPresenterPath(id) || id.startsWith("\0")) return undefined;
      const path = resolve(id);
      const { code, files } = bundling.recording(path, source);
      for (const file of files) if (file !== path) this.addWatchFile(file);
      // Nothing moves, so the source map holds.
      return code ? { code: source + code, map: null } : undefined;
    },

    // The module graph knows nothing of a template that failed, or of a presenter that has just been made.
    hotUpdate({ file, type, modules }) {
      const path = resolve(file);
      const isNew = type === "create" && isPresenterPath(path);
      const affected = [...inputs]
        .filter(([, { files, folders }]) => files.includes(path) || (isNew && folders.includes(dirname(path))))
        .flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? []);
      for (const module of affected) this.environment.moduleGraph.invalidateModule(module);
      return [...new Set([...modules, ...affected])];
    },
  };
}
