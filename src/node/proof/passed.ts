// What a tag passes, and whether that fits a type.
import type { Access, Bindings, BoundScope } from "../../compiler/bind/bindings.js";
import type { Guard } from "../../compiler/uses.js";
import type { Attribute, Call, ValueToken } from "../../scanner/tokens.js";
import { camelCase } from "../../shapes/names.js";
import type { Alternative, Case, Target, Value } from "../types/facts.js";
import { merged, valueBehind } from "../types/shapes.js";

/** The things that a value may be. */
export interface Passed {
  readonly alternatives: readonly Alternative[];
  /** Its type, for a message. */
  readonly text: () => string;
  /** What its types say of it, if it comes from a component. */
  readonly cases?: readonly Case[];
  /** Whether a conditional around the tag may rule some alternatives out, in a way that types do not show. */
  readonly guarded?: boolean;
  /** Whether it may hold literals whose type TypeScript has widened. */
  readonly widened?: boolean;
}

const only = (text: string, ...alternatives: Alternative[]): Passed => ({ alternatives, text: () => text });

export const UNKNOWN = /* @__PURE__ */ only("unknown", { kind: "unknown" });
export const NUMBER = /* @__PURE__ */ only("number", { kind: "number" });
export const HTML = /* @__PURE__ */ only("Html", { kind: "html" });
export const ABSENT = /* @__PURE__ */ only("undefined", { kind: "undefined" });
const TEXT = /* @__PURE__ */ only("string", { kind: "text" });

function literal(value: string | number | boolean): Passed {
  return only(JSON.stringify(value), { kind: "literal", value });
}

export function passedOf(value: Value | undefined): Passed {
  if (!value) return UNKNOWN;
  const { cases, nullish = [], text } = value;
  const known = cases.map(({ source }): Alternative => source ?? { kind: "unknown" });
  return { alternatives: [...known, ...nullish.map((kind) => ({ kind }))], text: () => text, cases };
}

export function withoutNullish(passed: Passed): Passed {
  const alternatives = passed.alternatives.filter((one) => !isNullish(one));
  return { ...passed, alternatives, text: () => passed.text().replace(/ \| (?:null|undefined)\b/g, "") };
}

export function orUndefined(passed: Passed): Passed {
  if (passed.alternatives.some(({ kind }) => kind === "undefined")) return passed;
  const alternatives = [...passed.alternatives, ...ABSENT.alternatives];
  return { ...passed, alternatives, text: () => `${passed.text()} | undefined` };
}

export function isNullish({ kind }: Alternative): boolean {
  return kind === "null" || kind === "undefined";
}

/** The item of a collection, or the value of a context. A context skips a missing value, and a function wraps it. */
export function itemOf({ type, names }: BoundScope): Passed {
  const value = valueBehind(type);
  if (!value || names?.repeats) return passedOf(value);
  const opened = value.cases.map((one) => (one.kind === "function" ? one.passes : () => ({ ...value, cases: [one] })));
  return withoutNullish(passedOf(merged(opened)));
}

export function passedBy({ value, bound }: Attribute, guards: readonly Guard[], bindings: Bindings): Passed {
  if (!bound || bound.type === "constant") return literal(bound?.value ?? value);
  if (bound.type === "value") return passedByTag(bound, guards, bindings);
  return bound.parts.every((part) => typeof part === "string") ? literal(bound.parts.join("")) : TEXT;
}

function passedByTag(tag: ValueToken, guards: readonly Guard[], bindings: Bindings): Passed {
  const { present, guarded } = narrowingOf(tag, guards, bindings);
  let passed = resultOf(tag.call, guards, bindings);
  if (present > tag.via.length) passed = withoutNullish(passed);
  const mayBeNull = (call: Call): boolean => !!valueBehind(bindings.accesses.get(call)?.returns)?.nullish?.length;
  if (tag.via.slice(present).some(mayBeNull)) passed = orUndefined(passed);
  return { ...passed, guarded };
}

/** What the conditionals around a tag say about its value. The editor follows the same rule. */
export interface Narrowing {
  /** How many names at the start of its path are known to have a value. */
  readonly present: number;
  /** Whether a conditional may rule out part of its type, in a way that types do not show. */
  readonly guarded: boolean;
}

export function narrowingOf({ via, call }: ValueToken, guards: readonly Guard[], bindings: Bindings): Narrowing {
  const steps = [...via, call];
  const shared = (guard: Guard): number => sharedSteps(testedIn(guard, steps, bindings), steps);
  const present = Math.max(0, ...guards.filter(({ holds }) => holds).map(shared));
  const others = guards.filter(
    (guard) => guard.holds || shared(guard) < Math.max(testedIn(guard, steps, bindings).length, 1),
  );
  return { present, guarded: isGuarded(others, bindings) };
}

/** A position says nothing about the data. */
export function isGuarded(guards: readonly Guard[], { accesses }: Bindings): boolean {
  return guards.some(({ block }) => accesses.get(block.call)?.type !== "position");
}

/** The names in a conditional, from the scope in which a path starts. In the block of `a:b?`, the path `b` is tested. */
function testedIn({ block }: Guard, steps: readonly Call[], { accesses }: Bindings): Call[] {
  const tested = [...block.via, block.call];
  const first = tested.findIndex((one) => accesses.get(one)?.scope === accesses.get(steps[0] as Call)?.scope);
  return first < 0 ? [] : tested.slice(first);
}

/** How many names at the start of a path the conditional has too. `subtitle?` counts for `subtitle`, whatever it calls. */
function sharedSteps(tested: readonly Call[], steps: readonly Call[]): number {
  const differs = steps.findIndex(({ name, identifier }, index) => {
    const other = tested[index];
    return !other || camelCase(other.name) !== camelCase(name) || other.identifier !== identifier;
  });
  return differs < 0 ? steps.length : differs;
}

function resultOf(call: Call, guards: readonly Guard[], bindings: Bindings): Passed {
  const access: Access | undefined = bindings.accesses.get(call);
  switch (access?.type) {
    case "member":
      if (access.scope.shape.kind !== "scalar") return passedOf(valueBehind(access.returns));
      return access.resolved.member === access.scope.names?.item ? itemOf(access.scope) : NUMBER;
    case "item":
      return itemOf(access.scope);
    case "position":
      if (access.which === "counter") return NUMBER;
      return only("boolean", ...literal(true).alternatives, ...literal(false).alternatives);
    case "translation": {
      const values = call.attributes.map((attribute) => passedBy(attribute, guards, bindings));
      return values.some(({ cases }) => cases?.some(({ is }) => is === "html")) ? HTML : TEXT;
    }
    default:
      return UNKNOWN;
  }
}

/** The alternatives that do not fit, or `untold` if the types cannot tell. An `optional` target takes undefined. */
export function misfitsOf(passed: Passed, target: Pick<Target, "takes">, optional: boolean): Alternative[] | "untold" {
  const { alternatives, guarded, widened } = passed;
  const verdicts = alternatives.map((one) => (optional && one.kind === "undefined") || target.takes(one, widened));
  const misfits = alternatives.filter((_, index) => verdicts[index] === false);
  if (misfits.length === 0) return verdicts.includes(undefined) ? "untold" : [];
  const someFits = alternatives.some((one, index) => verdicts[index] !== false && !isNullish(one));
  return guarded && someFits ? "untold" : misfits;
}
