// Loads a folder for the gallery. Unlike `loadTemplates`, it goes on after an error, and keeps the error with its view.
import type { Analysis } from "../compiler/passes.js";
import { noTemplates } from "../diagnostics/catalogue/build.js";
import { noConfig } from "../diagnostics/catalogue/previews.js";
import { LecternError } from "../diagnostics/errors.js";
import { type Folder, readFolder, type ViewFile } from "../node/folder.js";
import { currentHost } from "../node/modules/hosts.js";
import { dependOnTypes, forgetChanged, importClass, importModule } from "../node/modules/import-presenters.js";
import { displayPath, realPath, stampOf } from "../node/paths.js";
import { type Example, importExamples } from "../node/previews/examples.js";
import { previewFiles } from "../node/previews/files.js";
import { importersBehind } from "../node/project/graph.js";
import { readText } from "../node/read-text.js";
import { finishRetyped, retype, type Typing } from "../node/typed-views.js";
import { openTypes, type TypeReader } from "../node/types/reader.js";
import { recordClasses } from "../node/types/record-classes.js";
import type { Watcher } from "../node/watch.js";
import type { Compiled } from "../runtime/template.js";
import { isPlainObject } from "../shapes/brand.js";
import type { PresenterClass } from "../shapes/shape.js";
import { type AnalysedView, analyseViews, finishViews, type TemplatesOptions } from "../views/compile.js";
import { checkViewsOptions, type ViewsOptions } from "../views/options.js";
import { defineTemplates, TEMPLATES, type Templates } from "../views/templates.js";
import { inTime } from "./failure.js";

/** Paths are absolute. */
export interface GallerySources {
  readonly root: string;
  readonly presentersDir: string | undefined;
  readonly config: string | undefined;
  readonly compiling: TemplatesOptions;
}

/** A template, and either its analysis or the reason why it cannot render. */
export interface Loaded extends ViewFile {
  readonly analysis?: Analysis;
  readonly error?: unknown;
}

/** A view in all of its formats. A preview file that belongs to no view has an entry with no templates. */
export interface GalleryEntry {
  readonly name: string;
  /** The HTML or XML template comes first. */
  readonly templates: Loaded[];
  examples: readonly Example[];
  /** Why its preview file cannot be used. */
  error?: unknown;
}

export interface Project {
  readonly folder: Folder;
  readonly config: ViewsOptions;
  readonly templates: Templates;
  readonly entries: ReadonlyMap<string, GalleryEntry>;
  readonly types: TypeReader;
  /** Watches more files that types were read from. */
  follow(files: readonly string[]): void;
}

export class ProjectLoader {
  #types = openTypes([]);
  /** The state of each file that TypeScript may have read. */
  readonly #stamps = new Map<string, string>();

  constructor(readonly sources: GallerySources) {}

  /** Throws only for a problem of the whole folder, or of the config file. */
  async load(watcher?: Watcher): Promise<Project> {
    const started = Date.now();
    const { root, presentersDir, config: configFile, compiling } = this.sources;
    const folder = readFolder(root, presentersDir);
    if (folder.views.length === 0) throw new LecternError(noTemplates(displayPath(root)));
    const previews = previewFiles(folder);
    const modules = [...folder.presenters.values(), ...previews.map(({ path }) => path), configFile ?? []].flat();
    const importers = watcher ? await importersBehind(modules.map(realPath)) : new Map();
    watcher?.add(importers.keys(), started);
    forgetChanged(currentHost(), folder, importers);
    const types = this.#typesOf(folder);
    const follow = (files: readonly string[]): void => {
      for (const file of files) if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
      dependOnTypes(folder, files);
      watcher?.add(files, started);
    };

    const config = configFile ? await importConfig(configFile) : {};
    const classes = await importClasses(folder, follow);
    const names = new Set(folder.views.map(({ name }) => name));
    const options = { ...compiling, limits: config.limits };
    const compiled = folder.views.map((file) => compileView(file, names, options, { folder, classes, types, follow }));

    const entries = new Map<string, GalleryEntry>();
    const entryOf = (name: string): GalleryEntry => {
      const entry = entries.get(name) ?? { name, templates: [], examples: [] };
      entries.set(name, entry);
      return entry;
    };
    for (const [loaded] of compiled)
      entryOf(loaded.name).templates[loaded.format === "text" ? "push" : "unshift"](loaded);
    const imports = previews.map(async (file) => {
      const entry = entryOf(file.view);
      try {
        entry.examples = await inTime(`Loading ${displayPath(file.path)}`, importExamples(file));
      } catch (error) {
        entry.error = error;
      }
    });
    await Promise.all(imports);
    const templates = defineTemplates(compiled.map(([{ name }, template]) => [name, template]));
    return { folder, config, templates, entries, types, follow };
  }

  close(): void {
    this.#types.close();
  }

  /** TypeScript is slow to start, so it keeps running for as long as only templates change. */
  #typesOf({ scripts, presenters }: Folder): TypeReader {
    const files = [...scripts, ...this.#stamps.keys()];
    if (files.some((file) => this.#stamps.get(file) !== stampOf(file))) {
      this.#types.close();
      this.#types = openTypes([...presenters.values()]);
      for (const file of files) this.#stamps.set(file, stampOf(file));
    }
    return this.#types;
  }
}

async function importConfig(path: string): Promise<ViewsOptions> {
  const module = await inTime(`Loading ${displayPath(path)}`, importModule(currentHost(), path));
  if (!isPlainObject(module.default)) throw new LecternError(noConfig(displayPath(path)));
  const config = module.default as ViewsOptions;
  checkViewsOptions(config);
  return config;
}

/** A presenter that fails to load throws its error when it is read, and so breaks only the views that need it. */
async function importClasses({ presenters }: Folder, follow: Typing["follow"]): Promise<Typing["classes"]> {
  const classes: Record<string, PresenterClass> = {};
  const failures = new Map<string, unknown>();
  const imports = [...presenters].map(async ([name, path]) => {
    try {
      const owner = await inTime(`Loading ${displayPath(path)}`, importClass(currentHost(), path));
      if (owner) classes[name] = owner;
    } catch (error) {
      failures.set(name, error);
    }
  });
  await Promise.all(imports);
  follow(recordClasses(presenters, classes));
  for (const [name, error] of failures) Object.defineProperty(classes, name, { enumerable: true, get: thrower(error) });
  return classes;
}

function thrower(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** A view that does not compile is replaced by one that throws its error, so that its callers show the error too. */
function compileView(
  file: ViewFile,
  names: ReadonlySet<string>,
  options: TemplatesOptions,
  typing: Typing,
): [Loaded, Compiled] {
  const { path, name, format, layout, syntax } = file;
  const view = { name, format, layout, syntax, filename: displayPath(path) };
  const only = (templates: Templates): Compiled => templates[TEMPLATES]().find(name, format, true).template;
  try {
    const settings = { ...options, presenters: typing.classes, partials: true };
    const [analysed] = analyseViews([{ ...view, source: readText(path) }], settings, names);
    const retyped = retype(analysed as AnalysedView, file, typing);
    const template = only(finishRetyped([retyped]));
    return [{ ...file, analysis: (retyped as AnalysedView).analysis }, template];
  } catch (error) {
    const presenter = class {
      constructor() {
        throw error;
      }
    };
    return [{ ...file, error }, only(finishViews(analyseViews([{ ...view, source: "", presenter }], {})))];
  }
}
