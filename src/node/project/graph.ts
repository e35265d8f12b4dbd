// Finds the files that presenters import, directly or indirectly, without running any of the project's code.
import { isBuiltin } from "node:module";
import type { OnResolveArgs, Plugin } from "esbuild";
import { cannotWatch } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { requirePackage } from "../../packages/require.js";
import { isScriptPath } from "../folder.js";
import { isInstalled } from "../paths.js";
import { resolveImport } from "./resolve.js";
import { nearestTsconfig, Tsconfigs } from "./tsconfigs.js";

/** For each file, the files that import it. The keys include tsconfigs, and the paths that a failed import tried. */
export type Importers = ReadonlyMap<string, ReadonlySet<string>>;

/** Takes and returns real paths. Installed packages are left out, and so are imports of types alone. */
export async function importersBehind(presenters: readonly string[]): Promise<Importers> {
  const tsconfigs = new Tsconfigs();
  const importers = new Map<string, Set<string>>();
  const add = (file: string | undefined, ...by: string[]): void => {
    if (file && !isInstalled(file)) importers.set(file, new Set([...(importers.get(file) ?? []), ...by]));
  };
  /** The presenter through which each file was first reached. */
  const origins = new Map(presenters.map((path) => [path, path]));

  function follow({ path: specifier, importer }: OnResolveArgs): string | undefined {
    const origin = origins.get(importer);
    if (!origin) return specifier;
    if (isBuiltin(specifier)) return undefined;
    const missing = new Set<string>();
    const path = resolveImport(specifier, importer, tsconfigs.of(importer, origin), missing);
    for (const file of path ? [path] : missing) add(file, importer);
    if (!path || isInstalled(path) || !isScriptPath(path)) return undefined;
    if (!origins.has(path)) origins.set(path, origin);
    return path;
  }

  const plugin: Plugin = {
    name: "lectern-imports",
    setup: (build) =>
      build.onResolve({ filter: /./ }, (args) => {
        const path = follow(args);
        return path ? { path } : { external: true };
      }),
  };
  const stdin = { contents: presenters.map((path) => `import ${JSON.stringify(path)};`).join("\n") };
  const { verbatimModuleSyntax } = attempt(() => tsconfigs.of(presenters[0] ?? "")[0]?.options) ?? {};
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax, experimentalDecorators: true } };
  try {
    const { build } = requirePackage<typeof import("esbuild")>("esbuild");
    await build({
      stdin,
      bundle: true,
      write: false,
      format: "esm",
      logLevel: "silent",
      tsconfigRaw,
      plugins: [plugin],
    });
  } catch (cause) {
    // Only the imports that it finds matter. Errors in the code are reported when the presenters are loaded.
    if (!("errors" in (cause as Error))) throw new LecternError(cannotWatch("it could not run esbuild."), { cause });
  }
  for (const file of origins.keys())
    for (const path of [file, nearestTsconfig(file), tsconfigs.ownerOf(file)]) add(path);
  return importers;
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
