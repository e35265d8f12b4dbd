// Proves that each block can supply the props of its presenter: its item, its counter, and the props around it.
import type { BoundScope } from "../../compiler/bind/bindings.js";
import type { CallUse } from "../../compiler/uses.js";
import * as say from "../../diagnostics/catalogue/proof.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Diagnostic, Problem } from "../../diagnostics/problem.js";
import type { PropsFacts, Taken } from "../types/facts.js";
import { classesOf } from "../types/shapes.js";
import { isGuarded, itemOf, misfitsOf, NUMBER, type Passed, passedOf, UNKNOWN, withoutNullish } from "./passed.js";
import { type Examined, inTemplate, type Proof } from "./proof.js";
import { checkModel, checkProp, wantedBy } from "./props.js";

type Finding = "untold" | readonly [Diagnostic["severity"], Problem];

/** What the presenters around a block are known to hold. `open` is whether they may hold more. */
interface Inherited {
  readonly props: Map<string, () => Passed>;
  open: boolean;
}

export function proveBlocks(template: Examined, proof: Proof): void {
  const { view, uses, analysis } = template;
  const roles = new Map(uses.calls.map((use) => [analysis.bindings.scopes.get(use.call), use]));
  const blocks = new Blocks(
    roles,
    view.presenter ? proof.types.takes(view.presenter) : undefined,
    view.layout,
    proof.strict,
  );
  const accesses = [...analysis.bindings.accesses.values()];
  const read = new Set(accesses.flatMap(({ type, scope }) => (type === "member" ? scope : [])));
  for (const [scope, use] of roles) {
    if (scope?.origin !== "declared") continue;
    // A block that only passes its item on reads no prop, whichever presenter it happens to find.
    if (!read.has(scope) && !classesOf(scope.shape)[0]?.members.has("setup")) continue;
    for (const finding of blocks.check(scope, isGuarded(use.guards, analysis.bindings))) {
      const spot = inTemplate(template, use.call);
      if (finding === "untold") proof.findings.cannotTell(spot);
      else proof.findings.add(finding[0], spot, finding[1]);
    }
  }
}

/** An item that is an instance of the class already is used as it is. */
export function withoutInstances(item: Passed, { instance, isPresenter }: Taken): Passed {
  const isInstance = (index: number): boolean => {
    const { kind, source } = item.cases?.[index] ?? {};
    const mayBe = kind === "class" || (!isPresenter && kind !== "scalar");
    return mayBe && source !== undefined && instance?.takes(source) === true;
  };
  const others = (_: unknown, index: number): boolean => !isInstance(index);
  return { ...item, alternatives: item.alternatives.filter(others), cases: item.cases?.filter(others) ?? [] };
}

class Blocks {
  constructor(
    readonly uses: ReadonlyMap<BoundScope | undefined, CallUse>,
    readonly root: Taken | undefined,
    readonly isLayout: boolean,
    readonly strict: boolean,
  ) {}

  check(scope: BoundScope, guarded: boolean): Finding[] {
    const taken = classesOf(scope.shape)[0]?.takes();
    if (!taken) return [];
    const item = { ...withoutInstances(itemOf(scope), taken), guarded, widened: true };
    if (item.alternatives.length === 0) return [];
    const errors = (found: Finding[]): number => found.filter((one) => one !== "untold").length;
    return taken.variants
      .map((variant) =>
        this.#checkVariant(scope, taken, variant, { ...item, guarded: guarded || taken.variants.length > 1 }),
      )
      .reduce((best, one) => (errors(one) < errors(best) ? one : best));
  }

  #checkVariant(scope: BoundScope, taken: Taken, variant: PropsFacts, item: Passed): Finding[] {
    const presenter = scope.shape.name;
    const { model } = taken;
    const own = this.#own(scope, item);
    const [itemName = ""] = own.keys();
    const outer = this.#inherited(scope.parent);
    const findings: Finding[] = [];
    const note = (result: Problem | "untold" | undefined): void => {
      if (result) findings.push(result === "untold" ? result : ["error", result]);
    };
    const asProp = (passed: Passed) => ({ span: { start: 0, end: 0 }, kind: "prop", passed }) as const;

    if (model) note(checkModel(model.target, asProp(item), `The model of ${presenter}`));
    // Without the name of the model's prop, any prop may be that one.
    if (model && !model.prop) return findings;
    const wanted = wantedBy(taken, variant);
    const takesItem = model !== undefined || wanted.names.some((name) => own.has(name));
    for (const [name, { target, optional }] of variant.props) {
      const passed = own.get(name) ?? outer.props.get(name)?.();
      if (!passed || name === model?.prop) continue;
      const result = checkProp(taken, variant, name, asProp(passed), `The prop "${name}" of ${presenter}`);
      if (own.has(name) || result !== "untold") note(result);
      const isMeantForItem = (): boolean =>
        item.cases?.every(({ kind }) => kind === "object" || kind === "model") === true &&
        !target.takes({ kind: "text" }) &&
        misfitsOf(item, target, false).length === 0;
      const isLoop = this.uses.get(scope)?.role === "collection" && !scope.takesAnyItem;
      if (!result && !takesItem && !optional && isLoop && isMeantForItem())
        note(say.itemIgnored(presenter, name, itemName));
    }
    for (const name of wanted.missing((one) => own.has(one) || outer.props.has(one) || one === model?.prop)) {
      // A route may pass more props than its view declares, so only a presenter that cannot get its item is sure to fail.
      if (!takesItem) findings.push([outer.open ? "warning" : "error", say.blockLacksProp(presenter, name, itemName)]);
      else if (outer.open) findings.push("untold");
      else {
        const near = nearest(name, [...own.keys(), ...outer.props.keys()]);
        findings.push([this.strict ? "error" : "warning", say.undeclaredOuterProp(presenter, name, near)]);
      }
    }
    return findings;
  }

  /** The props that a block adds, its item first. `Opening` names them in the same way during the render. */
  #own(scope: BoundScope, item: Passed): Map<string, Passed> {
    const { names, found, type } = scope;
    const [tag = "", singular = names?.item ?? ""] = names?.keys ?? [];
    const name = found && found.key !== tag ? found.key : singular;
    const role = this.uses.get(scope)?.role;
    const each: [string, Passed][] = [
      [name, item],
      [`${name}Counter`, NUMBER],
    ];
    if (role !== "fill") return new Map(role === "collection" ? each : [[tag, item]]);
    return new Map([...each, [tag, type ? item : UNKNOWN]]);
  }

  #inherited(innermost: BoundScope | undefined): Inherited {
    const inherited: Inherited = { props: new Map(), open: false };
    const add = (name: string, passed: () => Passed): void => {
      // A conditional around the block may rule out a missing value, or part of a union.
      if (!inherited.props.has(name))
        inherited.props.set(name, () => ({ ...withoutNullish(passed()), guarded: true, widened: true }));
    };
    for (let scope = innermost; scope; scope = scope.parent) {
      const { origin, shape } = scope;
      const taken = origin === "root" ? this.root : classesOf(shape)[0]?.takes();
      const isMade = origin === "declared" || (origin !== "root" && shape.kind !== "class");
      if (isMade)
        for (const [name, passed] of this.#own(scope, itemOf(scope))) add(name, () => (taken ? UNKNOWN : passed));
      const declared = taken?.variants.flatMap(({ props }) => [...props]) ?? [];
      for (const [name, { value }] of declared)
        add(name, () => (taken?.variants.length === 1 ? passedOf(value()) : UNKNOWN));
      for (const name of taken?.variants[0] ? wantedBy(taken, taken.variants[0]).names : []) add(name, () => UNKNOWN);
      if (origin === "dynamic" || taken?.defaults === "all") inherited.open = true;
      if (isMade) continue;
      // A layout gets the props of whichever view it wraps.
      inherited.open ||= !taken || taken.variants.some(({ open }) => open) || (origin === "root" && this.isLayout);
      break;
    }
    return inherited;
  }
}
