import type { Span } from "../diagnostics/problem.js";
import type { Layout } from "../runtime/edit.js";
import type { Call, Path } from "../scanner/tokens.js";

/** Text that is printed as it is. */
export interface Text {
  readonly type: "text";
  readonly text: string;
  /** The stretches of the source that it was joined from: comments and escapes leave gaps. */
  readonly spans: readonly Span[];
  /** It opens an attribute that can go, space and all, whatever follows it. */
  readonly detachable?: true;
}

/** A tag that prints a value. */
export interface Value extends Span, Path {
  readonly type: "value";
}

export type BlockKind = "conditional" | "inverse" | "collection" | "context" | "fill";

/** The span is that of the opening tag. */
export interface Block extends Span, Path {
  readonly type: "block";
  readonly kind: BlockKind;
  readonly body: readonly Node[];
  /** What follows `else`. */
  readonly otherwise: readonly Node[];
  /** The opening tag is malformed, so which presenter the body has is not known. */
  readonly broken: boolean;
  readonly fill?: Fill;
}

/** A block of plain HTML. Its body is an element or one attribute, which `null` removes. */
export interface Fill {
  /** The call of the tag in the body that prints the block's own value. */
  readonly value: Call;
  readonly element?: FilledElement;
}

export interface FilledElement {
  readonly name: string;
  /** Whether it can have no content. */
  readonly empty: boolean;
  /** The blocks in the start tag. */
  readonly setters: readonly Block[];
  /** The conditional in the body that prints the value, or else what the element holds in the source. */
  readonly choice: Block;
  readonly layout: Layout;
}

export type Node = Text | Value | Block;

/** The offset in the source of the character at `index` in a text. */
export function sourceOffset({ spans }: Text, index: number): number {
  let rest = index;
  for (const { start, end } of spans) {
    if (rest < end - start) return start + rest;
    rest -= end - start;
  }
  return spans.at(-1)?.end ?? 0;
}

/** Adds a stretch of the source to a list of nodes, so that no two texts ever stand side by side. */
export function appendText(nodes: Node[], source: string, { start, end }: Span): void {
  if (start >= end) return;
  const text = source.slice(start, end);
  const last = nodes.at(-1);
  if (last?.type !== "text") {
    nodes.push({ type: "text", text, spans: [{ start, end }] });
    return;
  }
  (last.spans as Span[]).push({ start, end });
  nodes[nodes.length - 1] = { type: "text", text: last.text + text, spans: last.spans };
}

/** Whether an element holds only sample text. */
export function isLeaf({ choice }: FilledElement): boolean {
  return choice.otherwise.every((node) => node.type === "text");
}

/** The lists of nodes directly inside a node. */
export function branchesOf(node: Node): readonly (readonly Node[])[] {
  return node.type === "block" ? [node.body, node.otherwise] : [];
}

/** Every node of a tree, in the order of the source. */
export function everyNode(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    for (const branch of branchesOf(node)) everyNode(branch, found);
  }
  return found;
}
