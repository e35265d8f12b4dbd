// The functions by which the runtime starts a template: the members of `Linked`.
import type { Scope } from "../bind/bindings.js";
import type { Fn, Module } from "./module.js";
import { FIELDS, presenterOf } from "./scopes.js";

/** A function that renders `body` with a presenter whose `setup` has run. */
export function emitEntry(module: Module, root: Scope, body: Fn): string {
  const name = presenterOf(root);
  const { kind } = root.shape;
  const props = kind === "class" ? `${name}.props ?? {}` : name;
  const values = body.captured.map((variable) => {
    if (variable !== name) return `, ${props}`;
    return kind === "unknown" ? `, ${module.helper("rootScope")}(${name})` : `, ${name}`;
  });
  return `(${name}, out, writer) => ${body.name}(undefined, out, writer${values.join("")})`;
}

const START = `function start(presenter, out, writer) {
  writer.context ??= presenter.context;
  const ready = presenter.setup?.();
  if (typeof ready?.then !== "function") return main(presenter, out, writer);
  return writer.wait(ready, out, (_, out, writer) => main(presenter, out, writer));
}
`;

const PARTIAL = `function partial(props, out, writer, Class) {
  return start(new Class(props, writer.context), out, writer);
}

function item(value, out, writer, Class, base, key, counter, count) {
  if (value instanceof Root || typeof value?.then === "function") return undefined;
  const props = { ...base };
  props[key] = value;
  props[counter] = count;
  return partial(props, out, writer, Class);
}
`;

/** The declarations of the entries, and the members that export them. */
export function emitEntries(module: Module, root: Scope, body: Fn, view: boolean): [code: string, members: string] {
  const main = `const main = ${emitEntry(module, root, body)};\n`;
  if (root.shape.kind !== "class") return [main, "main, start: main"];
  return view
    ? [[main, START, PARTIAL].join("\n"), `main, start, partial, item,\n  Fields: ${FIELDS}`]
    : [`${main}\n${START}`, "main, start"];
}
