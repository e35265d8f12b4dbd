// Keeps track of the attributes that must be judged whole.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import { type Block, branchesOf, type Node, sourceOffset, type Text } from "../../parser/tree.js";
import type { Tracker } from "./advance.js";
import type { Context } from "./context.js";
import type { Region } from "./escaping.js";
import { nameElement, type Placement } from "./place.js";

export class Regions {
  readonly #opened = new Map<Text, Region[]>();
  /** The first tag in each region that has one, for messages. */
  readonly #used = new Map<Region, { span: Span; context: Context }>();
  #count = 0;

  tracker(text: Text): Tracker {
    return {
      sourceOffset: (index) => sourceOffset(text, index),
      open: (nameStart, valueStart, { quote, kind }) => {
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
          checks: new Set<never>(),
          ends: new Map(),
        };
        this.#opened.set(text, [...opened, region]);
        return region;
      },
      close: (region, index) => region.ends.set(text, index),
    };
  }

  /** A value stands in a region. */
  note({ region, check }: Pick<Placement, "region" | "check">, span: Span, context: Context): void {
    if (!region) return;
    if (check) region.checks.add(check);
    if (!region.quote) region.checks.add("unquoted");
    if (!this.#used.has(region)) this.#used.set(region, { span, context });
  }

  /** A block in an unquoted value may print nothing, and the next attribute must not become the value. */
  enterBlock(block: Block, context: Context): Context {
    const { attribute } = context;
    const [first] = block.body;
    if (!attribute?.unstarted || (first?.type === "text" && /^\s*["']/.test(first.text))) return context;
    this.note(attribute, block, context);
    return { ...context, attribute: { ...attribute, unstarted: false } };
  }

  /** The regions that generated code must treat as one, each of which starts and ends in one list of nodes. */
  finish(nodes: readonly Node[], report: Report): Map<Text, Region> {
    const whole = new Map<Text, Region>();
    const lists = this.#used.size > 0 ? listsOfTexts(nodes) : undefined;
    for (const [region, { span, context }] of this.#used) {
      if (region.checks.has("checkRefresh") && !mayRefresh(region, context)) region.checks.delete("checkRefresh");
      if (region.checks.size === 0 && !region.boolean) continue;
      const [end, other] = region.ends.keys();
      const list = lists?.get(region.opener);
      const withBlock = end && !other && endsWithBlock(region, end, lists?.get(end) ?? [], list);
      if (withBlock) region.ends.clear();
      // One with no end runs to the end of its list.
      const closes = withBlock || (end ? !other && lists?.get(end) === list : list === nodes);
      if (closes && !whole.has(region.opener)) whole.set(region.opener, region);
      else if (region.checks.size > 0) {
        report.error(span, say.splitAttribute(nameElement(context, { position: (offset) => report.position(offset) })));
      }
    }
    return whole;
  }
}

/** Whether an unquoted value runs to the end of a branch, and the text after that block ends it at once. */
function endsWithBlock(
  { quote, ends }: Region,
  end: Text,
  siblings: readonly Node[],
  branch: readonly Node[] | undefined,
): boolean {
  if (quote || ends.get(end) !== 0) return false;
  const before = siblings[siblings.indexOf(end) - 1];
  return before !== undefined && branchesOf(before).some((nodes) => nodes === branch);
}

/** Whether a `<meta>` has, or may yet get, an `http-equiv`. */
function mayRefresh({ ends }: Region, { pending }: Context): boolean {
  const finished = /^["']?(?:\s+(?!http-equiv)[\w:-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*\s*\/?>/i;
  return pending.includes("http-equiv") || [...ends].some(([{ text }, index]) => !finished.test(text.slice(index)));
}

function listsOfTexts(nodes: readonly Node[], lists = new Map<Text, readonly Node[]>()): Map<Text, readonly Node[]> {
  for (const node of nodes) {
    if (node.type === "text") lists.set(node, nodes);
    for (const branch of branchesOf(node)) listsOfTexts(branch, lists);
  }
  return lists;
}
