// The functions by which the runtime starts a template: the members of `Entries`.
import type { Ops, Plan } from "../plan/plan.js";
import { type Code, isPromise, literal } from "./code.js";
import { emitMaker } from "./maker.js";
import type { OpEmitter } from "./ops.js";
import { needsScope } from "./reads.js";

interface Role {
  readonly view: boolean;
  readonly partial: boolean;
}

export function emitEntries(plan: Plan, emitter: OpEmitter, { view, partial }: Role): Code {
  // The runtime runs the `setup` of a whole view itself.
  const begins = partial || !view;
  const named = plan.fragments.map(
    ([name, ops]) => `[${literal(name)}]: ${emitStart(plan, ops, "Fragment", emitter)},`,
  );
  return [
    `main: ${emitStart(plan, plan.body, "Page", emitter)},`,
    ...(begins && emitter.module.quick && plan.root.kind === "class" ? emitQuickEntries(plan, emitter, partial) : []),
    ...(named.length > 0 ? ["fragments: {", named, "},"] : []),
  ];
}

/** The function that runs `ops` with a presenter whose `setup` has run. */
function emitStart({ root }: Plan, ops: Ops, word: string, emitter: OpEmitter): string {
  const { module, backend } = emitter;
  return backend.section.define(ops, `start${word}`, "presenter, out, writer", () => {
    const name = emitter.body(ops, word.toLowerCase());
    const quick = `return ${name}(undefined, out, writer, presenter, undefined);`;
    if (root.kind === "object" && !needsScope(ops)) return [quick];
    const scope =
      root.kind === "class"
        ? `${module.helper("classScope")}(presenter, Root, ${module.members(root.members)})`
        : `${module.helper(root.kind === "object" ? "objectScope" : "rootScope")}(presenter)`;
    return [
      ...(root.kind === "class" && !needsScope(ops) ? [`if (presenter.constructor === Root) ${quick}`] : []),
      `const scope = ${scope};`,
      `return ${name}(undefined, out, writer, scope.target, scope);`,
    ];
  });
}

/** A template's own copies of what the runtime would otherwise do, which V8 specialises for its one class. */
function emitQuickEntries(plan: Plan, emitter: OpEmitter, partial: boolean): Code {
  const { module, backend, strings } = emitter;
  const begin = backend.section.define({}, "begin", "presenter, out, writer", () => {
    const main = emitStart(plan, plan.body, "Page", strings);
    const later = backend.step("out", (out) => `${module.helper("afterSetup")}(presenter, ${out}, writer, ${main})`);
    return [
      "writer.context ??= presenter.context;",
      `if (presenter.setup && ${isPromise(`${module.helper("setUp")}(presenter, writer.run)`)}) return ${later};`,
      `return ${emitStart(plan, plan.body, "Page", emitter)}(presenter, out, writer);`,
    ];
  });
  const item = (): string =>
    `${emitMaker(module, plan, "Item")}(Root, writer.context, outer, keys, item, count, key, counter)`;
  return [
    ...(emitter === strings ? [`begin: ${begin},`] : []),
    ...(partial ? [`call: (props, out, writer) => ${begin}(new Root(props, writer.context), out, writer),`] : []),
    ...(partial && emitter === strings
      ? [`callItem: (item, out, writer, count, outer, keys, key, counter) => ${begin}(${item()}, out, writer),`]
      : []),
  ];
}
