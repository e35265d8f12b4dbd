// Which props a `render` tag gives, and which a partial wants, by name alone. It needs no types.
import type { Analysis } from "../compiler/passes.js";
import { type Guard, usesIn } from "../compiler/uses.js";
import * as say from "../diagnostics/catalogue/proof.js";
import { nearest } from "../diagnostics/nearest.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import { isBlank, slotsIn } from "../parser/slots.js";
import type { Render } from "../parser/tree.js";
import type { Attribute, Call } from "../scanner/tokens.js";
import { camelCase, candidates, propName } from "../shapes/names.js";

/** A prop as a tag, or a call in a presenter, gives it. */
export interface GivenProp {
  readonly span: Span;
  readonly kind: "prop" | "slot" | "body";
  readonly attribute?: Attribute;
}

export function propsGivenBy(render: Render): Map<string, GivenProp> {
  const given = new Map<string, GivenProp>();
  for (const attribute of render.attributes)
    given.set(propName(attribute.name), { span: attribute, kind: "prop", attribute });
  if (!isBlank(render.body)) given.set("content", { span: render.view, kind: "body" });
  for (const slot of slotsIn(render.body)) given.set(propName(slot.name), { span: slot, kind: "slot" });
  return given;
}

/** The props that a view takes. */
export interface Wanted {
  readonly names: readonly string[];
  /** Whether it may take others too. */
  readonly open: boolean;
  /** The props that it would fail without. */
  missing(has: (name: string) => boolean): string[];
  /** Whether a prop's type asks for `Html`. This is missing if the props have no types. */
  isSlot?(name: string): boolean;
}

export interface NameFault {
  readonly span: Span;
  readonly problem: Problem;
  /** Whether it is only a prop too many, which resembles none that is left out. */
  readonly surplus: boolean;
}

/** A misspelt prop is reported once, and not again as a missing one. `span` is the place for a missing prop. */
export function checkNames(
  view: string,
  wanted: Wanted,
  given: ReadonlyMap<string, GivenProp>,
  span: Span,
  example: (name: string) => string | undefined = (name) => inTag(name, wanted, given),
): NameFault[] {
  const missing = new Set(wanted.missing((name) => given.has(name)));
  const left = wanted.names.filter((name) => !given.has(name));
  const faults: NameFault[] = [];
  for (const [name, { span, kind }] of given) {
    if (wanted.names.includes(name)) continue;
    const near = kind === "body" ? undefined : nearest(name, wanted.open ? missing : left);
    if (wanted.open && near === undefined) continue;
    const problem = kind === "body" ? say.unwantedBody(view) : say.unknownProp(view, kind, name, near);
    faults.push({ span, problem, surplus: near === undefined });
    if (near) missing.delete(near);
  }
  for (const name of missing)
    faults.push({ span, problem: say.propNotGiven(view, name, example(name)), surplus: false });
  return faults;
}

/** How a `render` tag passes a prop. With no types, a tag that has a body may have lost a slot or an attribute. */
function inTag(name: string, { isSlot }: Wanted, given: ReadonlyMap<string, GivenProp>): string {
  if (name === "content") return "<<#render …>>content<</render>>";
  const slot = `<<#slot ${name}>>…<</slot>> inside the render block`;
  if (isSlot?.(name)) return slot;
  const mayBeSlot = !isSlot && [...given.values()].some(({ kind }) => kind !== "prop");
  return `:${name}=component${mayBeSlot ? ` or ${slot}` : ""}`;
}

/** A tag that fails without a prop. Each list has the names that may stand for one prop. */
export interface Need {
  readonly name: string;
  /** The tag runs only if each of these props is given. */
  readonly given: readonly (readonly string[])[];
  /** The tag does not run, or has its value, if one of these names is given. */
  readonly unless: readonly string[];
}

/** The props of a view with no presenter file are the names that its template uses. */
export function propsUsedBy({ nodes, bindings }: Analysis): Wanted & { readonly needs: readonly Need[] } {
  const { root, accesses, scopes } = bindings;
  const names = new Set<string>();
  const needs: Need[] = [];
  for (const { call, guards, role } of usesIn(nodes).calls) {
    const access = accesses.get(call);
    if (access?.type !== "lookup" || (access.scope !== root && !access.outwards)) continue;
    for (const name of spellings(call)) names.add(name);
    if (access.scope === root && !access.checked && role !== "tested" && !call.predicate)
      needs.push(needOf(call, guards));
  }
  return {
    names: [...names],
    needs,
    // A nested presenter inherits the props, and may read any of them.
    open: [...scopes.values()].some(({ found }) => found),
    missing: (has) =>
      needs
        .filter(({ given, unless }) => !unless.some(has) && given.every((one) => one.some(has)))
        .map(({ name }) => name),
  };
}

function spellings({ name, predicate }: Call): string[] {
  return candidates(name, predicate).toReversed();
}

/** A conditional on a prop that is left out is false, and one on a prop that is given may be true. */
function needOf(call: Call, guards: readonly Guard[]): Need {
  const tested = (outcome: boolean): string[][] =>
    guards.filter(({ holds }) => holds === outcome).map(({ block }) => spellings(block.via[0] ?? block.call));
  return { name: camelCase(call.name), given: tested(true), unless: [...spellings(call), ...tested(false).flat()] };
}
