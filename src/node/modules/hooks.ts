// Module hooks that let Node import TypeScript presenters. They touch only what a presenter imports, and only what
// Node and the app's own loader cannot handle. Each file keeps its URL, so a module that the app shares is loaded once.
import { existsSync, readFileSync } from "node:fs";
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { isInstalled, statOf } from "../paths.js";
import { resolveImport } from "../project/resolve.js";
import { Tsconfigs } from "../project/tsconfigs.js";
import { decodeText } from "../read-text.js";
import { languageOf } from "../syntax.js";
import { runAsync, runSync, type Steps, wait } from "./steps.js";
import { jsonModule, transformModule } from "./transform.js";

export interface HookData {
  /** The URL of the module that imports presenters. */
  readonly importer: string;
  /** Receives `Versions` before each load of a folder, and sends each `TransformedModule`. */
  readonly port: MessagePort;
}

/** For each file that has to be loaded again, a number that it has not had before. */
export type Versions = ReadonlyMap<string, number>;

/** A TypeScript module as it was written, and as it is run. */
export interface TransformedModule {
  readonly path: string;
  readonly source: string;
  readonly code: string;
}

let data: HookData;
let versions: Versions = new Map();
let tsconfigs = new Tsconfigs();

/** For the URL of each module whose imports these hooks resolve, the presenter that led to it. */
const presenters = new Map<string, string>();

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = (...parameters) => runAsync(resolving(...parameters));
export const load: LoadHook = (...parameters) => runAsync(loading(...parameters, false));

/** The same hooks, for `module.registerHooks`. */
export const synchronous: { resolve: ResolveHook; load: LoadHook } = {
  resolve: (...parameters) => runSync(resolving(...parameters)),
  load: (...parameters) => runSync(loading(...parameters, true)),
};

/** Deno compiles TypeScript itself. It needs a `load` hook in any case, or it ignores `resolve`. */
export const forDeno: typeof synchronous = {
  resolve: synchronous.resolve,
  load(url, context, next) {
    const path = presenters.has(url) ? fileURLToPath(url) : "";
    if (!path.endsWith(".json") || context.importAttributes?.type) return next(url, context);
    return { format: "module", source: jsonModule(readFileSync(path, "utf8"), url), shortCircuit: true };
  },
};

function* resolving(...[specifier, context, next]: Parameters<ResolveHook>): Steps<ResolveFnOutput> {
  const { parentURL = "", conditions = [] } = context;
  const presenter = presenters.get(parentURL);
  if ((!presenter && parentURL !== data.importer) || [...conditions].includes("require")) {
    return yield* wait(next(specifier, context));
  }
  for (let news = receiveMessageOnPort(data.port); news; news = receiveMessageOnPort(data.port)) {
    versions = news.message;
    tsconfigs = new Tsconfigs();
  }
  const sourceUrl = (): string | undefined => {
    const importer = fileURLToPath(parentURL);
    const path = presenter && resolveImport(specifier, importer, tsconfigs.of(importer, presenter));
    return path && pathToFileURL(path).href;
  };
  let resolved: ResolveFnOutput;
  try {
    resolved = yield* wait(next(specifier, context));
  } catch (error) {
    const url = sourceUrl();
    if (!url) throw error;
    resolved = yield* wait(next(url, context));
  }
  // Where Node throws, Deno returns a URL that leads to no file.
  if (process.versions.deno && resolved.url.startsWith("file:") && !statOf(fileURLToPath(resolved.url))?.isFile()) {
    resolved = { ...resolved, url: sourceUrl() ?? resolved.url };
  }
  if (!resolved.url.startsWith("file:")) return resolved;
  const path = fileURLToPath(resolved.url);
  // Node never forgets a module, so a changed one needs a new URL.
  const version = resolved.url.includes("?") ? undefined : versions.get(path);
  const url = version ? `${resolved.url}?lectern-reload=${version}` : resolved.url;
  if (languageOf(path) !== "js" || !isInstalled(path)) presenters.set(url, presenter ?? path);
  return { ...resolved, url };
}

const UNKNOWN_EXTENSION = "ERR_UNKNOWN_FILE_EXTENSION";
const NO_IMPORT_ATTRIBUTE = ["ERR_IMPORT_ATTRIBUTE_MISSING", "ERR_IMPORT_ASSERTION_TYPE_MISSING"];

function* loading(...[url, context, next, sync]: [...Parameters<LoadHook>, sync: boolean]): Steps<LoadFnOutput> {
  const presenter = presenters.get(url);
  const isJson = context.format === "json" && !context.importAttributes?.type && url.startsWith("file:");
  if (!isJson && (!presenter || languageOf(fileURLToPath(url)) === "js")) return yield* wait(next(url, context));
  const path = fileURLToPath(url);
  // A loader of the app's own, such as tsx, comes first. Node's type stripping does not, as it rejects enums.
  // Where a package has no type, Node would strip the file just to guess its format, so it is told one.
  const strips = (process.features as { typescript?: unknown }).typescript;
  const told = strips && !context.format ? { ...context, format: "module-typescript" as "module" } : context;
  try {
    const loaded = yield* wait(next(url, told));
    if (!loaded.format?.endsWith("typescript")) {
      // Another loader's module need not be a file.
      if (typeof loaded.source === "string" && existsSync(path)) tell(path, readFileSync(path, "utf8"), loaded.source);
      return loaded;
    }
  } catch (error) {
    const { code = "" } = error as { code?: string };
    if (code !== UNKNOWN_EXTENSION && !NO_IMPORT_ATTRIBUTE.includes(code)) throw error;
  }
  const source = decodeText(readFileSync(path), path, "data");
  if (isJson) return { format: "module", source: jsonModule(source, url), shortCircuit: true };
  const code = yield* transformModule(source, path, tsconfigs.of(path, presenter), sync);
  tell(path, source, code);
  return { format: "module", source: code, shortCircuit: true };
}

function tell(path: string, source: string, output: string): void {
  const map = output.lastIndexOf("\n//# sourceMappingURL=");
  data.port.postMessage({ path, source, code: map < 0 ? output : output.slice(0, map) } satisfies TransformedModule);
}
