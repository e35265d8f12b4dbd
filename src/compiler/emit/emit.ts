// Prints a plan as JavaScript.

import { optimise } from "../plan/optimise.js";
import type { Ops, Plan } from "../plan/plan.js";
import { stringBackend } from "./backend.js";
import { byteBackend } from "./bytes.js";
import { type Code, type Line, linesOf, literal } from "./code.js";
import { type HelperName, Module } from "./module.js";
import { OpEmitter } from "./ops.js";
import { needsScope } from "./reads.js";

export interface Generated {
  /**
   * The body of a function that returns a `Linked`. It needs the helpers in scope, `Root` (the presenter's class) and
   * `outside` (the class for each key of the plan's `outside`).
   */
  readonly lines: readonly Line[];
  readonly helpers: readonly HelperName[];
}

/** A view's own copies of these are specialised by V8 for its one class. */
const CREATORS: Code = [
  "create: (props, context) => new Root(props, context),",
  "createItem(base, key, item, counter, count, context) {",
  ["const props = { ...base };", "props[key] = item;", "props[counter] = count;", "return new Root(props, context);"],
  "},",
];

export interface EmitOptions {
  readonly view: boolean;
  /** For a browser, size counts for more than speed, so the code has no quick paths. */
  readonly compact?: boolean | undefined;
  /** Adds byte code, which is set up only if the variable `bytes` holds the tools for it. */
  readonly bytes?: boolean | undefined;
}

export function emit(given: Plan, { view, compact = false, bytes = false }: EmitOptions): Generated {
  const plan = compact ? given : optimise(given);
  const module = new Module(plan.sites, !compact, view || !compact);
  const strings = new OpEmitter(module, stringBackend(module));
  const members = [...emitEntries(plan, strings), ...(view && !compact && plan.root.kind === "class" ? CREATORS : [])];
  const rest = bytes ? emitBytes(plan, strings) : [];
  const end = bytes ? ["const linked = {", members, "};", ...rest, "return linked;"] : ["return {", members, "};"];
  const lines = linesOf([...module.main.code(), ...end]);
  return { lines, helpers: [...module.helpers].sort() };
}

function emitBytes(plan: Plan, strings: OpEmitter): Code {
  const { module } = strings;
  const backend = byteBackend(module);
  const entries = emitEntries(plan, new OpEmitter(module, backend, strings));
  const tools = `const { ${[...backend.tools].sort().join(", ")} } = bytes;`;
  // esbuild drops the dead branch of `?:` when the constant is imported, but not that of `if`.
  return [
    "",
    `linked.bytes = ${module.helper("HAS_BYTES")} ? bytes && (() => {`,
    [tools, ...backend.section.code(), "return {", entries, "};"],
    "})() : undefined;",
  ];
}

/** The members `main` and `fragments`, which take a presenter whose `setup` has run. */
function emitEntries({ root, body, fragments }: Plan, emitter: OpEmitter): Code {
  const { module, backend } = emitter;
  const entry = (ops: Ops, word: string): string =>
    backend.section.define({}, `start${word}`, "presenter, out, writer", () => {
      const name = emitter.body(ops, word.toLowerCase());
      const scope = (): string => {
        if (root.kind !== "class")
          return `${module.helper(root.kind === "object" ? "objectScope" : "rootScope")}(presenter)`;
        return `${module.helper("classScope")}(presenter, Root, ${module.members(root.members)})`;
      };
      const quick = `return ${name}(undefined, out, writer, presenter, undefined);`;
      if (root.kind === "object" && !needsScope(ops)) return [quick];
      return [
        ...(root.kind === "class" && !needsScope(ops) ? [`if (presenter.constructor === Root) ${quick}`] : []),
        `const scope = ${scope()};`,
        `return ${name}(undefined, out, writer, scope.target, scope);`,
      ];
    });
  const named = fragments.map(([name, ops]) => `[${literal(name)}]: ${entry(ops, "Fragment")},`);
  return [`main: ${entry(body, "Page")},`, ...(named.length > 0 ? ["fragments: {", named, "},"] : [])];
}
