// The code of lists of operations. Every block becomes a function that takes its value, so that a render which must
// wait for that value can call the function again later.
import { textOf } from "../plan/optimise.js";
import type { AttributeOp, FillOp, Op, Ops, PrintOp, Read, TestOp } from "../plan/plan.js";
import type { Backend } from "./backend.js";
import { BlockEmitter, type Host, nameOf, PARAMETERS } from "./blocks.js";
import { type Code, capital, isPromise, literal, member } from "./code.js";
import type { Module } from "./module.js";
import { mayWait, ReadEmitter, scopeAt } from "./reads.js";

/** Statements in the making. Text is held back, so that it becomes part of the next statement. */
class Statements {
  readonly code: Code[number][] = [];

  /** `optional` comes before `text`, if the variable `filled` is true. */
  constructor(
    readonly backend: Backend,
    public text = "",
    public optional = "",
  ) {}

  /** The code of the output, with the text that was held back. */
  take(): string {
    const { text, optional, backend } = this;
    this.text = this.optional = "";
    return optional ? backend.choose("out", "filled", optional + text, text) : backend.append("out", text);
  }
}

export class OpEmitter implements Host {
  readonly strings: OpEmitter;
  readonly #reads: ReadEmitter;
  readonly blocks = new BlockEmitter(this);

  /** Byte code leaves all that is unusual to the string code, which `strings` writes. */
  constructor(
    readonly module: Module,
    readonly backend: Backend,
    strings?: OpEmitter,
  ) {
    this.strings = strings ?? this;
    this.#reads = new ReadEmitter(module, this.strings, this);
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
    const hasUsual = ops.some((op) => "usual" in op);
    return [...(hasUsual ? ["let filled;"] : []), ...statements.code, `return ${statements.take()};`];
  }

  /** In the usual form of a fill, `held` is the variable of its value. */
  #add(statements: Statements, op: Op, held?: string): void {
    if (op.type === "text") statements.text += op.text;
    else if ((op.type === "fill" || op.type === "attribute") && op.usual)
      this.#addUsual(statements, op, op.usual, held);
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
        return module.quick && isQuickCall(op)
          ? `${this.#callView(op, op.read)}(undefined, ${out}, writer, target, scope)`
          : backend.print(out, read(), op.escaper);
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

  /** The end tag is held back and joins the text that follows, so that the code does no more work than that of tags would. */
  #addUsual(statements: Statements, op: FillOp | AttributeOp, ops: Ops, outer: string | undefined): void {
    const value = outer ? `${outer}$` : "held";
    const usual = new Statements(this.backend, statements.text, statements.optional);
    for (const one of ops) {
      this.#add(usual, one, value);
      if (one.type === "attribute") usual.code.push(this.module.at(op.site));
    }
    const branches = [
      `const ${value} = ${this.#reads.emit(op.read)};`,
      `if (typeof ${value} === "string" || typeof ${value} === "number") {`,
      [...usual.code, ...(usual.optional ? [`out = ${usual.take()};`] : []), "filled = true;"],
      "} else {",
      [`out = ${this.#call(op, statements.take(), value)};`, "filled = false;"],
      "}",
    ];
    statements.code.push(this.module.at(op.site), "{", branches, "}");
    statements.optional = usual.text;
  }

  /** A partial in element content is written straight into its caller's output, unless a prop is a promise. */
  #callView(op: PrintOp, { name, given }: Extract<Read, { type: "view" }>): string {
    const { module, backend } = this;
    return backend.section.define(op, `render${capital(nameOf(op.read))}`, `_, ${PARAMETERS}`, () => {
      const call = module.main.constant(nameOf(op.read), `new ${module.helper("ViewCall")}(${literal(name)})`);
      const waits = given.entries.flatMap(([key, read]) => (mayWait(read) ? isPromise(member("props", key)) : []));
      const general = this.#reads.withGiven(given, false, (props) => this.#reads.callView(name, props), "props");
      const { before, entry, after } = backend.view(call);
      const open = `${module.helper("openView")}(writer, ${call})`;
      return [
        { text: `const props = ${this.#reads.values(given)};`, site: op.site },
        `const inner = ${waits.length > 0 ? `${waits.join(" || ")} ? undefined : ${open}` : open};`,
        `if (!inner) return ${backend.print("out", general, op.escaper)};`,
        ...before,
        "try {",
        [`out = ${entry}(props, out, inner);`],
        "} catch (error) {",
        [`throw ${module.helper("failView")}(error, inner);`],
        "}",
        `return ${after};`,
      ];
    });
  }
}

function isQuickCall(op: PrintOp): op is PrintOp & { read: Extract<Read, { type: "view" }> } {
  return op.read.type === "view" && op.read.given.more.length === 0 && op.escaper.name === "text";
}
