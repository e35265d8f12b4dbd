// Module hooks that let Node import TypeScript presenters. They touch only what a presenter imports.
// Each file keeps its own URL, so a module that the app imports too is loaded once.
import { existsSync, readFileSync, statSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { createPathsMatcher, findTsconfig, getTsconfig, type TsConfigResult } from "get-tsconfig";
import { unreadablePaths, unusableTsconfig } from "../diagnostics/catalogue/types.js";
import { LecternError } from "../diagnostics/errors.js";
import { displayPath } from "./paths.js";
import { decodeText } from "./read-text.js";

/** The modules whose imports we resolve: the importer of presenters, and all of the app that they lead to. */
const ours = new Set<string | undefined>();
const tsconfigs = new Map();

/** A TypeScript module as it was written, and as it is run. */
export interface Transformed {
  readonly path: string;
  readonly source: string;
  readonly code: string;
}

/** Is told of each `Transformed`. */
let listener: MessagePort;

export const initialize: InitializeHook<{ importer: string; port: MessagePort }> = ({ importer, port }) => {
  ours.add(importer);
  listener = port;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = "" } = context;
  if (!ours.has(parentURL)) return next(specifier, context);
  const resolved = await Promise.resolve(next(specifier, context)).catch((error) => {
    const path = candidates(specifier, parentURL).find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    if (!path) throw error;
    return next(pathToFileURL(path).href, context);
  });
  if (!resolved.url.startsWith("file:")) return resolved;
  // A reload has the folders in its query. All that is inside them is loaded anew, and nothing else.
  const { search, searchParams } = new URL(parentURL);
  const reloads = searchParams.getAll("lectern-root").some((root) => resolved.url.startsWith(root));
  const url = reloads && !resolved.url.includes("?") ? resolved.url + search : resolved.url;
  if (isTypeScript(url) || !url.includes("/node_modules/")) ours.add(url);
  return { ...resolved, url };
};

/** The files that TypeScript would take a specifier to mean. */
function candidates(specifier: string, parentURL: string): string[] {
  const paths = /^\.\.?(\/|$)/.test(specifier)
    ? [fileURLToPath(new URL(specifier, parentURL))]
    : (fromTsconfig(fileURLToPath(parentURL), (tsconfig) => createPathsMatcher(tsconfig)?.(specifier)) ?? []);
  const endings = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.js"];
  return paths.flatMap((path) => [path.replace(/\.([cm]?)js$/, ".$1ts"), ...endings.map((ending) => path + ending)]);
}

export const load: LoadHook = async (url, context, next) => {
  if (!ours.has(url) || !isTypeScript(url)) return next(url, context);
  // A loader of the app's own, such as tsx, comes first. Node's type stripping does not: it refuses enums.
  // Where a package has no type, Node would strip the file just to guess its format, so it is told one.
  const strips = (process.features as { typescript?: unknown }).typescript;
  const told = strips && !context.format ? { ...context, format: "module-typescript" as "module" } : context;
  const loaded = await Promise.resolve(next(url, told)).catch((error) => {
    if (error?.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
  });
  const path = fileURLToPath(url);
  if (loaded && !loaded.format?.endsWith("typescript")) {
    // Its module need not be a file.
    if (typeof loaded.source === "string" && existsSync(path)) tell(path, readFileSync(path, "utf8"), loaded.source);
    return loaded;
  }
  const source = decodeText(readFileSync(path), path);
  const { transform } = await import("esbuild");
  const { code } = await transform(source, {
    loader: path.endsWith("x") ? "tsx" : "ts",
    format: "esm",
    target: `node${process.versions.node}`,
    sourcefile: path,
    sourcemap: "inline",
    tsconfigRaw: JSON.stringify({ compilerOptions: fromTsconfig(path, ({ config }) => config.compilerOptions) }),
  });
  tell(path, source, code);
  return { format: "module", source: code, shortCircuit: true };
};

function tell(path: string, source: string, output: string): void {
  const map = output.lastIndexOf("\n//# sourceMappingURL=");
  listener.postMessage({ path, source, code: map < 0 ? output : output.slice(0, map) } satisfies Transformed);
}

function isTypeScript(url: string): boolean {
  return /\.[cm]?tsx?(\?|$)/.test(url);
}

function fromTsconfig<T>(path: string, read: (tsconfig: TsConfigResult) => T): T | undefined {
  try {
    const tsconfig = getTsconfig(dirname(path), undefined, tsconfigs);
    return tsconfig ? read(tsconfig) : undefined;
  } catch (cause) {
    // Or else the mended file would not be read.
    tsconfigs.clear();
    // get-tsconfig takes the types of options on trust.
    const { message } = cause instanceof TypeError ? unreadablePaths() : (cause as Error);
    throw new LecternError(unusableTsconfig(displayPath(findTsconfig(dirname(path)) ?? path), message), { cause });
  }
}
