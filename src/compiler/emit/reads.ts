// The code of each kind of read. In it, `target` and `scope` are those of the current scope.
import {
  isConstant,
  type LookupRead,
  type MemberRead,
  type Op,
  type Ops,
  type Read,
  type TagValues,
} from "../plan/plan.js";
import type { Bodies } from "./backend.js";
import { literal, member, objectOf } from "./code.js";
import type { Module } from "./module.js";

export function scopeAt(up: number): string {
  return `scope${".outer".repeat(up)}`;
}

export class ReadEmitter {
  /** `own` writes the bodies of this back end, and `strings` those of the string code. */
  constructor(
    readonly module: Module,
    readonly strings: Bodies,
    readonly own: Bodies,
  ) {}

  emit(read: Read): string {
    const { module } = this;
    switch (read.type) {
      case "constant":
        return literal(read.value);
      case "member":
        return this.#member(read);
      case "lookup":
        return this.#lookup(read);
      case "item":
        return `${scopeAt(read.up)}.item`;
      case "position":
        return `${module.helper("positionOf")}(${scopeAt(read.up)}, ${literal(read.which)})`;
      case "replaces":
        return `${module.helper("replacesContent")}(scope, ${literal(read.test)})`;
      case "translation":
        return this.withGiven(
          read.given,
          true,
          (values) => `${module.helper("translate")}(${values}, writer, ${literal(read.key)})`,
        );
      case "view":
        return this.withGiven(read.given, false, (props) => this.callView(read.name, props));
      case "slot":
        return this.own.backend.slot(this.strings.body(read.body, "slot"), () => this.own.body(read.body, "slot"));
      case "string":
        return `${module.helper("stringOf")}(${this.strings.body(read.body, "string")}, writer, target, scope)`;
    }
  }

  callView(name: string, props: string): string {
    return `${this.module.helper("callView")}(${props}, writer, ${literal(name)})`;
  }

  /** The object literal of what a tag passes. */
  values(given: TagValues): string {
    return objectOf(this.entries(given));
  }

  /** The code of each value that a tag passes, in the order in which they must be read. */
  entries({ entries }: TagValues): [name: string, code: string][] {
    const mayThrow = entries.findLastIndex(([, read]) => mayWait(read));
    return entries.map(([name, read], index) => {
      const code = this.emit(read);
      return [name, mayWait(read) && index < mayThrow ? `${this.module.helper("watched")}(${code})` : code];
    });
  }

  /** `next` gets the code of the values, once they are all there. */
  withGiven(given: TagValues, simple: boolean, next: (values: string) => string, values = this.values(given)): string {
    if (isConstant(given)) return next(values);
    const more = given.more.length > 0 ? `, ${this.strings.body(given.more, "give")}, target, scope` : "";
    return `${this.module.helper("withGiven")}(${values}, writer, ${simple}, (values) => ${next("values")}${more})`;
  }

  #member({ up, member: name, kind, leading, given, forwarded }: MemberRead): string {
    const target = up === 0 ? "target" : `${scopeAt(up)}.target`;
    if (kind === "prop") return member(`${target}.props`, name);
    if (forwarded) return `${this.#fieldReader(name)}(${target})`;
    if (kind === "property") return member(target, name);
    const call = (...rest: string[]): string =>
      `${member(target, name)}(${[...leading.map(literal), ...rest].join(", ")})`;
    return given ? this.withGiven(given, true, call) : call();
  }

  /** All forwarding getters share one function, so a read through one is a slow lookup. This reads the model directly. */
  #fieldReader(name: string): string {
    const { module } = this;
    const isKnown = `target.constructor === known || (${module.helper("forwardsField")}(target, ${literal(name)}) && (known = target.constructor))`;
    const direct = `if (target.model && (${isKnown})) { const value = ${member("target.model", name)}; if (typeof value !== "function") return value; }`;
    return module.main.constant(name, `((known) => (target) => { ${direct} return ${member("target", name)}; })()`);
  }

  #lookup({ usage, conditional, reach, given, otherwise, presenterFile }: LookupRead): string {
    const { module } = this;
    const file = presenterFile ? `, ${literal(presenterFile)}` : "";
    const lookup = module.main.constant(
      usage.name,
      `new ${module.helper("Lookup")}(${literal(usage)}, ${conditional}${file})`,
    );
    const holder = reach === undefined ? "scope" : `${lookup}.nearest(scope, ${reach})`;
    const found = given
      ? this.withGiven(given, true, (values) => `${lookup}.get(${holder}, ${values})`)
      : `${lookup}.get(${holder})`;
    return otherwise
      ? `(${lookup}.holder(scope${reach === undefined ? "" : `, ${reach}`}) ? ${found} : ${this.emit(otherwise)})`
      : found;
  }
}

/** Whether a read may throw, or return a promise. */
export function mayWait({ type }: Read): boolean {
  return type !== "constant" && type !== "slot" && type !== "position";
}

const needing = new WeakMap<Ops, boolean>();

/** Whether the code of these operations uses `scope`. If not, a quick path need not make one. */
export function needsScope(ops: Ops): boolean {
  if (!needing.has(ops)) needing.set(ops, ops.some(opNeedsScope));
  return needing.get(ops) as boolean;
}

function opNeedsScope(op: Op): boolean {
  if (op.type === "text") return false;
  if (op.type === "filter") return needsScope(op.body);
  if (op.type === "print" || op.type === "give") return readNeedsScope(op.read);
  if (op.type === "test") return readNeedsScope(op.read) || needsScope(op.body) || needsScope(op.otherwise);
  // A fill with a usual form reads nothing through its own scope except the value, unless it sets attributes.
  if (op.type !== "fill" && op.type !== "attribute") return true;
  return (
    !op.usual ||
    readNeedsScope(op.read) ||
    op.usual.some(({ type }) => type === "attribute") ||
    (op.type === "fill" && op.scope !== undefined)
  );
}

function readNeedsScope(read: Read): boolean {
  if (read.type === "constant") return false;
  if ("body" in read) return needsScope(read.body);
  if (read.type !== "view" && read.type !== "translation" && (read.type !== "member" || read.up > 0)) return true;
  return (
    read.given !== undefined &&
    (needsScope(read.given.more) || read.given.entries.some(([, one]) => readNeedsScope(one)))
  );
}
