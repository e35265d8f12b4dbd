// Parses a project's JavaScript and TypeScript, for questions that need no types.
import { createRequire } from "node:module";
import type { tsPlugin } from "@sveltejs/acorn-typescript";
import type { Comment, Node, Parser } from "acorn";
import { acorn } from "#packages";

export type SourceLanguage = "js" | "jsx" | "ts" | "tsx";

/** A node of the tree. TypeScript's nodes and fields are not in acorn's types. */
export type SyntaxNode = Node & Readonly<Record<string, unknown>>;

export interface ParsedSource {
  /** Every node of the tree. */
  readonly nodes: readonly SyntaxNode[];
  readonly comments: readonly Comment[];
}

const LENIENT = {
  ecmaVersion: "latest",
  sourceType: "module",
  locations: true,
  allowReturnOutsideFunction: true,
  checkPrivateFields: false,
} as const;

const parsers = new Map<SourceLanguage, typeof Parser>();

export function languageOf(path: string): SourceLanguage {
  return (/\.[cm]?(ts|[jt]sx)$/.exec(path)?.[1] ?? "js") as SourceLanguage;
}

/** Returns undefined if the source is malformed, or has syntax that is newer than the parser. */
export function parseSyntax(source: string, language: SourceLanguage): ParsedSource | undefined {
  const comments: Comment[] = [];
  const parser = parserFor(language);
  let root: Node;
  try {
    root = parser.parse(source, { ...LENIENT, onComment: comments });
  } catch {
    return undefined;
  }
  const nodes = new Set([root as SyntaxNode]);
  for (const node of nodes) for (const child of Object.values(node).flat()) if (isNode(child)) nodes.add(child);
  return { nodes: [...nodes], comments };
}

function parserFor(language: SourceLanguage): typeof Parser {
  let parser = language === "js" ? acorn().Parser : parsers.get(language);
  if (!parser) {
    const plugin: { tsPlugin: typeof tsPlugin } = createRequire(import.meta.url)("@sveltejs/acorn-typescript");
    parser = acorn().Parser.extend(plugin.tsPlugin({ jsx: language !== "ts" }));
    parsers.set(language, parser);
  }
  return parser;
}

function isNode(value: unknown): value is SyntaxNode {
  return typeof (value as Partial<Node> | null)?.type === "string";
}
