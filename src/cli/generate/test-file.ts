// The test that goes with each generated file.
import { dirname, resolve } from "node:path";
import { indent, literal } from "../../compiler/emit/code.js";
import { specifierFrom } from "../../node/build/module.js";
import { type Scaffold, source, type TargetProject } from "./project.js";
import type { Request } from "./request.js";

export interface Test {
  /** The folder under `test`. */
  readonly folder: string;
  /** `from` returns the import specifier of a generated file. */
  imports(from: (path: string) => string): string[];
  readonly title: string;
  readonly body: readonly string[];
}

export function testFile({ project, name }: Request, { folder, imports, title, body }: Test): Scaffold {
  const path = `test/${folder}/${name}.test.${project.extension}`;
  const from = (file: string): string =>
    literal(specifierFrom(dirname(resolve(path)), resolve(file)).replace(/\.ts$/, ".js"));
  return {
    [path]: source(
      'import assert from "node:assert/strict";',
      `import { test } from "${project.vitest ? "vitest" : "node:test"}";`,
      ...imports(from),
      "",
      `test(${literal(title)}, ${body.some((line) => line.includes("await ")) ? "async " : ""}() => {`,
      ...indent(body),
      "});",
    ),
  };
}

export function testCommand({ vitest, typed }: TargetProject, path: string): string {
  if (vitest) return `npx vitest run ${path}`;
  return `${typed ? "npx tsx" : "node"} --test ${path}`;
}
