// Finds the source file that an import means, by TypeScript's rules.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FileSystem, Resolver } from "enhanced-resolve";
import { isScriptPath } from "../folder.js";
import { isInside, isInstalled } from "../paths.js";
import type { Tsconfig } from "./tsconfigs.js";

const resolvers = new Map<string, Resolver>();

function resolverFor(conditions: readonly string[]): Resolver {
  let resolver = resolvers.get(`${conditions}`);
  if (!resolver) {
    const { ResolverFactory }: typeof import("enhanced-resolve") = createRequire(import.meta.url)("enhanced-resolve");
    resolver = ResolverFactory.createResolver({
      fileSystem: fs as unknown as FileSystem,
      useSyncFileSystemCalls: true,
      conditionNames: ["node", "import", ...conditions],
      extensions: [".ts", ".tsx", ".js", ".jsx", ".json"],
      // Where both exist, the JavaScript is what Node loads for the app.
      extensionAlias: {
        ".js": [".js", ".ts", ".tsx", ".jsx"],
        ".jsx": [".jsx", ".tsx"],
        ".mjs": [".mjs", ".mts"],
        ".cjs": [".cjs", ".cts"],
      },
    });
    resolvers.set(`${conditions}`, resolver);
  }
  return resolver;
}

/** The real path of what `importer` imports. `missing` collects the paths that were tried and do not exist. */
export function resolveImport(
  specifier: string,
  importer: string,
  tsconfigs: readonly Tsconfig[],
  missing = new Set<string>(),
): string | undefined {
  const resolver = resolverFor(tsconfigs[0]?.options.customConditions ?? []);
  const firstOf = (requests: readonly string[]): string | undefined => {
    for (const request of requests) {
      let found: string | undefined;
      resolver.resolve({}, dirname(importer), request, { missingDependencies: missing }, (_, __, result) => {
        // The resolver escapes a `#` in a path with a NUL.
        found = result?.path ? result.path.replaceAll("\0", "") : undefined;
      });
      if (found) return found;
    }
    return undefined;
  };
  const request = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const direct = firstOf([request]);
  if (direct) return direct;
  const tried = [...missing].filter(isModulePath);
  return firstOf(tsconfigs.flatMap((one) => [...one.aliases(request), ...tried.flatMap((path) => twinsOf(path, one))]));
}

/** The project's files that would make a failed import work if one of them were created. */
export function awaitedBy(specifier: string, importer: string, tsconfigs: readonly Tsconfig[]): string[] {
  const missing = new Set<string>();
  if (resolveImport(specifier, importer, tsconfigs, missing)) return [];
  return [...missing].filter((path) => isModulePath(path) && !isInstalled(path));
}

function isModulePath(path: string): boolean {
  return isScriptPath(path) || (path.endsWith(".json") && basename(path) !== "package.json");
}

/** The same path in each of the other `rootDirs`, and the source of a path in `outDir`. */
function twinsOf(
  path: string,
  { path: tsconfig, options: { rootDirs = [], rootDir = ".", outDir } }: Tsconfig,
): string[] {
  const moved = (from: string, to: string): string[] => {
    const [source, target] = [resolve(dirname(tsconfig), from), resolve(dirname(tsconfig), to)];
    return from !== to && isInside(source, path) ? [join(target, relative(source, path))] : [];
  };
  return [
    ...rootDirs.flatMap((from) => rootDirs.flatMap((to) => moved(from, to))),
    ...(outDir ? moved(outDir, rootDir) : []),
  ];
}
