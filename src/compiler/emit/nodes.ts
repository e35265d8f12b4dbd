// The code of each kind of node. Every block becomes a function that takes its value, so that a
// render which must wait for that value can call the function again later.
import type { Block, Fill, Node, Value } from "../../parser/tree.js";
import type { Call } from "../../scanner/tokens.js";
import type { Access, Bindings, Scope } from "../bind/bindings.js";
import type { Escaper, Escaping } from "../contexts/escaping.js";
import { type Piece, toPieces } from "../contexts/pieces.js";
import { addInline, canInline, type EmitFill, emitFill, emitFillVia, type Host, isNeverChosen } from "./fill.js";
import { Lines } from "./lines.js";
import { emitLoop } from "./loop.js";
import { type Fn, type HelperName, indent, literal, type Module } from "./module.js";
import { baseOf, capital, emitAccess, emitBase, emitEnter } from "./scopes.js";
import { addTextChoice, choosesText, MOST_COPIED } from "./text-choice.js";

/** Code for one tag: given an expression for the output so far, it gives one for the output after. */
type Emit = (out: string) => string;

type Tag = Extract<Piece, { type: "value" }> | Block;

type Printer = Omit<Escaper, "name"> & { readonly name: HelperName };

export class NodeEmitter implements Host {
  /** Blocks that stand only on the way to a fragment: their wrappers print nothing. */
  readonly passages = new Set<Block>();
  readonly skipped = new Set<Scope>();
  readonly #tags = new Map<Block, Emit>();
  readonly #fills = new Map<Block, EmitFill>();
  /** What prints the content of an element that can have none. */
  readonly #voids = new Map<Call, Printer>();

  constructor(
    readonly module: Module,
    readonly bindings: Bindings,
    readonly escaping: Escaping,
  ) {}

  /** A function that prints `nodes`. */
  defineBody(word: string, nodes: readonly Node[]): Fn {
    return this.module.define(word, {}, () => this.emitNodes(nodes));
  }

  /** Statements that end by returning the output. */
  emitNodes(nodes: readonly Node[]): string[] {
    return this.#emitPieces(toPieces(nodes, this.escaping));
  }

  addNodes(lines: Lines, nodes: readonly Node[], choice?: Block): void {
    this.#addPieces(lines, toPieces(nodes, this.escaping), choice);
  }

  access(call: Call, conditional = false): string {
    return emitAccess(this.module, this.bindings.accesses.get(call) as Access, call, conditional, this.skipped);
  }

  printAs(call: Call, value: string): string {
    return this.#print(this.#voids.get(call) ?? (this.escaping.values.get(call) as Escaper), value, "out");
  }

  #emitPieces(pieces: readonly Piece[]): string[] {
    const lines = new Lines();
    this.#addPieces(lines, pieces);
    const declarations = lines.statements.includes("{") ? ["let filled;"] : [];
    return [...declarations, ...lines.statements, `return ${lines.take()};`];
  }

  #addPieces(lines: Lines, pieces: readonly Piece[], choice?: Block): void {
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index] as Piece;
      if (typeof piece === "string") lines.text += piece;
      else if (piece.type === "block" && choosesText(piece, this.escaping)) {
        const next = pieces[index + 1];
        const after = typeof next === "string" && next.length <= MOST_COPIED ? (pieces[++index] as string) : "";
        addTextChoice(this.module, lines, piece, this.access(piece.call, true), after);
      } else if (piece === choice) this.addNodes(lines, choice.body);
      else if (piece.type === "block" && isNeverChosen(this, piece)) this.addNodes(lines, piece.otherwise);
      else if (piece.type === "block" && canInline(this, piece)) addInline(this, lines, piece, this.#fill(piece));
      else {
        const span = piece.type === "group" ? piece.first : piece.type === "value" ? piece.node : piece;
        const emit = piece.type === "group" ? this.#group(piece) : this.#tag(piece);
        lines.statements.push(this.module.at(span), `out = ${emit(lines.take())};`);
      }
    }
  }

  #fill(block: Block): EmitFill {
    const { value, element } = block.fill as Fill;
    if (element?.empty) this.#voids.set(value, { name: "noContent", parameters: [element.name] });
    const emit = this.#fills.get(block) ?? emitFill(this, block, this.passages.has(block));
    this.#fills.set(block, emit);
    return emit;
  }

  #group({ check, pieces }: Extract<Piece, { type: "group" }>): Emit {
    const { module } = this;
    const body = module.define("attribute", {}, () => this.#emitPieces(pieces));
    return (out) => `writer.filter(undefined, ${out}, ${module.helper(check)}, ${body.name}${module.pass(body)})`;
  }

  #tag(tag: Tag): Emit {
    if (tag.type === "value") {
      const { node } = tag;
      const printer = this.#voids.get(node.call) ?? tag.escaper;
      const print: Emit = (out) => this.#print(printer, this.access(node.call), out);
      return this.#via(node, print, (out) => this.#print(printer, "null", out));
    }
    // A fragment shares the functions of its block with the whole page.
    const emit = this.#tags.get(tag) ?? this.#block(tag);
    this.#tags.set(tag, emit);
    return emit;
  }

  #block(block: Block): Emit {
    const { module } = this;
    const { call, kind } = block;
    if (block.fill) {
      const fill = this.#fill(block);
      return this.#via(
        block,
        (out) => fill(this.access(call), out),
        (out) => out,
      );
    }
    const inline = block.via.length === 0 && (kind === "conditional" || kind === "inverse");
    const otherwise = block.otherwise.length > 0 && !inline ? this.defineBody("else", block.otherwise) : undefined;
    const skip: Emit = (out) => (otherwise ? module.call(otherwise, "undefined", out) : out);
    const body = (): Fn => this.defineBody(this.#scope(call).names?.item ?? "", block.body);
    let fn: Fn;
    if (kind === "collection") fn = this.#collection(block, otherwise);
    else if (kind === "context") fn = this.#context(block, call, body(), skip);
    else fn = this.#conditional(block, () => (inline ? this.emitNodes(block.otherwise) : [`return ${skip("out")};`]));
    const tests = kind === "conditional" || kind === "inverse";
    return this.#via(block, (out) => module.call(fn, this.access(call, tests), out), skip);
  }

  /** Opens the contexts of a shorthand around `last`. If one is null, `skip` prints instead. */
  #via(node: Value | Block, last: Emit, skip: Emit): Emit {
    const { module } = this;
    return node.via.reduceRight<Emit>((inner, call) => {
      const body = module.define(call.name, {}, () => [module.at(node), `return ${inner("out")};`]);
      if (node.type === "block" && node.fill?.element) {
        const fill = emitFillVia(this, node, call, body);
        return (out) => fill(this.access(call), out);
      }
      const fn = this.#context(node, call, body, skip);
      return (out) => module.call(fn, this.access(call), out);
    }, last);
  }

  #conditional({ call, kind, body }: Block, otherwise: () => string[]): Fn {
    const { module } = this;
    const word = (kind === "inverse" ? "unless" : "if") + capital(call.name);
    return module.define(word, { value: "value" }, () => [
      `if (${kind === "inverse" ? "!" : ""}${module.helper("isTruthy")}(value)) {`,
      ...indent(this.emitNodes(body)),
      "}",
      ...otherwise(),
    ]);
  }

  #context(node: Value | Block, call: Call, body: Fn, skip: Emit): Fn {
    const { module } = this;
    const enter = emitEnter(module, this.#scope(call), body);
    const wrapper = this.escaping.wrappers.get(node.call);
    const print = wrapper ? module.helper(wrapper) : "undefined";
    const wrap = module.helper(node.type === "block" && this.passages.has(node) ? "unwrap" : "wrap");
    return module.define(`with${capital(call.name)}`, { value: "value" }, () => [
      `if (value === null || value === undefined) return ${skip("out")};`,
      `if (typeof value === "function") return ${wrap}(value, out, writer, ${print}, ${enter.name}${module.pass(enter)});`,
      `return ${module.call(enter, "value")};`,
    ]);
  }

  /** The loop prints the texts at both ends of the body, so that between two items they are one piece. */
  #collection({ call, body: nodes }: Block, otherwise: Fn | undefined): Fn {
    const { module } = this;
    const scope = this.#scope(call);
    const pieces = toPieces(nodes, this.escaping);
    const hasEnds = pieces.length > 2 && typeof pieces[0] === "string" && typeof pieces.at(-1) === "string";
    const [first, last] = hasEnds ? [pieces.shift() as string, pieces.pop() as string] : ["", ""];
    const body = module.define(scope.names?.item ?? "", {}, () => this.#emitPieces(pieces));
    const enter = emitEnter(module, scope, body);
    const base = baseOf(scope);
    return module.define(`each${capital(call.name)}`, { value: "items", declares: [base] }, () => {
      const empty = otherwise && module.call(otherwise, "undefined");
      const one = `(item, out, writer, count) => ${module.call(enter, "item", `out + ${literal(first)}`, ", count")} + ${literal(last)}`;
      const before = hasEnds ? `out + (index ? ${literal(last + first)} : ${literal(first)})` : "out";
      const emptyStep = empty ? `(_, out, writer) => ${empty}` : "undefined";
      const steps = hasEnds ? `${one}, ${emptyStep}` : `${enter.name}, ${emptyStep}${module.pass(enter)}`;
      const general = `${module.helper("each")}(items, out, writer, ${steps})`;
      return [
        ...(enter.captured.includes(base) ? emitBase(module, scope) : []),
        ...emitLoop(module, general, [`out = ${module.call(enter, "items[index]", before, ", index + 1")};`]),
        `return ${hasEnds ? `out + ${literal(last)}` : "out"};`,
      ];
    });
  }

  #print({ name, parameters }: Printer, value: string, out: string): string {
    const { module } = this;
    const rest = parameters.map(
      (parameter) => `, ${typeof parameter === "string" ? literal(parameter) : module.helper(parameter.step)}`,
    );
    return `${module.helper(name)}(${value}, ${out}, writer${rest.join("")})`;
  }

  #scope(call: Call): Scope {
    return this.bindings.scopes.get(call) as Scope;
  }
}
