import { createRequire, Module } from "node:module";

/** Loads one of Lectern's dependencies synchronously. It may be an ES module. */
export function requirePackage<T>(name: string): T {
  const require = createRequire(import.meta.url);
  try {
    return require(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM") throw error;
    // Before Node 24.9, Jest's `require` rejects ES modules. Node's own accepts them.
    return (Module as unknown as { _load(path: string): T })._load(require.resolve(name));
  }
}
