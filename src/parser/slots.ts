// Checks where slots may appear, and finds the ones that a `render` block passes.
import { slotGivenTwice, slotInBlock } from "../diagnostics/catalogue/components.js";
import type { Span } from "../diagnostics/problem.js";
import type { Report } from "../diagnostics/report.js";
import { propName } from "../shapes/names.js";
import { branchesOf, isConditional, type Node, type Render, type SlotNode } from "./tree.js";

/** The slots directly in these nodes, and in their conditionals. */
export function slotsIn(nodes: readonly Node[], found: SlotNode[] = []): SlotNode[] {
  for (const node of nodes) {
    if (node.type === "slot") found.push(node);
    else if (isConditional(node)) for (const branch of branchesOf(node)) slotsIn(branch, found);
  }
  return found;
}

/** Whether nodes print only white space. Slots do not count, because they print nothing where they are written. */
export function isBlank(nodes: readonly Node[]): boolean {
  return nodes.every((node) => {
    if (node.type === "text") return !/[^ \t\n\r\f]/.test(node.text);
    return (
      node.type === "slot" || (isConditional(node) && slotsIn([node]).length > 0 && branchesOf(node).every(isBlank))
    );
  });
}

/** Whether the slot is filled whichever branches run. A slot that holds only white space is not filled. */
export function alwaysGives(nodes: readonly Node[], name: string): boolean {
  return nodes.some((node) =>
    node.type === "slot"
      ? propName(node.name) === name && !isBlank(node.body)
      : isConditional(node) && branchesOf(node).every((branch) => alwaysGives(branch, name)),
  );
}

/** Reports slots that are in the wrong place, and props that a `render` tag sets twice. */
export function checkSlots(nodes: readonly Node[], report: Report, inRender = false, obstacle?: string): void {
  for (const node of nodes) {
    if (node.type === "render") {
      checkDuplicates(node, report);
      checkSlots(node.body, report, true);
    } else if (node.type === "slot") {
      if (obstacle) report.error(node, slotInBlock(node.name, obstacle));
      checkSlots(node.body, report, inRender, "another slot");
    } else if (node.type === "block") {
      const own = inRender && !isConditional(node) ? `a ${node.kind}` : undefined;
      for (const branch of branchesOf(node)) checkSlots(branch, report, inRender, own ?? obstacle);
    }
  }
}

type PropSpans = Map<string, Span>;

function checkDuplicates(render: Render, report: Report): void {
  const add = (given: PropSpans, name: string, span: Span): void => {
    const first = given.get(name);
    if (first) report.error(span, slotGivenTwice(name, report.position(first.start)));
    else given.set(name, span);
  };
  const collect = (nodes: readonly Node[], given: PropSpans): PropSpans => {
    for (const node of nodes) {
      if (node.type === "slot") add(given, propName(node.name), node);
      if (!isConditional(node)) continue;
      // Only one branch runs, so both may set the same slot.
      const either = new Map(branchesOf(node).flatMap((branch) => [...collect(branch, new Map())]));
      for (const [name, span] of either) add(given, name, span);
    }
    return given;
  };
  const given: PropSpans = new Map(isBlank(render.body) ? [] : [["content", render]]);
  for (const attribute of render.attributes) add(given, propName(attribute.name), attribute);
  collect(render.body, given);
}
