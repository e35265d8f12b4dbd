// Lists the tags of a template, each with the conditionals around it. The checks that span templates start here.
import { type Block, isConditional, type Node, type Render, type SlotNode } from "../parser/tree.js";
import { type Attribute, type Call, type Path, tagsIn } from "../scanner/tokens.js";

/** A conditional around a tag. `holds` is whether its value is true where the tag stands. */
export interface Guard {
  readonly block: Block;
  readonly holds: boolean;
}

export interface CallUse {
  readonly call: Call;
  readonly guards: readonly Guard[];
  /** What happens to its value. `context` includes the steps of a shorthand. */
  readonly role: "printed" | "passed" | "tested" | "collection" | "context" | "fill";
  /** The node whose tag holds it. */
  readonly node: Node;
}

export interface RenderUse {
  readonly render: Render;
  readonly guards: readonly Guard[];
}

export interface Uses {
  readonly calls: CallUse[];
  readonly renders: RenderUse[];
  /** The slots that set a content block of the layout. */
  readonly layoutSlots: SlotNode[];
}

const ROLES = { conditional: "tested", inverse: "tested", collection: "collection", context: "context" } as const;

export function usesIn(tree: readonly Node[]): Uses {
  const uses: Uses = { calls: [], renders: [], layoutSlots: [] };

  function addPath({ via, call }: Path, role: CallUse["role"], node: Node, guards: readonly Guard[]): void {
    const steps = role === "fill" ? "fill" : "context";
    for (const step of via) uses.calls.push({ call: step, role: steps, node, guards });
    uses.calls.push({ call, role, node, guards });
    addAttributes(call.attributes, node, guards);
  }

  function addAttributes(attributes: readonly Attribute[], node: Node, guards: readonly Guard[]): void {
    for (const attribute of attributes) {
      for (const tag of tagsIn([attribute])) addPath(tag, tag === attribute.bound ? "passed" : "printed", node, guards);
    }
  }

  function visit(nodes: readonly Node[], guards: readonly Guard[], inRender: boolean): void {
    for (const node of nodes) {
      if (node.type === "value") addPath(node, "printed", node, guards);
      else if (node.type === "fill") addPath(node, "fill", node, guards);
      else if (node.type === "block") addPath(node, ROLES[node.kind], node, guards);
      else if (node.type === "slot" && !inRender) uses.layoutSlots.push(node);
      else if (node.type === "render") {
        uses.renders.push({ render: node, guards });
        addAttributes(node.attributes, node, guards);
      }
      const within = (isBody: boolean): readonly Guard[] =>
        isConditional(node) ? [...guards, { block: node, holds: isBody === (node.kind === "conditional") }] : guards;
      if ("body" in node) visit(node.body, within(true), inRender || node.type === "render");
      if ("otherwise" in node) visit(node.otherwise, within(false), inRender);
    }
  }

  visit(tree, [], false);
  return uses;
}
