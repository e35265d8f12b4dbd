// The back end that writes UTF-8. Its `out` is an offset into the buffer of runtime/bytes.
import type { ByteCalls } from "../../runtime/bytes/calls.js";
import type { ByteTools } from "../../runtime/bytes/tools.js";
import { encode } from "../../runtime/utf8.js";
import { type Backend, callEscaper } from "./backend.js";
import { literal } from "./code.js";
import { type Module, Section } from "./module.js";

export interface ByteBackend extends Backend {
  /** The statements that take what the code has used from the variable `bytes`. */
  imports(): string[];
}

export function byteBackend(module: Module): ByteBackend {
  const section = new Section("_");
  const tools = new Set<string>();
  const tool = (name: keyof ByteTools): string => {
    tools.add(name);
    return name;
  };
  const calls = new Set<string>();
  const call = (name: keyof ByteCalls): string => {
    calls.add(name);
    return name;
  };
  const fixed = (text: string): string => section.constant("text", `new ${tool("Fixed")}(${literal(text)})`);
  const writerFor = (...texts: string[]): string =>
    tool(texts.every((text) => encode(text).length <= 16) ? "short" : "long");
  const step: Backend["step"] = (out, run) => `${tool("put")}(${out}, ${run('""')}, writer)`;

  return {
    section,
    imports: () => [
      `const { ${[...tools].sort().join(", ")} } = bytes;`,
      ...(calls.size > 0 ? [`const { ${[...calls].sort().join(", ")} } = ${module.helper("byteCalls")}(bytes);`] : []),
    ],
    step,
    append(out, text) {
      if (!text.isWellFormed()) return step(out, () => literal(text));
      return text ? `${writerFor(text)}(${out}, ${fixed(text)})` : out;
    },
    choose(out, condition, yes, no) {
      if (!yes.isWellFormed() || !no.isWellFormed())
        return step(out, () => `${condition} ? ${literal(yes)} : ${literal(no)}`);
      return `${writerFor(yes, no)}(${out}, ${condition} ? ${fixed(yes)} : ${fixed(no)})`;
    },
    print(out, value, escaper) {
      const { name } = escaper;
      if (name === "text" || name === "attribute")
        return `${tool(name === "text" ? "writeText" : "writeAttribute")}(${value}, ${out}, writer)`;
      if (name === "url" || name === "imageUrl" || name === "fileUrl")
        return `${tool("writeUrl")}(${value}, ${out}, writer, ${module.helper(name)})`;
      return step(out, (text) => callEscaper(module, escaper, value, text));
    },
    view: (found) => ({
      before: [`const from = ${call("parts")}().length;`],
      entry: `(${found}.bytes ?? ${call("linkView")}(${found}))`,
      after: `${call("endView")}(out, inner, writer, from)`,
    }),
    slot: (strings, own) => `new ${call("ByteSlot")}(${strings}, writer, target, scope, ${own()})`,
    parts: () => `${call("parts")}()`,
    pace: () => ({ start: `${tool("paceOf")}(writer)`, length: `${tool("lengthOf")}(out)` }),
    resume: (loop, strings) => `${tool("resume")}(${loop}, ${strings()})`,
  };
}
