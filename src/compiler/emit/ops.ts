// The code of lists of operations. Every block becomes a function that takes its value, so that a render which must
// wait for that value can call the function again later.
import { isQuickCall } from "../plan/inline.js";
import { textOf } from "../plan/optimise.js";
import type { AttributeOp, FillOp, Op, Ops, PrintOp, TestOp } from "../plan/plan.js";
import type { Backend } from "./backend.js";
import { BlockEmitter, type Host, nameOf, PARAMETERS } from "./blocks.js";
import { CallEmitter } from "./calls.js";
import { type Code, capital, isPromise, literal } from "./code.js";
import type { Module } from "./module.js";
import { ReadEmitter, scopeAt } from "./reads.js";
import { Statements } from "./statements.js";

export class OpEmitter implements Host {
  readonly strings: OpEmitter;
  readonly #reads: ReadEmitter;
  readonly #calls: CallEmitter;
  readonly blocks = new BlockEmitter(this);

  /** Byte code leaves all that is unusual to the string code, which `strings` writes. */
  constructor(
    readonly module: Module,
    readonly backend: Backend,
    strings?: OpEmitter,
  ) {
    this.strings = strings ?? this;
    this.#reads = new ReadEmitter(module, this.strings, this);
    this.#calls = new CallEmitter(module, backend, this.#reads, (statements, op) => this.#add(statements, op));
  }

  body(ops: Ops, word = "body"): string {
    return this.backend.section.define(ops, word, `_, ${PARAMETERS}`, () => this.#statements(ops));
  }

  /** Returns the name of the function that takes the value of a block and prints the block. */
  block(op: Parameters<Host["block"]>[0]): string {
    const word = { test: "if", loop: "each", enter: "with", fill: "fill" }[op.type] + capital(nameOf(op.read));
    return this.backend.section.define(op, word, `value, ${PARAMETERS}`, () => {
      const wait = (out: string): string => `writer.wait(value, ${out}, ${this.strings.block(op)}, target, scope)`;
      const rest = op.type === "test" ? this.#test(op) : this.blocks.emit(op);
      return [`if (${isPromise("value")}) return ${this.backend.step("out", wait)};`, ...rest];
    });
  }

  /** Statements that end by returning the output. */
  #statements(ops: Ops): Code {
    const statements = new Statements(this.backend);
    for (const op of ops) this.#add(statements, op);
    const hasUsual = ops.some((op) => "usual" in op || "inlined" in op);
    return [...(hasUsual ? ["let filled;"] : []), ...statements.code, `return ${statements.take()};`];
  }

  /** In the usual form of a fill, `held` is the variable of its value. */
  #add(statements: Statements, op: Op, held?: string): void {
    if (op.type === "text") statements.text += op.text;
    else if ((op.type === "fill" || op.type === "attribute") && op.usual)
      this.#addUsual(statements, op, op.usual, held);
    else if (this.module.quick && isQuickCall(op)) this.#calls.emit(statements, op);
    else {
      if (op.type !== "leave" && !held) statements.code.push(this.module.at(op.site));
      statements.code.push(`out = ${this.#call(op, statements.take(), held)};`);
    }
  }

  /** The code of the output after one operation. `value` is given if it has been read already. */
  #call(op: Exclude<Op, { type: "text" }>, out: string, value?: string): string {
    const { module, backend, strings } = this;
    const read = (): string => value ?? this.#reads.emit((op as PrintOp).read);
    switch (op.type) {
      case "print":
        return backend.print(out, read(), op.escaper);
      case "leave":
        return `${this.body(op.body, "else")}(undefined, ${out}, writer, ${scopeAt(op.up)}.target, ${scopeAt(op.up)})`;
      case "filter": {
        const body = strings.body(op.body, "attribute");
        return backend.step(
          out,
          (text) => `writer.filter(undefined, ${text}, ${module.helper(op.check)}, ${body}, target, scope)`,
        );
      }
      case "give": {
        const step = module.helper(op.to === "tag" ? "give" : "giveToLayout");
        return backend.step(out, (text) => `${step}(${read()}, ${text}, writer, ${literal(op.name)})`);
      }
      case "attribute": {
        const body = strings.body(op.body, "attribute");
        return backend.step(
          out,
          (text) => `${module.helper("fillAttribute")}(${read()}, ${text}, writer, scope, ${body})`,
        );
      }
      case "test":
        return `${this.block(op)}(${read()}, ${out}, writer, target, scope)`;
      default:
        if (!module.quick) return this.blocks.general(op, read(), out);
        return `${this.block(op)}(${read()}, ${out}, writer, target, scope)`;
    }
  }

  #test({ body, otherwise }: TestOp): Code {
    const condition = `${this.module.helper("isTruthy")}(value)`;
    const [yes, no] = [textOf(body), textOf(otherwise)];
    if (yes !== undefined && no !== undefined) return [`return ${this.backend.choose("out", condition, yes, no)};`];
    return [`if (${condition}) {`, this.#statements(body), "}", ...this.#statements(otherwise)];
  }

  /** A string or a number takes no more work in a fill than it would in a tag. */
  #addUsual(statements: Statements, op: FillOp | AttributeOp, ops: Ops, outer: string | undefined): void {
    const value = outer ? `${outer}$` : "held";
    const usual = statements.nested();
    for (const one of ops) {
      this.#add(usual, one, value);
      if (one.type === "attribute") usual.code.push(this.module.at(op.site));
    }
    const isUsual = `typeof ${value} === "string" || typeof ${value} === "number"`;
    const read = `const ${value} = ${this.#reads.emit(op.read)};`;
    const branches = statements.either(isUsual, usual, (out) => this.#call(op, out, value));
    statements.code.push(this.module.at(op.site), "{", [read, ...branches], "}");
  }
}
