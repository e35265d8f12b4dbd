import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { HotUpdateOptions, Plugin, ViteDevServer } from "vite";
import { formatDiagnostic } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { isError } from "../node/build/check.js";
import { sourceReader } from "../node/build/sources.js";
import { isPresenterPath, isTemplatePath } from "../node/folder.js";
import { displayPath, isInside } from "../node/paths.js";
import { type Bundled, Bundling } from "./bundling.js";
import { checkPluginOptions, type PluginOptions } from "./plugin-options.js";
import { VIEWS_FILE, VIEWS_ID } from "./virtual-views.js";
import { Browser, type BuildError } from "./vite-browser.js";

/** Vite takes every id that ends in .html for a page, so an imported one gets this query. */
const AS_TEMPLATE = "?lectern&lang.js";

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)(\?|$)/;

type Inputs = Pick<Bundled, "files" | "folders">;

/** A plugin for Vite and Vitest that checks and compiles each imported template, and `virtual:lectern/views`. */
export function lectern(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options);
  let bundling: Bundling;
  let viewsId: string;
  let server: ViteDevServer | undefined;
  let browser: Browser | undefined;
  /** What each module that we made or changed depends on, by its id. */
  const inputs = new Map<string, Inputs>();

  function bundle(id: string, forBrowser: boolean): Bundled | undefined {
    const file = fileOf(id);
    if (!file && id !== viewsId) return undefined;
    const bundled = file ? bundling.template(file, forBrowser) : bundling.views(forBrowser);
    inputs.set(id, { files: bundled.files, folders: bundled.folders });
    return bundled;
  }

  /** To the dev server a watched file is an import, so it must exist and cannot be a folder. `hotUpdate` covers the rest. */
  function watchable(files: readonly string[], id: string): readonly string[] {
    const own = fileOf(id) ?? resolve(id);
    return server ? files.filter((file) => file !== own && existsSync(file)) : files;
  }

  return {
    name: "lectern",
    enforce: "pre",
    configResolved({ root }) {
      bundling ??= new Bundling(resolve(root), options);
      viewsId ??= `${root}/${VIEWS_FILE}`;
    },
    configureServer(started) {
      server = started;
      browser = new Browser(started);
    },
    buildStart: () => bundling.types.refresh(),
    watchChange: (id) => bundling.types.refresh(SCRIPT.test(id) ? [resolve(id)] : []),
    closeBundle: () => bundling.types.close(),

    async resolveId(specifier, importer, { isEntry, ...rest }) {
      if ([VIEWS_ID, viewsId, `/${VIEWS_FILE}`].includes(specifier)) return viewsId;
      // Only a script's import makes a template of a page. Entries, such as index.html, stay Vite's.
      if (isEntry || !specifier.endsWith(".html") || !importer || !SCRIPT.test(importer)) return undefined;
      const found = await this.resolve(specifier, importer, { ...rest, skipSelf: true });
      return found && !found.external && found.id.endsWith(".html") ? found.id + AS_TEMPLATE : found;
    },

    load(id) {
      const bundled = bundle(id, this.environment.config.consumer === "client");
      if (!bundled) return undefined;
      const { module, diagnostics, files, folders } = bundled;
      for (const path of watchable(files, id)) this.addWatchFile(path);
      if (!server) for (const folder of foldersToWatch(bundled, bundling.root)) this.addWatchFile(folder);
      if (id === viewsId) server?.watcher.add([...folders]);
      for (const warning of framed(diagnostics.filter((one) => !isError(one)))) this.warn(warning);
      if (module) return { ...module, moduleType: "js" };
      const error = errorOf(diagnostics);
      if (this.environment.config.consumer === "server") browser?.showError(error);
      return this.error(error);
    },

    transform(source, id) {
      if (!isPresenterPath(id) || id.startsWith("\0")) return undefined;
      const path = resolve(id);
      const { code, files } = bundling.recording(path, source);
      for (const file of watchable(files, id)) this.addWatchFile(file);
      // Nothing moves, so the source map holds.
      return code ? { code: source + code, map: null } : undefined;
    },

    // The module graph knows nothing of a template that failed, or of a file that has just been made.
    async hotUpdate({ file, type, modules, read }) {
      const { moduleGraph, config } = this.environment;
      const path = resolve(file);
      const ids = [...inputs].flatMap(([id, input]) => (affects(path, type, input) ? id : []));
      const affected = ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      for (const module of affected) moduleGraph.invalidateModule(module);
      // Vite updates the browser only for modules that run there.
      if (config.consumer === "server" && (affected.length > 0 || (browser?.hasError && modules.length > 0))) {
        // This waits for an editor that has emptied the file and not yet written it.
        if (type === "update") await Promise.resolve(read()).catch(() => {});
        const diagnostics = affected.flatMap(({ id }) => bundle(id as string, false)?.diagnostics ?? []);
        if (diagnostics.some(isError)) browser?.showError(errorOf(diagnostics));
        else browser?.reload();
      }
      return [...new Set([...modules, ...affected])];
    },
  };
}

/** The template that an id stands for. */
function fileOf(id: string): string | undefined {
  const file = id.endsWith(AS_TEMPLATE)
    ? id.slice(0, -AS_TEMPLATE.length)
    : /^[^\0?]*\.(?:lectern|curly)$/.exec(id)?.[0];
  return file && resolve(file);
}

/** `vite build --watch` cannot watch a missing file, so it watches that file's folder, unless this holds the whole project. */
function foldersToWatch({ module, files, folders }: Bundled, root: string): string[] {
  const awaited = module ? [] : files.filter((file) => !existsSync(file)).map((file) => dirname(file));
  return [...folders, ...awaited.filter((folder) => !isInside(folder, root))].filter(existsSync);
}

function affects(path: string, type: HotUpdateOptions["type"], { files, folders }: Inputs): boolean {
  if (files.includes(path)) return true;
  if (type === "update") return false;
  return (isPresenterPath(path) || isTemplatePath(path)) && folders.some((folder) => isInside(folder, path));
}

function framed(diagnostics: readonly Diagnostic[]): string[] {
  const sourceOf = sourceReader();
  return diagnostics.map((one) => formatDiagnostic({ ...one, file: displayPath(one.file) }, sourceOf(one.file)));
}

function errorOf(diagnostics: readonly Diagnostic[]): BuildError {
  const errors = diagnostics.filter(isError);
  const [{ file, line, column }] = errors as [Diagnostic];
  return { message: framed(errors).join("\n\n"), id: file, loc: { file, line, column: column - 1 } };
}
