// Module hooks that let Node import TypeScript presenters. They touch only what a presenter imports.
// Each file keeps its own URL, so a module that the app imports too is loaded once.
import { readFileSync, statSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { decodeText } from "./read-text.js";

/** The modules whose imports we resolve: the importer of presenters, and all of the app that they lead to. */
const ours = new Set<string | undefined>();
const tsconfigs = new Map();

export const initialize: InitializeHook<string> = (importer) => {
  ours.add(importer);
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
  const tsconfig = tsconfigOf(fileURLToPath(parentURL));
  const paths = /^\.\.?(\/|$)/.test(specifier)
    ? [fileURLToPath(new URL(specifier, parentURL))]
    : ((tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? []);
  const endings = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.js"];
  return paths.flatMap((path) => [path.replace(/\.([cm]?)js$/, ".$1ts"), ...endings.map((ending) => path + ending)]);
}

export const load: LoadHook = async (url, context, next) => {
  if (!ours.has(url) || !isTypeScript(url)) return next(url, context);
  // A loader of the app's own, such as tsx, comes first. Node's type stripping does not: it refuses enums.
  const loaded = await Promise.resolve(next(url, context)).catch((error) => {
    if (error?.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
  });
  if (loaded && !loaded.format?.endsWith("typescript")) return loaded;
  const path = fileURLToPath(url);
  const { transform } = await import("esbuild");
  const { code } = await transform(decodeText(readFileSync(path), path), {
    loader: path.endsWith("x") ? "tsx" : "ts",
    format: "esm",
    target: `node${process.versions.node}`,
    sourcefile: path,
    sourcemap: "inline",
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfigOf(path)?.config.compilerOptions }),
  });
  return { format: "module", source: code, shortCircuit: true };
};

function isTypeScript(url: string): boolean {
  return /\.[cm]?tsx?(\?|$)/.test(url);
}

function tsconfigOf(path: string): ReturnType<typeof getTsconfig> {
  return getTsconfig(dirname(path), undefined, tsconfigs);
}
