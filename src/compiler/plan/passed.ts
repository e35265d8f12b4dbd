// Lowers what a tag passes: the attributes of a component, and the props and slots of a partial.
import type { Span } from "../../diagnostics/problem.js";
import { isBlank, slotsIn } from "../../parser/slots.js";
import { type Block, type Fill, isConditional, type Node, type Render } from "../../parser/tree.js";
import type { Attribute, Call, Path, ValueToken } from "../../scanner/tokens.js";
import { propName } from "../../shapes/names.js";
import type { Bindings } from "../bind/bindings.js";
import { type Escaper, type EscaperName, escaper } from "../contexts/escaping.js";
import type { Op, Ops, Read, TagValues } from "./plan.js";

/** Lowers one branch of a block, which stands `depth` scopes deep. */
export type Branch = (branch: "body" | "otherwise", depth: number) => Ops;

const NOTHING: Read = { type: "constant", value: undefined };
export const NO_OPS: Ops = [];

/** What this needs from the lowering of all other nodes. */
export interface LowerHost {
  readonly bindings: Bindings;
  readonly lowered: Map<Block | Fill, { readonly op: Op; readonly depth: number }>;
  lowerNodes(nodes: readonly Node[], depth: number): Ops;
  block(block: Block, depth: number, branch: Branch): Op;
  via(tag: Pick<Path, "via"> & Span, depth: number, last: (depth: number) => Op, skip: (up: number) => Ops): Op;
  printTag(tag: ValueToken, escaper: Escaper, wrapper: EscaperName | undefined, depth: number): Op;
  read(path: Pick<Path, "via">, call: Call, depth: number): Read;
  site(span: Span): number;
}

export class PassedValues {
  /** Whether the node that is being lowered is in a `render` block, where a slot is a prop and not a content block. */
  inRender = false;

  constructor(readonly host: LowerHost) {}

  view(render: Render, depth: number): Read {
    const { attributes, body } = render;
    const given = this.given(
      attributes,
      attributes.map(({ name }) => propName(name)),
      depth,
    );
    const entries = new Map(given.entries);
    const outer = this.inRender;
    this.inRender = true;
    if (!isBlank(body)) entries.set("content", this.slot(body, depth));
    const direct = new Set(body);
    for (const slot of slotsIn(body)) {
      entries.set(propName(slot.name), direct.has(slot) ? this.slot(slot.body, depth) : NOTHING);
    }
    const more = [...given.more, ...this.#gives(body.filter(isConditional), depth)];
    this.inRender = outer;
    return {
      type: "view",
      name: this.host.bindings.views.get(render) as string,
      given: { entries: [...entries], more },
    };
  }

  /** Only the slots among these nodes, inside the conditionals that choose them. */
  #gives(nodes: readonly Node[], depth: number): Ops {
    return nodes.flatMap((node): Op | Ops => {
      if (node.type === "slot") {
        return {
          type: "give",
          site: this.host.site(node),
          to: "tag",
          name: propName(node.name),
          read: this.slot(node.body, depth),
        };
      }
      if (!isConditional(node) || slotsIn([node]).length === 0) return NO_OPS;
      const op = this.host.block(node, depth, (name, inner) => this.#gives(node[name], inner));
      if (!this.host.lowered.has(node)) this.host.lowered.set(node, { op, depth });
      return op;
    });
  }

  slot(nodes: readonly Node[], depth: number): Read {
    return isBlank(nodes) ? NOTHING : { type: "slot", body: this.host.lowerNodes(nodes, depth) };
  }

  /** The tag stands `up` scopes further out than its component, if it has a shorthand. */
  given(attributes: readonly Attribute[], keys: readonly string[], depth: number, up = 0): TagValues {
    const more: Op[] = [];
    const entries = attributes.map((attribute, index): [string, Read] => {
      const { value, bound } = attribute;
      const name = keys[index] as string;
      if (!bound || bound.type === "constant") return [name, { type: "constant", value: bound?.value ?? value }];
      const read = (inner: number): Read =>
        bound.type === "text" ? this.#string(bound.parts, inner) : this.host.read(bound, bound.call, inner);
      const via = bound.type === "value" ? bound.via : [];
      if (up === 0 && via.length === 0) return [name, read(depth)];
      const give = (inner: number): Op => ({
        type: "give",
        site: this.host.site(attribute),
        to: "tag",
        name,
        read: read(inner),
      });
      more.push(this.host.via({ ...attribute, via }, depth - up, give, () => NO_OPS));
      return [name, NOTHING];
    });
    return { entries, more: up > 0 && more.length > 0 ? [{ type: "leave", up, body: more }] : more };
  }

  #string(parts: readonly (string | ValueToken)[], depth: number): Read {
    if (parts.every((part) => typeof part === "string")) return { type: "constant", value: parts.join("") };
    const lowerPart = (part: string | ValueToken): Op =>
      typeof part === "string"
        ? { type: "text", text: part }
        : this.host.printTag(part, escaper("plain"), "plain", depth);
    return { type: "string", body: parts.map(lowerPart) };
  }
}
