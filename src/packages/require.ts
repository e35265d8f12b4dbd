import { createRequire } from "node:module";

/** Loads one of Lectern's dependencies synchronously. It may be an ES module. */
export function requirePackage<T>(name: string): T {
  const require = createRequire(import.meta.url);
  try {
    return require(name);
  } catch (error) {
    const { code, name: kind } = error as NodeJS.ErrnoException;
    if (code !== "ERR_REQUIRE_ESM" && kind !== "SyntaxError") throw error;
    // Jest and Vitest's VM pools have a `require` of their own, which may reject ES modules. Node's accepts them.
    const loader = process.getBuiltinModule("node:module") as unknown as { _load(path: string): T };
    return loader._load(require.resolve(name));
  }
}
