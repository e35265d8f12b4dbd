// Which views call which: through `render` tags, and through literal names in presenters.
import type { CallExpression, Identifier, Literal, MemberExpression, PropertyDefinition } from "acorn";
import { sourceReader } from "../node/build/sources.js";
import { languageOf, parseSyntax, type SyntaxNode } from "../node/syntax.js";
import type { GalleryEntry, Project } from "./project.js";

export interface RecordedCall {
  readonly from: string;
  readonly to: string;
  readonly how: "render tag" | "presenter" | "layout";
}

export function callsIn({ entries }: Project): RecordedCall[] {
  const calls = [...entries.values()].flatMap(callsFrom).filter(({ to }) => entries.has(to));
  return [...new Map(calls.map((call) => [JSON.stringify(call), call])).values()];
}

function callsFrom({ name: from, templates }: GalleryEntry): RecordedCall[] {
  const tags = templates.flatMap(({ analysis }) => [...(analysis?.bindings.views.values() ?? [])]);
  const presenter = templates[0]?.presenter;
  const source = presenter && sourceReader()(presenter);
  const nodes = source && /render|layout/.test(source) ? parseSyntax(source, languageOf(presenter))?.nodes : [];
  return [
    ...tags.map((to) => ({ from, to, how: "render tag" as const })),
    ...(nodes ?? []).flatMap((node) => namedBy(node).map((call) => ({ from, ...call }))),
  ];
}

function namedBy(node: SyntaxNode): Omit<RecordedCall, "from">[] {
  const { callee, arguments: [first] = [] } = node as Partial<CallExpression>;
  const method = ((callee as MemberExpression | undefined)?.property as Identifier | undefined)?.name;
  const { key, value } = node as Partial<PropertyDefinition>;
  const isLayout = node.static === true && (key as Identifier | undefined)?.name === "layout";
  const named = isLayout ? value : method === "render" || method === "renderEach" ? first : undefined;
  const to = (named as Literal | null | undefined)?.value;
  return typeof to === "string" ? [{ to, how: isLayout ? "layout" : "presenter" }] : [];
}
