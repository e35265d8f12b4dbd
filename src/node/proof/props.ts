// Compares the props that a tag or a call gives with those that a view takes.
import * as say from "../../diagnostics/catalogue/proof.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { checkNames, type GivenProp, type NameFault, type Wanted } from "../../views/partial-props.js";
import type { PropsFacts, Taken, Target } from "../types/facts.js";
import { hintFor } from "./hints.js";
import { isNullish, misfitsOf, type Passed } from "./passed.js";

export interface TypedProp extends GivenProp {
  readonly passed: Passed;
  /** Whether the view need not declare it, as with the item and the counter of `renderEach`. */
  readonly offered?: boolean;
  /** How to write it as a slot, if the tag can have slots. */
  readonly asSlot?: string | undefined;
}

export interface PropsVerdict {
  readonly faults: readonly NameFault[];
  readonly untold: readonly Span[];
}

export function hasDefault({ defaults }: Taken, name: string): boolean {
  return defaults === "all" || defaults.includes(name);
}

export function wantedBy(taken: Taken, { props, open }: PropsFacts): Wanted {
  const { defaults, presents, model } = taken;
  const always = [...presents, ...(model?.prop ? [model.prop] : [])];
  const names = [...new Set([...props.keys(), ...always])];
  // A prop whose type names undefined works when it is left out.
  const isRequired = (name: string): boolean =>
    always.includes(name) || !(props.get(name)?.optional || props.get(name)?.value()?.nullish?.includes("undefined"));
  return {
    names: [...names, ...(defaults === "all" ? [] : defaults)],
    open,
    missing: (has) => names.filter((name) => !has(name) && !hasDefault(taken, name) && isRequired(name)),
    isSlot(name) {
      const { cases = [] } = props.get(name)?.value() ?? {};
      return cases.length > 0 && cases.every(({ is }) => is === "html");
    },
  };
}

/** With a union of props, the verdict is that of the member that fits best. */
export function checkProps(
  view: string,
  taken: Taken,
  given: ReadonlyMap<string, TypedProp>,
  span: Span,
  example?: (name: string) => string | undefined,
): PropsVerdict {
  const isUnion = taken.variants.length > 1;
  const verdicts = taken.variants.map((variant): PropsVerdict => {
    const wanted = wantedBy(taken, variant);
    const named = new Map([...given].filter(([name, { offered }]) => !offered || wanted.names.includes(name)));
    const faults = checkNames(view, wanted, named, span, example);
    const untold: Span[] = [];
    for (const [name, prop] of named) {
      // Each alternative of a value may choose another member of the union.
      const passed =
        isUnion && !prop.passed.alternatives.some(isNullish) ? { ...prop.passed, guarded: true } : prop.passed;
      const what = `The ${prop.kind === "prop" ? "prop" : "slot"} "${name}" of "${view}"`;
      const result = checkProp(taken, variant, name, { ...prop, passed }, what);
      if (result === "untold") untold.push(prop.span);
      else if (result) faults.push({ span: prop.span, problem: result, surplus: false });
    }
    return { faults, untold };
  });
  // A value of the wrong type is more likely to be the discriminant of another member than a mistake.
  const distance = ({ faults }: PropsVerdict): number =>
    faults.reduce((sum, { problem }) => sum + (problem.code === "wrong-prop-type" ? 3 : 1), 0);
  return verdicts.reduce((best, one) => (distance(one) < distance(best) ? one : best));
}

export function checkProp(
  taken: Taken,
  { props, open, rest }: PropsFacts,
  name: string,
  prop: TypedProp,
  what: string,
): Problem | "untold" | undefined {
  const declared = props.get(name);
  if (taken.model && name === taken.model.prop) return checkModel(taken.model.target, prop, what);
  const target = declared?.target ?? rest;
  if (!target) return open ? "untold" : undefined;
  const optional = hasDefault(taken, name) || (!taken.presents.includes(name) && (declared?.optional ?? true));
  const result = checkValue(target, optional, prop, what);
  // With no class, only the template reads the prop, and that waits for a promise.
  return typeof result === "object" && !taken.instance ? checkValue(target.awaited(), optional, prop, what) : result;
}

/** A model presenter takes the model out of another one. */
export function checkModel(model: Target, prop: TypedProp, what: string): Problem | "untold" | undefined {
  return prop.passed.cases?.some(({ kind }) => kind === "class") ? "untold" : checkValue(model, false, prop, what);
}

export function checkValue(
  target: Target,
  optional: boolean,
  prop: TypedProp,
  what: string,
): Problem | "untold" | undefined {
  const misfits = misfitsOf(prop.passed, target, optional);
  if (misfits === "untold") return misfits;
  if (misfits.length === 0) return undefined;
  const expected = optional ? target.text().replace(/ \| undefined$/, "") : target.text();
  return say.wrongPropType(what, expected, prop.passed.text(), hintFor(target, misfits, prop, prop.asSlot));
}
