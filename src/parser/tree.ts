import type { Span } from "../diagnostics/problem.js";
import type { ElementSpacing } from "../runtime/edit.js";
import type { Attribute, Path, Word } from "../scanner/tokens.js";

/** Text that is printed as it is. */
export interface TextNode {
  readonly type: "text";
  readonly text: string;
  /** The ranges of the source that make up the text. Comments and escapes leave gaps between them. */
  readonly spans: readonly Span[];
  /** Set if the text starts an attribute that can be removed with its leading space, whatever follows it. */
  readonly detachable?: true;
}

/** A tag that prints a value. */
export interface ValueNode extends Span, Path {
  readonly type: "value";
}

export type BlockKind = "conditional" | "inverse" | "collection" | "context";

/** A conditional, a collection or a context. Its span covers only the opening tag. */
export interface Block extends Span, Path {
  readonly type: "block";
  readonly kind: BlockKind;
  readonly body: readonly Node[];
  /** What follows `else`. */
  readonly otherwise: readonly Node[];
  /** Whether the opening tag is malformed, in which case the body's presenter is unknown. */
  readonly broken: boolean;
}

/** In plain HTML: an element with `data-fill`, or an attribute that `data-fill-…` sets. A null value removes the body. */
export interface Fill extends Span, Path {
  readonly type: "fill";
  readonly body: readonly Node[];
  /** The node in the body that prints the value. */
  readonly filler: Filler;
  /** Undefined if the fill sets an attribute. */
  readonly element?: FilledElement | undefined;
}

/** Prints the value of the nearest fill. */
export interface Filler extends Span {
  readonly type: "filler";
}

/** The content of a filled element: either the value, or the element's content in the source. */
export interface FilledContent extends Span {
  readonly type: "choice";
  readonly body: readonly [Filler];
  readonly otherwise: readonly Node[];
}

/** A call of a partial. */
export interface Render extends Span {
  readonly type: "render";
  readonly view: Word;
  readonly attributes: readonly Attribute[];
  /** The partial's `content`, with the slots in it. */
  readonly body: readonly Node[];
  readonly broken: boolean;
}

/**
 * Inside a `render` block, a prop of that partial. Elsewhere, a content block of the layout. It prints nothing where it
 * is written.
 */
export interface SlotNode extends Span {
  readonly type: "slot";
  readonly name: string;
  readonly body: readonly Node[];
}

export interface FilledElement {
  readonly name: string;
  /** Whether it cannot have content. */
  readonly empty: boolean;
  /** The fills in the start tag. */
  readonly setters: readonly Fill[];
  readonly choice: FilledContent;
  readonly layout: ElementSpacing;
}

export type Node = TextNode | ValueNode | Block | Fill | Filler | FilledContent | Render | SlotNode;

export type Tag = Exclude<Node, TextNode>;

/** A node that prints one value. */
export type Printed = ValueNode | Filler | Render;

/** A node that prints its body in place, some number of times. */
export type Branching = Block | Fill | FilledContent;

export function isPrinted(node: Node): node is Printed {
  return node.type === "value" || node.type === "filler" || node.type === "render";
}

export function isBranching(node: Node): node is Branching {
  return node.type === "block" || node.type === "fill" || node.type === "choice";
}

export function isConditional(node: Node | undefined): node is Block & { readonly kind: "conditional" | "inverse" } {
  return node?.type === "block" && (node.kind === "conditional" || node.kind === "inverse");
}

/** Whether one of the tag's contexts may turn out to be a function that wraps its output. */
export function mayBeWrapped(node: Tag): boolean {
  return ("via" in node && node.via.length > 0) || (node.type === "block" && node.kind === "context");
}

/** The offset in the source of the character at `index` in a text. */
export function sourceOffset({ spans }: TextNode, index: number): number {
  let rest = index;
  for (const { start, end } of spans) {
    if (rest < end - start) return start + rest;
    rest -= end - start;
  }
  return spans.at(-1)?.end ?? 0;
}

/** Adds a range of the source to a list of nodes, and merges it with a text node just before it. */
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
  if ("otherwise" in node) return [node.body, node.otherwise];
  return "body" in node ? [node.body] : [];
}

/** Every node of a tree, in the order of the source. */
export function everyNode(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    for (const branch of branchesOf(node)) everyNode(branch, found);
  }
  return found;
}
