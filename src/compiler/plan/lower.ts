// Joins the tree, its bindings and its escapers into a plan. `depth` is always the number of scopes around a node.

import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import { type Block, type Fill, isConditional, isLeaf, type Node } from "../../parser/tree.js";
import type { Site } from "../../runtime/program.js";
import type { ScopePlan } from "../../runtime/scopes/scope.js";
import type { Call, Path, ValueToken } from "../../scanner/tokens.js";
import type { Access, Bindings, BoundFill, BoundScope } from "../bind/bindings.js";
import type { Escaper, EscaperName, Escaping } from "../contexts/escaping.js";
import { type EscapedPiece, toPieces } from "../contexts/pieces.js";
import { findFragments } from "./fragments.js";
import { type Branch, type LowerHost, NO_OPS, PassedValues } from "./passed.js";
import type { FillOp, Op, Ops, Plan, PrintStep, Read } from "./plan.js";
import { type LowerGiven, Reads } from "./reads.js";

export function lower(
  nodes: readonly Node[],
  bindings: Bindings,
  escaping: Escaping,
  report: Report,
  view: boolean,
): Plan {
  const lowering = new Lowering(bindings, escaping, report);
  const { members = [] } = lowering.reads.enter(bindings.root, 0);
  const body = lowering.lowerNodes(nodes, 0);
  const fragments = view ? findFragments(nodes, escaping, lowering) : [];
  const { kind } = bindings.root.shape;
  return {
    sites: lowering.sites,
    root: { kind: kind === "scalar" ? "object" : kind, members },
    body,
    fragments,
    outside: [...lowering.reads.outside],
    views: [...new Set(bindings.views.values())],
    size: lowering.sites.length + lowering.reads.count,
  };
}

class Lowering implements LowerHost {
  readonly sites: Site[] = [];
  readonly reads: Reads;
  readonly #siteIndexes = new Map<number, number>();
  readonly lowered = new Map<Block | Fill, { readonly op: Op; readonly depth: number }>();
  /** The fills around the node that is being lowered. */
  readonly #fills: Fill[] = [];
  readonly #passed = new PassedValues(this);

  constructor(
    readonly bindings: Bindings,
    readonly escaping: Escaping,
    readonly report: Report,
  ) {
    const stem = /_?([^\\/]+?)(?:\.(?:html|text))?\.(?:lectern|curly|html)$/i.exec(report.file)?.[1];
    this.reads = new Reads(bindings.root.shape.kind === "unknown" && stem ? `${stem}.presenter.ts` : undefined);
  }

  lowerNodes(nodes: readonly Node[], depth: number): Ops {
    return nodes.length === 0 ? NO_OPS : this.#pieces(toPieces(nodes, this.escaping), depth);
  }

  /** The operation of a block that has been lowered. */
  opOf(node: Block | Fill): Op | undefined {
    return this.lowered.get(node)?.op;
  }

  /** The same block with only `inner` in one branch, and nothing of its own to print. */
  passage(node: Block | Fill, kept: "body" | "otherwise", inner: Op): Op {
    const depth = this.lowered.get(node)?.depth as number;
    const branch: Branch = (name) => (name === kept ? [inner] : NO_OPS);
    return node.type === "fill" ? this.#fill(node, depth, branch, true) : this.block(node, depth, branch, true);
  }

  #pieces(pieces: readonly EscapedPiece[], depth: number): Op[] {
    const ops: Op[] = [];
    for (const piece of pieces) {
      if (typeof piece === "string") ops.push({ type: "text", text: piece });
      else for (const op of this.#piece(piece, depth)) ops.push(op);
    }
    // An array that has grown keeps spare room, and a large plan has many.
    return ops.slice();
  }

  #piece(piece: Exclude<EscapedPiece, string>, depth: number): Ops {
    switch (piece.type) {
      case "value":
        return [this.#print(piece, depth)];
      case "group":
        return [
          {
            type: "filter",
            site: this.site(piece.first),
            check: piece.check,
            body: this.#pieces(piece.pieces, depth),
          },
        ];
      case "block":
      case "fill": {
        const branch: Branch = (name, inner) => this.lowerNodes((piece as Block)[name], inner);
        const op = piece.type === "fill" ? this.#fill(piece, depth, branch) : this.block(piece, depth, branch);
        this.lowered.set(piece, { op, depth });
        return [op];
      }
      case "choice": {
        const { test } = this.bindings.fills.get(this.#fills.at(-1) as Fill) as BoundFill;
        const otherwise = this.lowerNodes(piece.otherwise, depth);
        if (test === "never") return otherwise;
        const body = this.lowerNodes(piece.body, depth);
        return [{ type: "test", site: this.site(piece), read: { type: "replaces", test }, body, otherwise }];
      }
      case "slot":
        if (this.#passed.inRender) return NO_OPS;
        return [
          {
            type: "give",
            site: this.site(piece),
            to: "layout",
            name: piece.name,
            read: this.#passed.slot(piece.body, depth),
          },
        ];
    }
  }

  #print({ node, escaper }: Extract<EscapedPiece, { type: "value" }>, depth: number): Op {
    if (node.type === "value") return this.printTag(node, escaper, this.escaping.wrappers.get(node), depth);
    const site = this.site(node);
    if (node.type === "render") return { type: "print", site, read: this.#passed.view(node, depth), escaper };
    return {
      type: "print",
      site,
      read: { type: "item", up: 0 },
      escaper: contentStep(this.#fills.at(-1) as Fill, escaper),
    };
  }

  /** If a context of its shorthand is null, the tag prints null, which is not nothing in a script. */
  printTag(tag: ValueToken, escaper: Escaper, wrapper: EscaperName | undefined, depth: number): Op {
    const site = this.site(tag);
    const skip: Ops =
      tag.via.length > 0 ? [{ type: "print", site, read: { type: "constant", value: null }, escaper }] : NO_OPS;
    const last = (inner: number): Op => ({ type: "print", site, read: this.read(tag, tag.call, inner), escaper });
    return this.via(tag, depth, last, () => skip, wrapper);
  }

  /** Opens the contexts of a shorthand around `last`. If one is null, `skip` runs instead, that many scopes inside. */
  via(
    tag: Pick<Path, "via"> & Span,
    depth: number,
    last: (depth: number) => Op,
    skip: (up: number) => Ops,
    wrapper?: EscaperName,
    passage = false,
  ): Op {
    const site = this.site(tag);
    const opened = tag.via.map((call, up) => ({
      read: this.read(tag, call, depth + up),
      scope: this.#scope(call, depth + up + 1),
    }));
    return opened.reduceRight<Op>(
      (inner, one, up) => ({ type: "enter", site, ...one, body: [inner], otherwise: skip(up), wrapper, passage }),
      last(depth + opened.length),
    );
  }

  block(block: Block, depth: number, branch: Branch, passage = false): Op {
    const { kind, call, via } = block;
    const site = this.site(block);
    const wrapper = this.escaping.wrappers.get(block);
    const elsewhere = branch("otherwise", depth);
    const skip = (up: number): Ops =>
      up > 0 && elsewhere.length > 0 ? [{ type: "leave", up, body: elsewhere }] : elsewhere;
    const last = (inner: number): Op => {
      const otherwise = skip(via.length);
      const read = this.read(block, call, inner, isConditional(block));
      if (kind === "conditional") return { type: "test", site, read, body: branch("body", inner), otherwise };
      if (kind === "inverse") return { type: "test", site, read, body: otherwise, otherwise: branch("body", inner) };
      const opened = { site, read, scope: this.#scope(call, inner + 1), body: branch("body", inner + 1), otherwise };
      return kind === "collection" ? { type: "loop", ...opened } : { type: "enter", ...opened, wrapper, passage };
    };
    return this.via(block, depth, last, skip, wrapper, passage);
  }

  #fill(fill: Fill, depth: number, branch: Branch, passage = false): Op {
    const { element, via, call } = fill;
    const site = this.site(fill);
    const body = (inner: number): Ops => {
      this.#fills.push(fill);
      const ops = branch("body", inner + 1);
      this.#fills.pop();
      return ops;
    };
    if (!element) {
      const last = (inner: number): Op => ({
        type: "attribute",
        site,
        read: this.read(fill, call, inner),
        body: body(inner),
      });
      return this.via(fill, depth, last, () => NO_OPS, this.escaping.wrappers.get(fill));
    }
    const escaper = contentStep(fill, this.escaping.values.get(fill.filler) as Escaper);
    const layout = passage ? { before: 0, endTag: 0, after: 0 } : element.layout;
    // Each context of a shorthand may be a list too, and then repeats the element.
    const levels = [...via, call].map((one, index): Omit<FillOp, "body"> => {
      const bound = this.bindings.scopes.get(one);
      const opens = one !== call || bound?.origin === "declared" ? one.name : undefined;
      const own = one === call ? { once: element.name === "script", leaf: isLeaf(element), passage } : {};
      const read = this.read(fill, one, depth + index);
      return {
        type: "fill",
        site,
        read,
        scope: bound && this.#scope(one, depth + index + 1),
        element: { layout, opens, ...own },
        escaper,
      };
    });
    return levels.reduceRight<Ops>((inner, level) => [{ ...level, body: inner }], body(depth + via.length))[0] as Op;
  }

  read({ via }: Pick<Path, "via">, call: Call, depth: number, conditional = call.predicate): Read {
    const access = this.bindings.accesses.get(call) as Access;
    const lowerGiven: LowerGiven = (attributes, keys) => this.#passed.given(attributes, keys, depth, via.length);
    return this.reads.lower(access, call, depth, conditional, lowerGiven);
  }

  #scope(call: Call, depth: number): ScopePlan {
    return this.reads.enter(this.bindings.scopes.get(call) as BoundScope, depth);
  }

  site({ start, end }: Span): number {
    let index = this.#siteIndexes.get(start);
    if (index === undefined) {
      const { line, column } = this.report.place(start);
      const tag = this.report.source.slice(start, Math.min(end, start + 80)).replace(/\s+/g, " ");
      index = this.sites.push([line, column, tag]) - 1;
      this.#siteIndexes.set(start, index);
    }
    return index;
  }
}

function contentStep({ element }: Fill, escaper: Escaper): PrintStep {
  return element?.empty ? { name: "noContent", parameters: [element.name] } : escaper;
}
