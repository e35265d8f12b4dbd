import { indent, type Module } from "./module.js";

/**
 * A loop over `items` with `index`, for an array under a render that neither waits nor counts. V8 can
 * inline the body into it, which it cannot in a loop that all templates share. All else returns `general`.
 */
export function emitLoop(module: Module, general: string, body: readonly string[]): string[] {
  return [
    "if (!writer.run.direct || !Array.isArray(items) || items.length === 0) {",
    `  return ${general};`,
    "}",
    "const at = writer.at;",
    "try {",
    "  for (let index = 0; index < items.length; index++) {",
    ...indent(indent(["writer.at = at;", ...body])),
    "  }",
    "} catch (error) {",
    `  throw ${module.helper("abandon")}(items, error);`,
    "}",
  ];
}
