// The blocks of a view that can be rendered on their own.

import { slotsIn } from "../../parser/slots.js";
import { type Block, type Fill, isConditional, type Node } from "../../parser/tree.js";
import { spellPath } from "../../scanner/tokens.js";
import type { Escaping } from "../contexts/escaping.js";
import type { Op, Plan } from "./plan.js";

type BranchName = "body" | "otherwise";

/** A block on the way to a fragment, and the branch of it that leads on. */
interface Passage {
  readonly node: Block | Fill;
  readonly branch: BranchName;
  readonly outer: Passage | undefined;
}

/** Each fragment has copies of the blocks around it, so many names in deep blocks could exhaust the memory. */
const MOST_COPIES = 100_000;

interface Lowered {
  opOf(node: Block | Fill): Op | undefined;
  passage(node: Block | Fill, branch: BranchName, inner: Op): Op;
}

/**
 * For each name that exactly one block has: that block, inside copies of the blocks around it that hold nothing
 * else. So a conditional that hides a fragment from the page hides it here too. A partial around it is not called.
 */
export function findFragments(nodes: readonly Node[], escaping: Escaping, lowered: Lowered): Plan["fragments"] {
  const found = new Map<string, { op: Op; outer: Passage | undefined } | undefined>();
  const visit = (list: readonly Node[], outer: Passage | undefined, inRender: boolean): void => {
    for (const node of list) {
      if (node.type === "render" || node.type === "slot") visit(node.body, outer, node.type === "render");
      if (node.type === "choice") visit(node.otherwise, outer, false);
      if (node.type !== "block" && node.type !== "fill") continue;
      const op = lowered.opOf(node);
      if (!op || !/^(text|xmlText|plain)$/.test(escaping.wrappers.get(node) ?? "")) continue;
      const name = spellPath(node);
      // A conditional that chooses slots prints them in another place, so it is no fragment itself.
      if (!(inRender && slotsIn([node]).length > 0)) found.set(name, found.has(name) ? undefined : { op, outer });
      visit(node.body, { node, branch: "body", outer }, inRender && isConditional(node));
      if (node.type === "block")
        visit(node.otherwise, { node, branch: "otherwise", outer }, inRender && isConditional(node));
    }
  };
  visit(nodes, undefined, false);

  let copies = 0;
  return [...found].flatMap(([name, place]) => {
    if (!place || (place.outer && copies > MOST_COPIES)) return [];
    let { op } = place;
    for (let passage = place.outer; passage; passage = passage.outer) {
      copies += passage.node.via.length + 1;
      op = lowered.passage(passage.node, passage.branch, op);
    }
    return [[name, [op]] as const];
  });
}
