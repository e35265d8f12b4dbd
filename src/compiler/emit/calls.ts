// The quick forms of a `render` tag in element content.
import type { Inlined, InlinedOp, Op, PrintOp, ViewRead } from "../plan/plan.js";
import type { Backend } from "./backend.js";
import { nameOf } from "./blocks.js";
import { type Code, capital, isPromise, literal, member, objectOf } from "./code.js";
import type { Module } from "./module.js";
import { mayWait, type ReadEmitter } from "./reads.js";
import type { Statements } from "./statements.js";

type CallOp = PrintOp & { readonly read: ViewRead };

export class CallEmitter {
  /** `add` adds the code of one of the caller's own operations. */
  constructor(
    readonly module: Module,
    readonly backend: Backend,
    readonly reads: ReadEmitter,
    readonly add: (statements: Statements, op: Op) => void,
  ) {}

  emit(statements: Statements, op: CallOp): void {
    statements.code.push(this.module.at(op.site));
    if (op.inlined) statements.code.push("{", this.#inline(statements, op, op.inlined), "}");
    else
      statements.code.push(
        `out = ${this.#call(op)}(${this.reads.values(op.read.given)}, ${statements.take()}, writer);`,
      );
  }

  /** Returns the function that writes a partial straight into its caller's output, unless a prop is a promise. */
  #call(op: CallOp): string {
    const { module, backend, reads } = this;
    const { name, given } = op.read;
    return backend.section.define(op, `render${capital(nameOf(op.read))}`, "props, out, writer", () => {
      const call = module.main.constant(nameOf(op.read), `new ${module.helper("ViewCall")}(${literal(name)})`);
      const waits = given.entries.flatMap(([key, read]) => (mayWait(read) ? isPromise(member("props", key)) : []));
      const general = reads.withGiven(given, false, (props) => reads.callView(name, props), "props");
      const { before, entry, after } = backend.view(call);
      const open = `${module.helper("openView")}(writer, ${call})`;
      const inner = waits.length > 0 ? `${waits.join(" || ")} ? undefined : ${open}` : open;
      return [
        { text: `const inner = ${inner};`, site: op.site },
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

  /** Reads the values, and runs the copy of the partial if they are all simple. */
  #inline(statements: Statements, op: CallOp, { body, urls, depth }: Inlined): Code {
    const { module } = this;
    const { entries } = op.read.given;
    const variables = new Map<string, string>();
    const declarations: string[] = [];
    const tests = [`${module.helper("mayInline")}(writer, ${depth})`];
    const props = this.reads.entries(op.read.given).map(([name, code], index): [string, string] => {
      const type = entries[index]?.[1].type;
      if (type === "constant" || type === "slot") return [name, code];
      const variable = `prop${index}`;
      variables.set(name, variable);
      declarations.push(`const ${variable} = ${code};`);
      tests.push(`${module.helper(urls.includes(name) ? "isSimpleUrl" : "isSimple")}(${variable})`);
      return [name, variable];
    });
    const copy = statements.nested();
    this.#copy(copy, body, op.site, variables);
    const general = (out: string): string => `${this.#call(op)}(${objectOf(props)}, ${out}, writer)`;
    return [...declarations, ...statements.either(tests.join(" && "), copy, general)];
  }

  #copy(statements: Statements, ops: readonly InlinedOp[], site: number, variables: Map<string, string>): void {
    for (const op of ops) {
      if (op.type === "text") statements.text += op.text;
      else if (op.type === "slot") this.#slot(statements, op, site);
      else if (op.type === "value") {
        const value = op.value.type === "constant" ? literal(op.value.value) : variables.get(op.value.name);
        statements.code.push(`out = ${this.backend.print(statements.take(), value as string, op.escaper)};`);
      } else {
        const [yes, no] = [op.body, op.otherwise].map((branch) => {
          const inner = statements.nested();
          this.#copy(inner, branch, site, variables);
          return inner.flush();
        }) as [Code, Code];
        statements.text = statements.optional = "";
        statements.code.push(`if (${variables.get(op.name)}) {`, yes, "} else {", no, "}");
      }
    }
  }

  #slot(statements: Statements, { body, callers, depth }: Extract<InlinedOp, { type: "slot" }>, site: number): void {
    const { module, backend } = this;
    const made = `new ${module.helper("InlinedSlot")}(${site}, ${literal(callers)}, ${depth})`;
    const slot = module.main.constant("slot", made);
    const inner = statements.nested();
    for (const op of body) this.add(inner, op);
    const code = [
      `const from = ${backend.parts()}?.length ?? 0;`,
      `${slot}.open(writer);`,
      "try {",
      inner.code,
      "} catch (error) {",
      [`throw ${slot}.fail(error, writer);`],
      "}",
      `${slot}.close(writer, ${backend.parts()}, from);`,
    ];
    statements.code.push("{", code, { text: "}", site });
    statements.text = inner.text;
    statements.optional = inner.optional;
  }
}
