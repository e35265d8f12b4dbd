// Imports the examples of a preview file.
import type { ExportNamedDeclaration, Identifier, VariableDeclaration } from "acorn";
import { notAnExample, unknownExampleKey } from "../../diagnostics/catalogue/previews.js";
import { describe } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject } from "../../shapes/brand.js";
import { checkViewOptions, type ViewOptions } from "../../views/options.js";
import type { ViewFile } from "../folder.js";
import { currentHost } from "../modules/hosts.js";
import { importModule } from "../modules/import-presenters.js";
import { displayPath } from "../paths.js";
import { readText } from "../read-text.js";
import { languageOf, parseSyntax } from "../syntax.js";
import type { PreviewFile } from "./files.js";

/** One example of a view: an export of its `.preview.ts` file. `props` may be left out if the view needs none. */
export type Preview<Props = object> = (object extends Props
  ? { readonly props?: Props }
  : { readonly props: Props }) & {
  /** The options of its render, such as `locale`, `locals` and `layout`. */
  readonly options?: ViewOptions;
};

export interface Example {
  readonly name: string;
  /** The doc comment of its export. */
  readonly description: string;
  /** Throws if the export is not an example, so that it spoils no other. */
  read(): { readonly props: object; readonly options: ViewOptions };
}

/** Returns the examples in the order of the source. */
export async function importExamples({ path, problem }: PreviewFile): Promise<Example[]> {
  if (problem) throw new LecternError(problem);
  const exported = exportsOf(await importModule(currentHost(), path));
  const described = describeExports(path);
  const names = new Set([...described.keys(), ...Object.keys(exported)]);
  return [...names]
    .filter((name) => Object.hasOwn(exported, name))
    .map((name) => ({
      name,
      description: described.get(name) ?? "",
      read: () => readExample(name, displayPath(path), exported[name]),
    }));
}

/** A CommonJS module has its exports in its default export. */
function exportsOf(module: Readonly<Record<string, unknown>>): Readonly<Record<string, unknown>> {
  const { __esModule, "module.exports": _, ...own } = module;
  const { default: main, ...named } = own;
  if (!isPlainObject(main) || "props" in main || "options" in main) return own;
  const inner = main as Record<string, unknown>;
  const wraps = Object.entries(named).every(([name, value]) => inner[name] === value);
  return wraps && Object.values(inner).every(isPlainObject) ? inner : own;
}

function readExample(name: string, file: string, example: unknown): ReturnType<Example["read"]> {
  if (!isPlainObject(example)) throw new LecternError(notAnExample(name, file, describe(example)));
  const { props = {}, options = {}, ...rest } = example as Preview;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw new LecternError(unknownExampleKey(name, file, unknown));
  checkViewOptions(options);
  return { props, options };
}

/** The doc comment of each `export const`, by name. A module lists its exports alphabetically, so this has the order too. */
function describeExports(path: string): Map<string, string> {
  const source = readText(path);
  const { nodes = [], comments = [] } = parseSyntax(source, languageOf(path)) ?? {};
  const entries = nodes
    .filter(({ type }) => type === "ExportNamedDeclaration")
    .flatMap((node) => {
      const declaration = node.declaration as ExportNamedDeclaration["declaration"];
      const comment = comments.findLast(({ end }) => end <= node.start);
      const text =
        comment?.type === "Block" && source.slice(comment.end, node.start).trim() === "" ? docText(comment.value) : "";
      const { declarations = [] } = (declaration ?? {}) as Partial<VariableDeclaration>;
      return declarations.map(({ id }) => [(id as Identifier).name, text] as const);
    });
  return new Map(entries);
}

/** Takes the inside of a block comment, and returns its text if it is a doc comment. */
export function docText(inside: string): string {
  return inside.startsWith("*") ? inside.replace(/^[ \t]*\* ?/gm, "").trim() : "";
}

/** A partial, whose file name starts with `_`, is shown with no layout unless its example names one. */
export function isPartial({ path }: ViewFile): boolean {
  return /[\\/]_[^\\/]+$/.test(path);
}
