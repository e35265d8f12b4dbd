// The code of the blocks that enter a scope. The runtime defines what they do (runtime/scopes). This adds quick paths
// for the usual values, which V8 can specialise for one template, and leaves all others to that definition.

import type { ScopePlan } from "../../runtime/scopes/scope.js";
import type { EnterOp, FillOp, LoopOp, Ops, Read, TestOp } from "../plan/plan.js";
import { type Bodies, callEscaper } from "./backend.js";
import { type Code, capital, isPromise, literal, member, objectOf } from "./code.js";
import { emitMaker } from "./maker.js";
import type { HelperName, Module } from "./module.js";
import { needsScope } from "./reads.js";

/** The parameters of a body, and of a block's function, after the value. */
export const PARAMETERS = "out, writer, target, scope";

/** What this needs of the emitter of all other operations. */
export interface Host extends Bodies {
  readonly module: Module;
  readonly blocks: BlockEmitter;
  readonly strings: Host;
  block(op: TestOp | LoopOp | EnterOp | FillOp): string;
}

/** A word for the names of generated functions. */
export function nameOf(read: Read): string {
  if (read.type === "view") return read.name.split("/").at(-1) as string;
  return read.type === "member" ? read.member : read.type === "lookup" ? read.usage.name : read.type;
}

function isDeclared({ members, expects }: ScopePlan): boolean {
  return members !== undefined && !expects;
}

/** Limits are counted, and other collections are read, only by the runtime's loop. */
const IS_QUICK_LIST = "Array.isArray(value) && value.length > 0 && writer.run.unlimited";

export class BlockEmitter {
  constructor(readonly host: Host) {}

  /** The call of the runtime's definition of a block. `out` is a string. */
  general(op: LoopOp | EnterOp | FillOp, value: string, out: string): string {
    const { module, strings } = this.host;
    const call = (helper: HelperName, ...rest: string[]): string =>
      `${module.helper(helper)}(${[value, out, "writer", "scope", ...rest].join(", ")})`;
    const maker = op.scope ? this.#maker(op.scope) : "undefined";
    if (op.type === "fill") return call("fillElement", this.#element(op), maker, strings.body(op.body, "element"));
    const otherwise = op.otherwise.length > 0 ? strings.body(op.otherwise, "else") : "undefined";
    if (op.type === "enter") {
      const wrapper = [
        module.helper(op.passage ? "unwrap" : "wrap"),
        ...(op.wrapper ? [module.helper(op.wrapper)] : []),
      ];
      return call("context", maker, strings.body(op.body, op.scope.item), otherwise, ...wrapper);
    }
    const rest = op.scope.readsLast
      ? [otherwise, module.helper("counting")]
      : op.otherwise.length > 0
        ? [otherwise]
        : [];
    return call("collection", maker, this.#wholeBody(op), ...rest);
  }

  /** The statements of a block's function, for a `value` that is not a promise. */
  emit(op: LoopOp | EnterOp | FillOp): Code {
    const { module, backend } = this.host;
    const { scope: plan } = op;
    const general = `return ${backend.step("out", (out) => this.general(op, "value", out))};`;
    if (!plan || (op.type === "fill" && (op.element.layout.between || op.element.once || op.element.passage)))
      return [general];
    const repeats = op.type !== "enter";
    const opening = `new ${module.helper("Opening")}(${this.#maker(plan)}, scope${plan.readsLast && repeats ? ", value.length" : ""})`;
    const isEmpty = repeats ? "Array.isArray(value) && value.length === 0" : "value === null || value === undefined";
    const otherwise =
      op.type === "fill" || op.otherwise.length === 0
        ? "out"
        : `${this.host.body(op.otherwise, "else")}(undefined, ${PARAMETERS})`;
    return [
      op.type === "enter"
        ? `if (typeof value === "object" && value !== null) return ${this.#enter(op, plan, op.body, false)}(value, out, writer, 0, ${opening});`
        : `if (${IS_QUICK_LIST}) return ${this.loop(op, plan)}(value, out, writer, ${opening}, 0);`,
      `if (${isEmpty}) return ${otherwise};`,
      general,
    ];
  }

  #maker(plan: ScopePlan): string {
    const { module } = this.host;
    const found = plan.outside === undefined ? undefined : member("outside", plan.outside);
    const rest = isDeclared(plan) ? (found ? `, ${found}` : "") : `, ${found}, ${module.helper("openItem")}`;
    return module.main.constant(
      plan.item,
      `new ${module.helper("ScopeMaker")}(${literal({ ...plan, members: plan.members && [] })}, ${module.members(plan.members)}${rest})`,
    );
  }

  #element({ element, escaper }: FillOp): string {
    const { module } = this.host;
    const print = `(value, out, writer) => ${callEscaper(module, escaper, "value", "out")}`;
    return module.main.constant("element", `{ ...${literal(element)}, print: ${print} }`);
  }

  /** The string code of a loop's body with the texts at its ends. */
  #wholeBody({ body, ends, scope }: LoopOp): string {
    const { module, strings } = this.host;
    if (!ends) return strings.body(body, scope.item);
    const inner = `${strings.body(ends.inner, scope.item)}(_, out + ${literal(ends.first)}, writer, target, scope)`;
    return module.main.define(ends, "whole", `_, ${PARAMETERS}`, () => [`return ${inner} + ${literal(ends.last)};`]);
  }

  /** A loop over an array, from the index `from`. It pauses where the scheduler's own loop would. */
  loop(op: LoopOp | FillOp, plan: ScopePlan): string {
    const { module, backend, strings } = this.host;
    const { first = "", inner = op.body, last = "" } = (op.type === "loop" && op.ends) || {};
    const before = first ? backend.choose("out", "index > from", last + first, first) : "out";
    return backend.section.define(op, `loop${capital(plan.item)}`, "items, out, writer, opening, from", (name) => {
      const enter = `${this.#enter(op, plan, inner, true)}(items[index], ${before}, writer, index + 1, opening${isDeclared(plan) ? ", Class, outer, keys" : ""})`;
      const other = (fill: FillOp): string => {
        const element = this.#element(fill);
        const rest = `${module.helper("enterFill")}, opening.outer, ${element}, opening, ${strings.body(fill.body, "element")}`;
        return backend.step(
          "out",
          (out) => `${module.helper("fillOne")}(items[index], ${out}, writer, index + 1, ${element}, ${rest})`,
        );
      };
      const pause = (out: string): string =>
        `pace.pause(${out}, ${backend.resume(name, () => strings.blocks.loop(op, plan))}, items, opening, index + 1)`;
      const item = [
        "writer.at = at;",
        op.type === "loop"
          ? `out = ${enter};`
          : `out = ${module.helper("isOpenable")}(items[index]) ? ${enter} : ${other(op)};`,
        `if (pace?.isFull(${backend.pace().length})) return ${backend.step(backend.append("out", last), pause)};`,
      ];
      return [
        "const { at } = writer;",
        ...(isDeclared(plan)
          ? [
              `const outer = opening.outer.props;`,
              `const keys = ${module.helper("keysToCopy")}(opening);`,
              `const Class = keys && ${module.helper("plannedClass")}(opening);`,
            ]
          : []),
        `const pace = ${backend.pace().start};`,
        "try {",
        ["for (let index = from; index < items.length; index++) {", item, "}"],
        "} catch (error) {",
        [`throw ${module.helper("abandon")}(items, error);`],
        "}",
        `return ${backend.append("out", last)};`,
      ];
    });
  }

  /** The function that enters the scope of one item, or of one value if the block is not a loop. */
  #enter(op: object, plan: ScopePlan, ops: Ops, repeats: boolean): string {
    const { module, backend, strings } = this.host;
    const parameters = `item, out, writer, count, opening${repeats && isDeclared(plan) ? ", Class, outer, keys" : ""}`;
    return backend.section.define(op, `enter${capital(plan.item)}`, parameters, () => {
      const general = (made = ""): string =>
        backend.step(
          "out",
          (out) =>
            `${module.helper("enter")}(item, ${out}, writer, count, opening, ${strings.body(ops, plan.item)}${made})`,
        );
      const body = (target: string, scope: string): string =>
        `${this.host.body(ops, plan.item)}(undefined, out, writer, ${target}, ${scope})`;
      const quick = (presenter: string, owner: string, kind: string): string => {
        const scope = `new ${module.helper("Scope")}(${presenter}, ${owner}, ${presenter}, "${kind}", opening.outer, opening, item, count)`;
        return `return ${body(presenter, needsScope(ops) ? scope : "undefined")};`;
      };
      const counter = `${plan.item}Counter`;

      if (isDeclared(plan)) {
        const made = repeats
          ? `${emitMaker(module, op, plan.item, plan.item)}(Class, writer.context, outer, keys, item, count)`
          : "new Class(opening.propsFor(item, 0), writer.context)";
        return [
          ...(repeats ? [] : [`const Class = ${module.helper("plannedClass")}(opening);`]),
          `if (!Class || ${isPromise("item")}) return ${general()};`,
          `const presenter = item instanceof Class ? item : ${made};`,
          `if (presenter.constructor !== Class || presenter.setup) return ${general(", presenter")};`,
          quick("presenter", "Class", "class"),
        ];
      }
      if (plan.expects === "object") {
        const isUsual = `!opening.choice.Class && ${module.helper("isPlainObject")}(item) && !(${isPromise("item")})`;
        return [`if (!(${isUsual})) return ${general()};`, quick("item", "undefined", "object")];
      }
      if (plan.expects === "scalar" && repeats) {
        return [
          `if (opening.choice.Class || (typeof item !== "string" && typeof item !== "number")) return ${general()};`,
          `const presenter = ${objectOf([
            [plan.item, "item"],
            [counter, "count"],
          ])};`,
          quick("presenter", "undefined", "scalar"),
        ];
      }
      return [
        `if (${isPromise("item")}) return ${general()};`,
        "const scope = opening.scopeOf(item, count, writer.context);",
        `if (scope.owner && scope.presenter.setup) return ${general(", scope.presenter")};`,
        `return ${body("scope.target", "scope")};`,
      ];
    });
  }
}
