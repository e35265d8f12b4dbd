// Tracks the attributes that must be checked as a whole.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import {
  type Branching,
  branchesOf,
  isConditional,
  type Node,
  sourceOffset,
  type TextNode,
} from "../../parser/tree.js";
import { type HtmlContext, innermost } from "./context.js";
import type { EscaperName, Escaping, Region } from "./escaping.js";
import { nameElement, type Placement } from "./placement.js";
import type { Tracker } from "./tracker.js";

export class Regions {
  readonly #opened = new Map<TextNode, Region[]>();
  /** The first tag in each region that has one, for messages. */
  readonly #used = new Map<Region, { span: Span; context: HtmlContext }>();
  readonly #abandoned = new Set<Region>();
  /** The offsets in the source of the start tags that have a `download` attribute. */
  readonly #downloads = new Set<number | undefined>();
  #count = 0;

  tracker(text: TextNode): Tracker {
    return {
      sourceOffset: (index) => sourceOffset(text, index),
      open: (nameStart, valueStart, { quote, kind }, link) => {
        const opened = this.#opened.get(text) ?? [];
        const known = opened.find((region) => region.valueStart === valueStart);
        if (known) return known;
        const boolean = kind === "boolean";
        const region = {
          id: this.#count++,
          opener: text,
          nameStart,
          valueStart,
          quote,
          boolean,
          link,
          checks: new Set<never>(),
          ends: new Map(),
        };
        this.#opened.set(text, [...opened, region]);
        return region;
      },
      close: (region, index) => region.ends.set(text, index),
      abandon: (region) => this.#abandoned.add(region),
      noteDownload: (tag) => this.#downloads.add(tag),
    };
  }

  /** Records that a value is inside a region. */
  note({ region, check }: Pick<Placement, "region" | "check">, span: Span, context: HtmlContext): void {
    if (!region) return;
    if (check) region.checks.add(check);
    if (!region.quote) region.checks.add("unquoted");
    if (!this.#used.has(region)) this.#used.set(region, { span, context });
  }

  /** A block in an unquoted value may print nothing, and the next attribute must not become the value. */
  enterBlock(block: Branching, context: HtmlContext): HtmlContext {
    const { attribute, conditional } = context;
    if (typeof conditional === "object") return { ...context, conditional: this.enterBlock(block, conditional) };
    const [first] = block.body;
    if (!attribute?.unstarted || (first?.type === "text" && /^\s*["']/.test(first.text))) return context;
    this.note(attribute, block, context);
    return { ...context, attribute: { ...attribute, unstarted: false } };
  }

  /** The regions that generated code must treat as one, each of which starts and ends in one list of nodes. */
  finish(nodes: readonly Node[], report: Report): Pick<Escaping, "regions" | "branchChecks"> {
    const branchChecks = new Map<Node, EscaperName>();
    const whole = new Map<TextNode, Region>();
    const isChecked = [...this.#used.keys()].some(({ checks, boolean }) => checks.size > 0 || boolean);
    const homes = homesOfTexts(isChecked ? nodes : []);
    for (const [region, { span, context }] of this.#used) {
      if (region.checks.has("checkRefresh") && !mayRefresh(region, innermost(context)))
        region.checks.delete("checkRefresh");
      if (this.#downloads.has(region.link) && region.checks.delete("checkUrl")) region.checks.add("checkFileUrl");
      if (region.checks.size === 0 && !region.boolean) continue;
      const [end, other] = region.ends.keys();
      const list = homes.get(region.opener)?.list;
      const withBlock = end && !other && endsWithBlock(region, end, homes.get(end)?.before, list);
      if (withBlock) region.ends.clear();
      // One with no end runs to the end of its list.
      const closes = withBlock || (end ? !other && isAfter(homes.get(end), homes.get(region.opener)) : list === nodes);
      if (closes && !this.#abandoned.has(region) && !whole.has(region.opener)) whole.set(region.opener, region);
      else if (region.checks.size > 0) {
        report.error(span, say.splitAttribute(nameElement(context, { position: (offset) => report.position(offset) })));
      }
      const sole = end && region.ends.get(end) === 0 ? homes.get(end)?.before : undefined;
      if (sole === homes.get(region.opener)?.after) checkBranches(region, sole, branchChecks);
    }
    return { regions: whole, branchChecks };
  }
}

/**
 * If a conditional is the whole of a URL, each branch is checked separately. A branch with no value is the author's own
 * text, which may legitimately be `javascript:void(0)`.
 */
function checkBranches(region: Region, sole: Node | undefined, branchChecks: Map<Node, EscaperName>): void {
  const check = (["checkImageUrl", "checkFileUrl"] as const).find((name) => region.checks.has(name)) ?? "checkUrl";
  if (!isChoice(sole) || region.valueStart < region.opener.text.length || !region.checks.delete(check)) return;
  const visit = ([first, second]: readonly Node[]): void => {
    if (!second && isChoice(first)) branchesOf(first).forEach(visit);
    else if (first && (second || first.type !== "text")) branchChecks.set(first, check);
  };
  visit([sole]);
}

/** Whether a node prints one of its branches and nothing else. With a shorthand, a context could wrap it. */
function isChoice(node: Node | undefined): node is Branching {
  return isConditional(node) && node.via.length === 0;
}

/** Whether an unquoted value runs to the end of a branch, and the text after that block ends it at once. */
function endsWithBlock(
  { quote, ends }: Region,
  end: TextNode,
  before: Node | undefined,
  branch: readonly Node[] | undefined,
): boolean {
  if (quote || ends.get(end) !== 0) return false;
  return before !== undefined && branchesOf(before).some((nodes) => nodes === branch);
}

/** Whether a `<meta>` has, or may yet get, an `http-equiv`. */
function mayRefresh({ ends }: Region, { pending }: HtmlContext): boolean {
  const finished = /^["']?(?:\s+(?!http-equiv)[\w:-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*\s*\/?>/i;
  return pending.includes("http-equiv") || [...ends].some(([{ text }, index]) => !finished.test(text.slice(index)));
}

/** The list that contains a text, and the text's neighbours in it. */
interface TextPosition {
  readonly list: readonly Node[];
  readonly index: number;
  readonly before: Node | undefined;
  readonly after: Node | undefined;
}

/** In a loop, an attribute can also be ended by an earlier text, on the next pass. */
function isAfter(home: TextPosition | undefined, other: TextPosition | undefined): boolean {
  return home !== undefined && home.list === other?.list && home.index > other.index;
}

function homesOfTexts(list: readonly Node[], homes = new Map<TextNode, TextPosition>()): Map<TextNode, TextPosition> {
  for (const [index, node] of list.entries()) {
    if (node.type === "text") homes.set(node, { list, index, before: list[index - 1], after: list[index + 1] });
    for (const branch of branchesOf(node)) homesOfTexts(branch, homes);
  }
  return homes;
}
