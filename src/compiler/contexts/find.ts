// The context pass. It walks the tree with every context that some data could produce. The contexts may differ for a
// while, as after `<option <<#selected?>>selected<</selected?>>`. A value is an error only if they need different
// escapers.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import {
  type Branching,
  isBranching,
  mayBeWrapped,
  type Node,
  type Printed,
  type Render,
  type SlotNode,
  sourceOffset,
  type Tag,
  type TextNode,
} from "../../parser/tree.js";
import type { Format } from "../../runtime/program.js";
import { advance } from "./advance.js";
import { describeContext, type HtmlContext, innermost, isClosed, keyOf, openedAt, START } from "./context.js";
import type { Escaper, EscaperName, Escaping } from "./escaping.js";
import { placeInHtml } from "./place.js";
import { placeInXml } from "./place-xml.js";
import {
  agreementKey,
  combine,
  escaperOf,
  nameElement,
  type Placement,
  type Printing,
  type TagSurroundings,
} from "./placement.js";
import { Regions } from "./regions.js";

/** More contexts than this at one place mean that a loop opens something on each pass. */
const MOST_CONTEXTS = 64;

/** `embedded` is for markup that goes inside other markup, and so must leave nothing open. */
export function findContexts(nodes: readonly Node[], report: Report, embedded: boolean, format?: Format): Escaping {
  const finder = new ContextFinder(report, { ...START, dialect: format === "xml" ? "xml" : "html" });
  finder.walkWhole(nodes, embedded ? say.endsOpen : undefined);
  const values = new Map<Printed, Escaper>();
  for (const [node, printing] of finder.values) values.set(node, escaperOf(printing));
  const { regions, branchChecks } = finder.regions.finish(nodes, report);
  return { values, wrappers: finder.wrappers, regions, branchChecks };
}

class ContextFinder {
  readonly values = new Map<Printed, Printing>();
  readonly wrappers = new Map<Tag, EscaperName>();
  readonly regions = new Regions();
  /** The first placement of each value, which every other must agree with. */
  readonly #placed = new Map<Printed, { escaper: string; context: HtmlContext }>();
  readonly #failed = new Set<Span | TextNode>();
  readonly #unwrappable = new Set<Tag>();
  /**
   * For each block, its end contexts for each start context. Without this cache, nested loops take exponential time.
   */
  readonly #ends = new Map<Branching, Map<string, HtmlContext[]>>();
  /** The block that is to blame if contexts disagree. */
  #fork: Branching | undefined;
  readonly #position = (offset: number): string => this.report.position(offset);

  readonly #walked = new Set<Render | SlotNode>();

  constructor(
    readonly report: Report,
    readonly start: HtmlContext,
  ) {}

  walk(nodes: readonly Node[], start: HtmlContext[]): HtmlContext[] {
    let contexts = start;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Node;
      const following = nodes[index + 1];
      const around = { next: following?.type === "text" ? following.text : "", position: this.#position };
      const before = contexts;
      contexts = distinct(
        before.length === 1
          ? this.#step(node, before[0] as HtmlContext, around)
          : before.flatMap((context) => this.#step(node, context, around)),
      );
      if (!isBranching(node)) continue;
      if (contexts.length > before.length && (!this.#fork || before.length === 1)) this.#fork = node;
      if (contexts.length > MOST_CONTEXTS) contexts = this.#giveUp(node, contexts);
    }
    return contexts;
  }

  /** Walks a template or a slot. If it must leave nothing open, `endsOpen` is the problem. */
  walkWhole(nodes: readonly Node[], endsOpen?: (place: string) => Problem): void {
    const ends = this.walk(nodes, [this.start]);
    const open = ends.find((context) => !isClosed(context));
    const closed = ends.find(isClosed);
    if (!open || this.#failed.size > 0) return;
    if (closed && this.#fork) this.#disagree(this.#fork, open, closed, "the end of the template");
    else if (endsOpen) {
      const start = openedAt(open);
      this.report.error({ start, end: start + 1 }, endsOpen(describeContext(open)));
    }
  }

  #step(node: Node, context: HtmlContext, around: TagSurroundings): HtmlContext[] {
    switch (node.type) {
      case "text":
        return [this.#stepText(node, context)];
      case "value":
      case "filler":
        return [this.#stepValue(node, context, around)];
      case "render":
        this.#walkSlot(node);
        return [this.#stepValue(node, context, around)];
      case "slot":
        this.#walkSlot(node);
        return [context];
      case "block":
      case "fill":
      case "choice":
        return this.#stepBlock(node, context, around);
    }
  }

  /** A slot is Html that another template prints, so its contexts do not depend on where it is written. */
  #walkSlot(node: Render | SlotNode): void {
    if (this.#walked.has(node)) return;
    this.#walked.add(node);
    const fork = this.#fork;
    this.#fork = undefined;
    this.walkWhole(node.body, say.slotEndsOpen);
    this.#fork = fork;
  }

  #stepText(node: TextNode, context: HtmlContext): HtmlContext {
    const problem = clashWithValue(context, node.text, this.#position);
    if (problem) {
      const start = sourceOffset(node, 0);
      this.#error({ start, end: start + 1 }, problem, node);
    }
    return advance(context, node.text, this.regions.tracker(node));
  }

  #stepValue(node: Printed, context: HtmlContext, around: TagSurroundings): HtmlContext {
    const placement = place(context, around);
    if ("code" in placement) {
      this.#error(node, placement);
      return { ...context, after: undefined };
    }
    this.regions.note(placement, node, context);
    const chosen = agreementKey(placement);
    const first = this.#placed.get(node);
    if (first && first.escaper !== chosen) this.#disagree(node, first.context, context, "this place");
    if (!first) this.#placed.set(node, { escaper: chosen, context });
    this.values.set(node, combine(this.values.get(node), placement, context));
    if (mayBeWrapped(node)) this.#noteWrapper(node, placement, [], around);
    return placement.after;
  }

  #stepBlock(block: Branching, context: HtmlContext, around: TagSurroundings): HtmlContext[] {
    let known = this.#ends.get(block);
    if (!known) this.#ends.set(block, (known = new Map()));
    const key = keyOf(context);
    let ends = known.get(key);
    if (!ends) {
      ends = known.size > MOST_CONTEXTS ? this.#giveUp(block, [context]) : this.#walkBlock(block, context, around);
      known.set(key, ends);
    }
    return ends;
  }

  #walkBlock(block: Branching, context: HtmlContext, around: TagSurroundings): HtmlContext[] {
    const start = this.regions.enterBlock(block, context);
    const ends = new Map(this.walk(block.body, [start]).map((end) => [keyOf(end), end]));
    // A Map's iterator also visits entries that are added meanwhile, so this runs until no new end context appears.
    for (const [key, end] of repeats(block) ? ends : []) {
      if (key === keyOf(start)) continue;
      if (ends.size > MOST_CONTEXTS || this.#failed.has(block)) return this.#giveUp(block, [end]);
      this.#fork ??= block;
      for (const again of this.walk(block.body, [end])) if (!ends.has(keyOf(again))) ends.set(keyOf(again), again);
    }
    const placement = place(start, around);
    if ("code" in placement) this.#unwrappable.add(block);
    else if (this.#noteWrapper(block, placement, [...ends.values()], around)) {
      if (mayBeWrapped(block)) this.regions.note(placement, block, start);
    }
    return [...ends.values(), ...this.walk(block.type === "fill" ? [] : block.otherwise, [start])];
  }

  /** A wrapper may drop, repeat or surround its block, so the block must end in the kind of place where it starts. */
  #noteWrapper(tag: Tag, { wrapper, region }: Placement, ends: HtmlContext[], around: TagSurroundings): boolean {
    const alike = (end: HtmlContext): boolean => {
      const placement = place(end, around);
      return !("code" in placement) && placement.wrapper === wrapper && placement.region === region;
    };
    const fits = wrapper !== undefined && (this.wrappers.get(tag) ?? wrapper) === wrapper && ends.every(alike);
    if (!fits) this.#unwrappable.add(tag);
    if (fits && !this.#unwrappable.has(tag)) this.wrappers.set(tag, wrapper);
    else this.wrappers.delete(tag);
    return fits;
  }

  #disagree(span: Span, one: HtmlContext, other: HtmlContext, where: string): void {
    const name = (context: HtmlContext): string =>
      describeContext(context) + (isClosed(context) ? "" : ` (opened at ${this.#position(openedAt(context))})`);
    const [first, second] = [name(one), name(other)];
    const block = this.#position((this.#fork ?? span).start);
    this.#error(span, say.branchesDisagree(block, where, first, first === second ? "in another part of it" : second));
  }

  #giveUp(block: Branching, [context]: HtmlContext[]): HtmlContext[] {
    this.#error(block, say.neverSettles(nameElement(context as HtmlContext, { position: this.#position })));
    return [];
  }

  #error(span: Span, problem: Problem, node: Span | TextNode = span): void {
    if (!this.#failed.has(node)) this.report.error(span, problem);
    this.#failed.add(node);
  }
}

/** Finds a problem with a text that follows a value, if a block's boundary hid the text when the value was placed. */
function clashWithValue(
  context: HtmlContext,
  text: string,
  position: TagSurroundings["position"],
): Problem | undefined {
  if (innermost(context).after === "attributes" && /^(\s*=|[^\s/>])/.test(text)) {
    return say.inAttributeName(nameElement(context, { position }));
  }
  // After a value that ends in `?`, this would end a processing instruction.
  if (context.element.startsWith("?") && context.attribute && text.startsWith(">")) {
    return say.nearCommentEnd(nameElement(context, { position }));
  }
  if (context.after !== "value") return undefined;
  if (context.dialect === "xml")
    return `${context.pending}${text.slice(0, 2)}`.includes("]]>") ? say.betweenBrackets() : undefined;
  return /^-?!?>/.test(text) ? say.nearCommentEnd(nameElement(context, { position })) : undefined;
}

function repeats(block: Branching): boolean {
  return block.type === "fill" ? block.element !== undefined : block.type === "block" && block.kind === "collection";
}

function distinct(contexts: HtmlContext[]): HtmlContext[] {
  if (contexts.length < 2) return contexts;
  if (contexts.every((context) => context === contexts[0])) return contexts.slice(0, 1);
  return [...new Map(contexts.map((context) => [keyOf(context), context])).values()];
}

function place(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  return context.dialect === "xml" ? placeInXml(context, around) : placeInHtml(context, around);
}
