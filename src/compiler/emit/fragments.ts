// The blocks of a view that can be rendered on their own.
import type { Block, Node } from "../../parser/tree.js";
import { spellPath } from "../../scanner/tokens.js";
import type { Escaping } from "../contexts/escaping.js";

/** A block on the way to a fragment, and the branch of it that leads on. */
interface Passage {
  readonly block: Block;
  readonly branch: "body" | "otherwise";
  readonly outer: Passage | undefined;
}

/**
 * For each name that exactly one block has: that block, inside copies of the blocks around it that
 * hold nothing else. So a conditional that hides a fragment from the page hides it here too.
 */
export function findFragments(nodes: readonly Node[], escaping: Escaping, copies: Set<Block>): Map<string, Block> {
  const found = new Map<string, { block: Block; outer: Passage | undefined } | undefined>();
  const visit = (list: readonly Node[], outer: Passage | undefined): void => {
    for (const block of list) {
      if (block.type !== "block" || !/^(text|plain)$/.test(escaping.wrappers.get(block.call) ?? "")) continue;
      const name = spellPath(block);
      if (name) found.set(name, found.has(name) ? undefined : { block, outer });
      visit(block.body, { block, branch: "body", outer });
      visit(block.otherwise, { block, branch: "otherwise", outer });
    }
  };
  visit(nodes, undefined);

  const fragments = new Map<string, Block>();
  for (const [name, place] of found) {
    if (!place) continue;
    let { block } = place;
    for (let passage = place.outer; passage; passage = passage.outer) {
      block = { ...passage.block, body: [], otherwise: [], [passage.branch]: [block] };
      copies.add(block);
    }
    fragments.set(name, block);
  }
  return fragments;
}
