// Matches one call in a template with a component of a shape.
import * as say from "../diagnostics/catalogue/binding.js";
import { duplicateAttribute } from "../diagnostics/catalogue/syntax.js";
import { didYouMean, nearest } from "../diagnostics/nearest.js";
import type { Problem } from "../diagnostics/problem.js";
import { asPredicate, camelCase, candidates, FALLBACK, variantOf } from "./names.js";
import type { AttributeParameters, Component, Parameter, Shape, Signature } from "./shape.js";

/** A call, without its position in the source. */
export interface Usage {
  readonly name: string;
  readonly identifier?: string | undefined;
  readonly predicate: boolean;
  readonly attributes: readonly { readonly name: string; readonly value: string; readonly bound?: unknown }[];
}

/** An identifier, undefined for an omitted identifier, or the entries of the attributes. */
export type Argument = string | undefined | readonly (readonly [key: string, value: string])[];

/** A problem with a call or, if `attribute` is set, with its attribute of that index. */
export interface Mismatch {
  readonly problem: Problem;
  readonly attribute?: number;
}

export interface Resolved {
  readonly member: string;
  readonly component: Component;
  /** The arguments of a method. A property has none. */
  readonly parameters: readonly Argument[] | undefined;
  readonly mismatches: readonly Mismatch[];
}

export function resolve(shape: Shape, usage: Usage): Resolved | undefined {
  for (const member of candidates(usage.name, usage.predicate)) {
    const component = shape.components.get(member);
    if (!component) continue;
    const mismatches: Mismatch[] = [];
    const variant = usage.attributes.length > 0 ? component.variant : undefined;
    const signature = variant ?? component.signature;
    const parameters = matchSignature(signature ?? {}, usage, mismatches);
    return { member: variant ? variantOf(member) : member, component, parameters: signature && parameters, mismatches };
  }
  if (!shape.open || usage.identifier !== undefined || usage.attributes.length > 0) return undefined;
  return { member: FALLBACK, component: {}, parameters: [usage.name + (usage.predicate ? "?" : "")], mismatches: [] };
}

/** Whether nested blocks may use the component that `usage` finds in this shape. */
export function isShared(shape: Shape, usage: Usage): boolean {
  if (!shape.shared?.length) return false;
  const member = candidates(usage.name, usage.predicate).find((name) => shape.components.get(name));
  return member !== undefined && shape.shared.includes(member);
}

/** Whether the shape has a non-component member with this name, or a component with a similar name. */
export function hasNearMiss(shape: Shape, { name, predicate }: Usage): boolean {
  if (candidates(name, predicate).some((member) => shape.refused.get(member))) return true;
  return nearest(camelCase(predicate ? `${name}?` : name), spellings(shape, predicate)) !== undefined;
}

/** Why `resolve` found nothing. `fallback` is the hint if no name is similar. */
export function explainMissing(shape: Shape, { name, predicate }: Usage, fallback = ownHint(shape)): Problem {
  for (const member of candidates(name, predicate)) {
    const reason = shape.refused.get(member);
    if (reason) return say.notAComponent(shape.name, member, reason);
  }
  const written = predicate ? `${name}?` : name;
  const hint = didYouMean(camelCase(written), spellings(shape, predicate));
  return say.unknownComponent(shape.name, written, hint ?? fallback);
}

function ownHint({ kind, components }: Shape): string | undefined {
  if (kind === "scalar") return say.scalarHint([...components.keys()]);
  return kind === "object" ? "Add it to the object." : undefined;
}

function* spellings(shape: Shape, predicate: boolean): Iterable<string> {
  for (const member of shape.components.keys()) {
    if (!predicate) yield member;
    if (predicate || /^(is|has)\p{Lu}/u.test(member)) yield asPredicate(member);
  }
}

function matchSignature(signature: Signature, usage: Usage, mismatches: Mismatch[]): Argument[] {
  const { name, identifier } = usage;
  let problem: Problem | undefined;
  if (signature.unsupported) problem = say.unsupportedSignature(name, signature.unsupported);
  else if (identifier === undefined) problem = signature.identifier?.required ? say.missingIdentifier(name) : undefined;
  else if (!signature.identifier) problem = say.unexpectedIdentifier(name, identifier);
  else problem = matchType(signature.identifier, `The identifier of "${name}"`, identifier);
  if (problem) mismatches.push({ problem });
  if (signature.unsupported) return [];

  const entries = matchAttributes(signature.attributes, usage, mismatches);
  if (entries) return signature.identifier ? [identifier, entries] : [entries];
  return identifier === undefined ? [] : [identifier];
}

function matchAttributes(expected: AttributeParameters | undefined, usage: Usage, mismatches: Mismatch[]): Argument {
  if (usage.attributes.length === 0 && !expected?.required) return undefined;
  const keys = expected?.keys ?? new Map<string, Parameter>();
  const given = new Map<string, string>();
  for (const [attribute, { name, value, bound }] of usage.attributes.entries()) {
    const key = !keys.has(name) && keys.has(camelCase(name)) ? camelCase(name) : name;
    const parameter = keys.get(key) ?? expected?.rest;
    let problem: Problem | undefined;
    if (given.has(key)) problem = duplicateAttribute(name);
    else if (!parameter) problem = say.unknownAttribute(usage.name, name, didYouMean(name, keys.keys()));
    else if (!bound) problem = matchType(parameter, `The attribute "${name}" of "${usage.name}"`, value);
    if (problem) mismatches.push({ problem, attribute });
    given.set(key, value);
  }
  for (const [key, { required }] of keys) {
    if (required && !given.has(key)) mismatches.push({ problem: say.missingAttribute(usage.name, key) });
  }
  return [...given];
}

function matchType({ choices, wrongType }: Parameter, what: string, value: string): Problem | undefined {
  if (wrongType) return say.notAString(what, wrongType);
  if (!choices || choices.includes(value)) return undefined;
  const listed = choices.slice(0, 12).map((choice) => `"${choice}"`);
  return say.wrongChoice(
    what,
    value,
    listed.join(", ") + (choices.length > 12 ? ", …" : ""),
    didYouMean(value, choices),
  );
}
