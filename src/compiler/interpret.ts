// The interpreter. It defines what a plan means: generated code must give the same output, calls and errors.
// It runs where `eval` is banned, and built modules never import it.
import { unwrap, wrap } from "../runtime/blocks.js";
import { give, watched, withGiven } from "../runtime/calls/given.js";
import { giveToLayout, Slot, stringOf } from "../runtime/calls/slot.js";
import { callView, translate } from "../runtime/calls/view.js";
import * as escapers from "../runtime/escapers/index.js";
import { collection, conditional, context } from "../runtime/scopes/blocks.js";
import { fillAttribute, fillElement, noContent, replacesContent } from "../runtime/scopes/fill.js";
import { openItem } from "../runtime/scopes/items.js";
import { Lookup } from "../runtime/scopes/lookup.js";
import { Members } from "../runtime/scopes/members.js";
import { counting, positionOf } from "../runtime/scopes/position.js";
import { classScope, objectScope, rootScope } from "../runtime/scopes/root.js";
import { type Body, type Scope, ScopeMaker, type ScopePlan } from "../runtime/scopes/scope.js";
import type { Linked } from "../runtime/template.js";
import type { Invoke, Step, Writer } from "../runtime/writer.js";
import type { PresenterClass } from "../shapes/shape.js";
import type { LookupRead, MemberRead, Op, Ops, Plan, PrintStep, Read, TagValues } from "./plan/plan.js";

/** An operation, ready to run. It returns the output so far. */
type Instruction = (out: string, writer: Writer, scope: Scope) => string;

/** A read, ready to run. It returns a value, or a promise of one. */
type Getter = (writer: Writer, scope: Scope) => unknown;

type Values = Record<string, unknown>;

const STEPS = { ...escapers, noContent };

export function interpret(
  plan: Plan,
  Root: PresenterClass | undefined,
  outside: Record<string, PresenterClass>,
): Linked {
  const interpreter = new Interpreter(outside);
  const members = new Members(plan.root.members);
  const scopeOf = { class: classScope, object: objectScope, unknown: rootScope }[plan.root.kind];
  const entry = (ops: Ops): Invoke => {
    const body = interpreter.body(ops);
    return (presenter, out, writer) => {
      const scope = scopeOf(presenter as object, Root, members);
      return body(undefined, out, writer, scope.target, scope);
    };
  };
  return {
    main: entry(plan.body),
    fragments: Object.fromEntries(plan.fragments.map(([name, ops]) => [name, entry(ops)])),
  };
}

class Interpreter {
  readonly #bodies = new Map<Ops, Body>();

  constructor(readonly outside: Record<string, PresenterClass>) {}

  /** Returns the step that runs operations in order. They are prepared when it first runs. */
  body(ops: Ops): Body {
    let actions: Instruction[] | undefined;
    const body: Body =
      this.#bodies.get(ops) ??
      ((_, out, writer, __, scope) => {
        actions ??= ops.map((op) => this.#action(op));
        for (const action of actions) out = action(out, writer, scope);
        return out;
      });
    this.#bodies.set(ops, body);
    return body;
  }

  #action(op: Op): Instruction {
    if (op.type === "text") return (out) => out + op.text;
    if (op.type === "leave") {
      const body = this.body(op.body);
      return (out, writer, scope) => body(undefined, out, writer, outer(scope, op.up).target, outer(scope, op.up));
    }
    const get = op.type === "filter" ? undefined : this.#getter(op.read);
    const step = this.#step(op);
    return (out, writer, scope) => {
      writer.at = op.site;
      return step(get?.(writer, scope), out, writer, scope);
    };
  }

  /** What an operation does with the value that it has read. */
  #step(
    op: Exclude<Op, { type: "text" | "leave" }>,
  ): (value: unknown, out: string, writer: Writer, scope: Scope) => string {
    if (op.type === "print") return printer(op.escaper);
    if (op.type === "give")
      return (value, out, writer) => (op.to === "tag" ? give : giveToLayout)(value, out, writer, op.name);
    const body = this.body(op.body);
    const otherwise = "otherwise" in op ? this.body(op.otherwise) : body;
    switch (op.type) {
      case "test":
        return (value, out, writer, scope) => conditional(value, out, writer, scope, body, otherwise);
      case "loop": {
        const maker = this.#maker(op.scope);
        return (items, out, writer, scope) =>
          collection(items, out, writer, scope, maker, body, otherwise, op.scope.readsLast ? counting : undefined);
      }
      case "enter": {
        const maker = this.#maker(op.scope);
        const [wrapper, print] = [op.passage ? unwrap : wrap, op.wrapper && STEPS[op.wrapper]];
        return (value, out, writer, scope) =>
          context(value, out, writer, scope, maker, body, otherwise, wrapper as typeof wrap, print);
      }
      case "filter":
        return (_, out, writer, scope) => writer.filter(undefined, out, STEPS[op.check], body, scope.target, scope);
      case "fill": {
        const maker = op.scope && this.#maker(op.scope);
        const element = { ...op.element, print: printer(op.escaper) };
        return (value, out, writer, scope) => fillElement(value, out, writer, scope, element, maker, body);
      }
      case "attribute":
        return (value, out, writer, scope) => fillAttribute(value, out, writer, scope, body);
    }
  }

  #maker(plan: ScopePlan): ScopeMaker {
    return new ScopeMaker(
      plan,
      plan.members && new Members(plan.members),
      plan.outside === undefined ? undefined : this.outside[plan.outside],
      openItem,
    );
  }

  #getter(read: Read): Getter {
    switch (read.type) {
      case "constant":
        return () => read.value;
      case "member":
        return this.#member(read);
      case "lookup":
        return this.#lookup(read);
      case "item":
        return (_, scope) => outer(scope, read.up).item;
      case "position":
        return (_, scope) => positionOf(outer(scope, read.up), read.which);
      case "replaces":
        return (_, scope) => replacesContent(scope, read.test);
      case "translation":
        return this.#withGiven(read.given, true, (values, writer) => translate(values, writer, read.key));
      case "view":
        return this.#withGiven(read.given, false, (props, writer) => callView(props, writer, read.name));
      case "slot": {
        const body = this.body(read.body);
        return (writer, scope) => new Slot(body, writer, scope.target, scope);
      }
      case "string": {
        const body = this.body(read.body);
        return (writer, scope) => stringOf(body, writer, scope.target, scope);
      }
    }
  }

  #member({ up, member, kind, leading, given }: MemberRead): Getter {
    const target = (scope: Scope): Values => outer(scope, up).target as Values;
    if (kind === "prop") return (_, scope) => (target(scope).props as Values)[member];
    if (kind !== "method") return (_, scope) => target(scope)[member];
    const call = (scope: Scope, values: readonly unknown[]): unknown =>
      (target(scope)[member] as (...values: unknown[]) => unknown).apply(target(scope), values as unknown[]);
    if (!given) return (_, scope) => call(scope, leading);
    return this.#withGiven(given, true, (values, _, scope) => call(scope, [...leading, values]));
  }

  #lookup({ usage, conditional, reach, given, otherwise, presenterFile }: LookupRead): Getter {
    const lookup = new Lookup(usage, conditional, presenterFile);
    const get = (values: Values | undefined, _: Writer, scope: Scope): unknown =>
      lookup.get(reach === undefined ? scope : lookup.nearest(scope, reach), values);
    const found: Getter = given ? this.#withGiven(given, true, get) : (writer, scope) => get(undefined, writer, scope);
    const fallback = otherwise && this.#getter(otherwise);
    return fallback ? (writer, scope) => (lookup.holder(scope, reach) ? found : fallback)(writer, scope) : found;
  }

  /** Reads what a tag passes, in order, and calls `next` once all of it is there. Components take only `simple` values. */
  #withGiven(
    { entries, more }: TagValues,
    simple: boolean,
    next: (values: Values, writer: Writer, scope: Scope) => unknown,
  ): Getter {
    const getters = entries.map(([name, read]) => [name, this.#getter(read)] as const);
    const blank: Values = Object.fromEntries(entries.map(([name]) => [name, undefined]));
    const rest = more.length > 0 ? this.body(more) : undefined;
    return (writer, scope) => {
      const values = { ...blank };
      for (const [name, get] of getters) values[name] = watched(get(writer, scope));
      return withGiven(values, writer, simple, (ready) => next(ready, writer, scope), rest, scope.target, scope);
    };
  }
}

function outer(scope: Scope, up: number): Scope {
  return up === 0 ? scope : outer(scope.outer as Scope, up - 1);
}

function printer({ name, parameters }: PrintStep): (value: unknown, out: string, writer: Writer) => string {
  const step = STEPS[name] as Step as Invoke;
  const rest = parameters.map((parameter) => (typeof parameter === "string" ? parameter : STEPS[parameter.step]));
  return rest.length === 0 ? step : (value, out, writer) => step(value, out, writer, ...rest);
}
