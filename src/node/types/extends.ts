// Finds the files that a tsconfig extends. TypeScript's API reads them, but does not list them.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import type { API } from "./typescript.js";

/**
 * Returns the files that a tsconfig extends, directly or indirectly. It includes missing files, but not installed
 * packages.
 */
export function extendedBy(api: API, tsconfig: string): string[] {
  const found = new Set([tsconfig]);
  for (const file of found) {
    const config = isFile(file) ? (api.readConfigFile(file).config as { extends?: unknown } | null) : null;
    for (const name of [config?.extends].flat()) {
      const base = typeof name === "string" ? locate(name, file) : undefined;
      if (base && !/[\\/]node_modules[\\/]/.test(base)) found.add(base);
    }
  }
  return [...found].slice(1);
}

function locate(name: string, from: string): string | undefined {
  if (isAbsolute(name) || /^\.\.?[\\/]/.test(name)) {
    const path = resolve(dirname(from), name);
    return path.endsWith(".json") || isFile(path) ? path : `${path}.json`;
  }
  // A package of the same workspace resolves to its own folder.
  const { resolve: find } = createRequire(from);
  for (const specifier of [name, `${name}/tsconfig.json`]) {
    try {
      const path = find(specifier);
      if (path.endsWith(".json")) return path;
    } catch {
      // If no form of the path resolves, TypeScript reports it.
    }
  }
  return undefined;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
