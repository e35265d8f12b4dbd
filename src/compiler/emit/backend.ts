// What differs between generated code that builds a string and code that writes bytes.
import type { Ops, PrintStep } from "../plan/plan.js";
import { literal } from "./code.js";
import type { Module, Section } from "./module.js";

/** Each method takes the code of the output so far, and returns the code of the output after. */
export interface Backend {
  readonly section: Section;
  append(out: string, text: string): string;
  /** Appends one of two texts. */
  choose(out: string, condition: string, yes: string, no: string): string;
  /** Runs a step of the runtime, or string code. `call` gets the code of the string to append to. */
  step(out: string, call: (out: string) => string): string;
  print(out: string, value: string, escaper: PrintStep): string;
  /** The parts of a quick call of a partial, whose writer is `inner`. `call` is a `ViewCall`. */
  view(call: string): { readonly before: readonly string[]; readonly entry: string; readonly after: string };
  /** The list to which holes are added, if there is one. */
  parts(): string;
  /** The code that starts to watch a loop, and the length of the output for that watch. */
  pace(): { readonly start: string; readonly length: string };
  /** The step with which a paused loop goes on. */
  resume(loop: string, strings: () => string): string;
  /** A slot with this string code. `own` returns the name of its function in this back end. */
  slot(strings: string, own: () => string): string;
}

/** The code of the functions that run lists of operations. */
export interface Bodies {
  readonly backend: Backend;
  body(ops: Ops, word?: string): string;
}

export function callEscaper(module: Module, { name, parameters }: PrintStep, value: string, out: string): string {
  const rest = parameters.map((one) => `, ${typeof one === "string" ? literal(one) : module.helper(one.step)}`);
  return `${module.helper(name)}(${value}, ${out}, writer${rest.join("")})`;
}

export function stringBackend(module: Module): Backend {
  return {
    section: module.main,
    append: (out, text) => (text ? `${out} + ${literal(text)}` : out),
    choose: (out, condition, yes, no) => `${out} + (${condition} ? ${literal(yes)} : ${literal(no)})`,
    step: (out, call) => call(out),
    print: (out, value, escaper) => callEscaper(module, escaper, value, out),
    view: (call) => ({
      before: [],
      entry: `${call}.strings`,
      after: `${module.helper("closeView")}(out, inner, writer)`,
    }),
    parts: () => "writer.parts",
    pace: () => ({ start: "writer.run.scheduler?.pace(writer)", length: "out.length" }),
    slot: (strings) => `new ${module.helper("Slot")}(${strings}, writer, target, scope)`,
    resume: (loop) => loop,
  };
}
