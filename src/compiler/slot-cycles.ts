// A layout can both read a content block and add a slot to it. A slot runs when its block is printed, so one that
// prints that block would print itself without end.
import { slotPrintsItself } from "../diagnostics/catalogue/components.js";
import type { Report } from "../diagnostics/report.js";
import { branchesOf, everyNode, type Node, type SlotNode } from "../parser/tree.js";
import { type Attribute, type Call, type Path, tagsIn } from "../scanner/tokens.js";
import type { Bindings } from "./bind/bindings.js";

export function checkSlotCycles(nodes: readonly Node[], bindings: Bindings, report: Report): void {
  const printsBlock = (call: Call): boolean => {
    const access = bindings.accesses.get(call);
    const isContent = access?.type === "member" && access.resolved.member === "content";
    // Of all presenters with a component `content`, only that of a layout is sure to have this one too.
    return isContent && call.identifier !== undefined && access.scope.shape.components.get("hasContent") !== undefined;
  };
  const reads = layoutSlotsIn(nodes).flatMap(({ name, body }) =>
    everyNode(body)
      .flatMap(callsOf)
      .filter(printsBlock)
      .map((call) => ({ name, call })),
  );
  const reading = new Set(reads.map(({ name }) => name));
  for (const { call } of reads) {
    const name = call.identifier as string;
    if (reading.has(name)) report.error(call, slotPrintsItself(name));
  }
}

function layoutSlotsIn(nodes: readonly Node[], found: SlotNode[] = []): SlotNode[] {
  for (const node of nodes) {
    if (node.type === "slot") found.push(node);
    else if (node.type === "block") for (const branch of branchesOf(node)) layoutSlotsIn(branch, found);
  }
  return found;
}

function callsOf(node: Node): Call[] {
  if (node.type === "render") return callsInAttributes(node.attributes);
  return "call" in node ? callsInPath(node) : [];
}

function callsInPath({ via, call }: Path): Call[] {
  return [...via, call, ...callsInAttributes(call.attributes)];
}

function callsInAttributes(attributes: readonly Attribute[]): Call[] {
  return tagsIn(attributes).flatMap(callsInPath);
}
