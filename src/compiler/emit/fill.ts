// The code of `data-fill` and `data-fill-…`.
import { type Block, type Fill, isLeaf, type Node } from "../../parser/tree.js";
import type { Layout } from "../../runtime/edit.js";
import type { Call } from "../../scanner/tokens.js";
import type { Access, Bindings, Scope } from "../bind/bindings.js";
import { Lines } from "./lines.js";
import { emitLoop } from "./loop.js";
import { type Fn, indent, literal, type Module } from "./module.js";
import { baseOf, capital, emitBase, emitEnter, fillerOf } from "./scopes.js";

/** What this needs of the emitter of all other nodes. */
export interface Host {
  readonly module: Module;
  readonly bindings: Bindings;
  /** The scopes that the code being written does without. */
  readonly skipped: Set<Scope>;
  emitNodes(nodes: readonly Node[]): string[];
  /** With `choice`, that block's body stands in its place. */
  addNodes(lines: Lines, nodes: readonly Node[], choice?: Block): void;
  access(call: Call): string;
  /** Code that prints `value` with the escaper of the place of `call`. */
  printAs(call: Call, value: string): string;
}

/** Code that takes the value of the tag and the output so far, and gives the output after. */
export type EmitFill = (value: string, out: string) => string;

/** `passage` is whether the block stands only on the way to a fragment, so that its element is not printed. */
export function emitFill(host: Host, block: Block, passage: boolean): EmitFill {
  const { module, bindings } = host;
  const { value, element } = block.fill as Fill;
  const variable = fillerOf(value);
  const word = `fill${capital(block.call.name)}`;
  if (!element) {
    const set = module.define(word, { value: variable, declares: [variable] }, () => [
      `if (${variable} === null || ${variable} === undefined) return out;`,
      ...host.emitNodes(block.body),
    ]);
    return (given, out) => module.call(set, given, out);
  }

  const scope = bindings.scopes.get(block.call);
  const write = (): string[] => [
    ...(passage ? [`if (typeof ${module.use(variable)} === "function") return out;`] : []),
    ...host.emitNodes(block.body),
  ];
  const item = scope
    ? emitEnter(module, scope, module.define(word, {}, write), variable)
    : module.define(word, { value: variable, extra: ["_counter"], declares: [variable] }, write);
  return emitRun(host, block, block.call, item, passage ? NO_LAYOUT : element.layout);
}

/** A context of the shorthand in `data-fill="a:b"`, which repeats the element if it is a list. */
export function emitFillVia(host: Host, block: Block, call: Call, body: Fn): EmitFill {
  const item = emitEnter(host.module, host.bindings.scopes.get(call) as Scope, body);
  return emitRun(host, block, call, item, block.fill?.element?.layout as Layout);
}

const NO_LAYOUT: Layout = { before: 0, endTag: 0, after: 0 };

/** Calls `item` for the value of `call`, or for each of its items. */
function emitRun(host: Host, block: Block, call: Call, item: Fn, layout: Layout): EmitFill {
  const { module } = host;
  const { value, element } = block.fill as Fill;
  const scope = host.bindings.scopes.get(call);
  const isLast = call === block.call;
  const fields = [
    `layout: ${literal(layout)}`,
    `print: ${module.constant("print", `(value, out, writer) => ${host.printAs(value, "value")}`)}`,
    ...(isLast && element?.name === "script" ? ["once: true"] : []),
    ...(!isLast || scope?.origin === "declared" ? [`opens: ${literal(call.name)}`] : []),
  ];
  const fixed = module.constant("element", `{ ${fields.join(", ")} }`);
  const run: EmitFill = (given, out) =>
    `${module.helper("fill")}(${given}, ${out}, writer, ${fixed}, ${item.name}${module.pass(item)})`;
  if (!scope || !item.captured.includes(baseOf(scope))) return run;
  const withBase = module.define(`fill${capital(call.name)}`, { value: "items", declares: [baseOf(scope)] }, () => [
    ...emitBase(module, scope),
    ...(layout.between
      ? [`return ${run("items", "out")};`]
      : emitLoop(module, run("items", "out"), [
          "const item = items[index];",
          `out = typeof item === "object" && item !== null && typeof item.then !== "function"`,
          `  ? ${module.call(item, "item", "out", ", index + 1")}`,
          `  : ${module.helper("fillOne")}(item, out, writer, index + 1, ${fixed}, ${item.name}${module.pass(item)});`,
        ]).concat("return out;")),
  ]);
  return (given, out) => module.call(withBase, given, out);
}

/** Whether a block is the choice of an element whose content always stays. */
export function isNeverChosen({ bindings }: Host, { call }: Block): boolean {
  const access = bindings.accesses.get(call);
  return access?.type === "choice" && access.test === "never";
}

/** Whether a string or a number would only replace sample text, with no need of a scope. */
export function canInline({ bindings }: Host, { via, call, fill }: Block): boolean {
  if (!fill || via.length > 0) return false;
  if (!fill.element) return true;
  const { setters, empty } = fill.element;
  const scope = bindings.scopes.get(call);
  if (empty || !isLeaf(fill.element)) return false;
  if (scope && scope.origin !== "dynamic") return false;
  return setters.every((setter) => {
    const access = bindings.accesses.get(setter.call) as Access;
    return setter.via.length === 0 && (access.type !== "outwards" || access.otherwise || access.scopes.length > 1);
  });
}

/**
 * Prints the usual value, a string or a number, in line. The end tag is then held back and joins the
 * text that follows, so that the code does no more work than that of tags would.
 */
export function addInline(host: Host, lines: Lines, block: Block, general: EmitFill): void {
  const { module, skipped } = host;
  const { value, element } = block.fill as Fill;
  const variable = module.declare(fillerOf(value));
  const given = host.access(block.call);
  const scope = host.bindings.scopes.get(block.call);
  const usual = new Lines(lines.text, lines.optional);
  if (scope) skipped.add(scope);
  host.addNodes(usual, block.body, element?.choice);
  if (scope) skipped.delete(scope);
  const branches = [
    `const ${variable} = ${given};`,
    `if (typeof ${variable} === "string" || typeof ${variable} === "number") {`,
    ...indent([...usual.statements, "filled = true;"]),
    "} else {",
    ...indent([`out = ${general(variable, lines.take())};`, "filled = false;"]),
    "}",
  ];
  lines.statements.push(module.at(block), "{", ...indent(branches), "}");
  lines.optional = usual.text;
}
