// TypeScript in a CommonJS package is loaded as an ES module too, so that each file has one copy and may use
// `import.meta` and top-level `await`. This file supplies what its author may expect of CommonJS.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type {
  CallExpression,
  ExportDefaultDeclaration,
  Identifier,
  ImportDeclaration,
  ImportSpecifier,
  Literal,
  Node,
} from "acorn";
import type { TransformOptions } from "esbuild";
import { packageOf } from "../locate.js";
import { resolveImport } from "../project/resolve.js";
import type { Tsconfig } from "../project/tsconfigs.js";
import { languageOf, parseSyntax } from "../syntax.js";

const REQUIRE = "lectern$require";
/** A module exports this name if `require` should return its default export. */
const ASSIGNED = "lectern$assigned";
const quote = JSON.stringify;

export function isCommonJs(path: string): boolean {
  const mark = /\.([cm])[jt]s$/.exec(path)?.[1];
  if (mark) return mark === "c";
  const folder = packageOf(path);
  return !folder || JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trimStart()).type !== "module";
}

/** esbuild replaces these names only where the file does not declare them itself. */
export function commonJsGlobals(path: string): TransformOptions {
  return {
    define: { __filename: quote(path), __dirname: quote(dirname(path)), require: REQUIRE },
    banner: `const ${REQUIRE} = process.getBuiltinModule("node:module").createRequire(${quote(path)});`,
  };
}

/**
 * Rewrites the code of a transformed module. An import of a CommonJS file becomes a `require`, as Node sees only some
 * of such a file's exports. A `require` of a TypeScript file becomes an import. Lines keep their numbers.
 */
export function withCommonJsImports(code: string, path: string, tsconfigs: readonly Tsconfig[]): string {
  const find = (specifier: unknown): string | undefined =>
    typeof specifier === "string" && !isBuiltin(specifier) ? resolveImport(specifier, path, tsconfigs) : undefined;
  const hoisted: string[] = [];
  const edits = (parseSyntax(code, "js")?.nodes ?? []).flatMap((node: Node): [Node, string][] => {
    if (exportsWrapper(node)) hoisted.push(`export const ${ASSIGNED} = true;`);
    if (node.type === "ImportDeclaration") {
      const file = find((node as ImportDeclaration).source.value);
      return file && /\.c?js$/.test(file) && isCommonJsScript(file)
        ? [[node, asRequire(node as ImportDeclaration, file)]]
        : [];
    }
    const { callee, arguments: [first] = [] } = node as Partial<CallExpression>;
    if (node.type !== "CallExpression" || ![REQUIRE, "require"].includes((callee as Identifier).name)) return [];
    const file = find((first as Literal | undefined)?.value);
    if (!file || languageOf(file) === "js") return [[callee as Node, REQUIRE]];
    const name = `lectern$${hoisted.length}`;
    hoisted.push(`import * as ${name} from ${quote(pathToFileURL(file))};`);
    return [[node, `(${name}.${ASSIGNED} ? ${name}.default : ${name})`]];
  });
  let result = code;
  for (const [{ start, end }, text] of edits.sort(([a], [b]) => b.start - a.start)) {
    const breaks = "\n".repeat(code.slice(start, end).split("\n").length - 1);
    result = result.slice(0, start) + text + breaks + result.slice(end);
  }
  return hoisted.join("") + result;
}

/** In a package with no `type`, Node treats a file as an ES module if it has module syntax. */
function isCommonJsScript(file: string): boolean {
  if (!isCommonJs(file)) return false;
  try {
    compileFunction(readFileSync(file, "utf8"));
    return true;
  } catch {
    return false;
  }
}

function asRequire({ specifiers }: ImportDeclaration, file: string): string {
  const required = `${REQUIRE}(${quote(file)})`;
  const main = `((all) => (all?.__esModule && "default" in all ? all.default : all))(${required})`;
  const bindings = specifiers.map(({ type, local, ...rest }) => {
    if (type === "ImportNamespaceSpecifier") return `const ${local.name} = { ...${required}, default: ${main} };`;
    const { imported } = rest as Partial<ImportSpecifier>;
    const key = imported?.type === "Literal" ? imported.value : (imported?.name ?? "default");
    return `const ${local.name} = ${key === "default" ? main : `${required}[${quote(key)}]`};`;
  });
  return bindings.join(" ") || `${required};`;
}

/** Whether a node is what esbuild makes of `export =` or `module.exports`: a default export that calls a wrapper. */
function exportsWrapper(node: Node): boolean {
  const { callee } = ((node as Partial<ExportDefaultDeclaration>).declaration ?? {}) as Partial<CallExpression>;
  return callee?.type === "Identifier" && callee.name.startsWith("require_");
}
