// Converts files that Node cannot import directly into ES modules.
import { createRequire } from "node:module";
import type { TransformOptions } from "esbuild";
import type { Tsconfig } from "../project/tsconfigs.js";
import { languageOf } from "../syntax.js";
import { commonJsGlobals, isCommonJs, withCommonJsImports } from "./commonjs.js";
import { type Steps, wait } from "./steps.js";

export function* transformModule(
  source: string,
  path: string,
  tsconfigs: readonly Tsconfig[],
  sync: boolean,
): Steps<string> {
  const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  const commonJs = isCommonJs(path);
  const options: TransformOptions = {
    loader: languageOf(path),
    format: "esm",
    target: `node${process.versions.node}`,
    sourcefile: path,
    sourcemap: "inline",
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfigs[0]?.options }),
    ...(commonJs && commonJsGlobals(path)),
  };
  const { code } = yield* wait(sync ? esbuild.transformSync(source, options) : esbuild.transform(source, options));
  return commonJs ? withCommonJsImports(code, path, tsconfigs) : code;
}

/** For an import of JSON that has no `with { type: "json" }`. It shares its data with imports that have. */
export function jsonModule(source: string, url: string): string {
  const keys = keysOf(source).map((key) => JSON.stringify(key));
  return [
    `import data from ${JSON.stringify(url)} with { type: "json" };`,
    "export default data;",
    ...keys.map((key, index) => `const $${index} = data[${key}]; export { $${index} as ${key} };`),
  ].join("\n");
}

function keysOf(source: string): string[] {
  try {
    const data: unknown = JSON.parse(source);
    return typeof data === "object" && !Array.isArray(data)
      ? Object.keys(data ?? {}).filter((key) => key !== "default")
      : [];
  } catch {
    // Node reports malformed JSON, with the name of the file.
    return [];
  }
}
