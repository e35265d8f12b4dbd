// Decides where the value of one call comes from. The order is: a component of the block's own presenter, one that an
// outer presenter shares, and then the built-in names. In plain HTML, every outer component counts as shared.
import * as say from "../../diagnostics/catalogue/binding.js";
import { dropColonHint, translationIsOff } from "../../diagnostics/catalogue/components.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import { type Call, spellCall } from "../../scanner/tokens.js";
import { camelCase, FALLBACK } from "../../shapes/names.js";
import { explainMissing, hasNearMiss, isShared, resolve } from "../../shapes/resolve.js";
import type { Access, BoundScope } from "./bindings.js";
import { itemNames } from "./singular.js";

export interface AccessOptions {
  /** Rejects a tag that could be checked only during the render. */
  readonly strict: boolean;
  /** Whether `t` is built in. It is `false` where an option could turn it on, and missing for a single template. */
  readonly translates: boolean | undefined;
}

/** How a call is used. */
export interface Use {
  /** It is the first name of a tag in plain HTML. */
  readonly outwards: boolean;
  /** It is the whole value of a `render` tag's attribute, and so may be the item of a block. */
  readonly passes: boolean;
  /** The name of the attribute, if the call is the one word after `:name=`, which may have been meant as text. */
  readonly attribute?: string | undefined;
}

export function findAccess(
  call: Call,
  scope: BoundScope,
  use: Use,
  options: AccessOptions,
  report: Report,
): Access | undefined {
  const chain = outwardsFrom(scope);
  const isBare = call.identifier === undefined && call.attributes.length === 0;
  const name = camelCase(call.name);
  if (isBare && scope.names?.item !== name && scope.names && itemNames(scope.names).includes(name)) {
    scope.alias ??= name;
    if (scope.shape.kind === "scalar") return { type: "item", scope, returns: scope.type };
  }

  const holder = chain.find((one) => offers(one, call, one === scope && !use.outwards, use.outwards));
  const member = holder && memberAccess(call, holder);
  // A class that forwards all of its model's data may turn out not to have the name.
  const forwards = member?.resolved.member === FALLBACK;
  const builtIn = member && !forwards ? undefined : findBuiltIn(call, chain, use, options);
  const searched = use.outwards ? chain.slice(0, holder && chain.indexOf(holder)) : [scope];
  const isOpen = searched.some(({ shape }) => shape.kind === "unknown") || (forwards && builtIn !== undefined);

  if (member && !(forwards && builtIn)) {
    if (forwards && options.strict) return fail(report, call, say.uncheckedField(member.scope.shape.name, call.name));
    for (const { problem, attribute = -1 } of member.resolved.mismatches)
      report.error(call.attributes[attribute] ?? call, problem);
    if (!isOpen) return member;
    // A lookup finds shared components by itself.
    return {
      type: "lookup",
      scope,
      outwards: use.outwards,
      otherwise: use.outwards ? member : undefined,
      checked: true,
    };
  }
  if (builtIn && !isOpen) return builtIn;
  const doubted = builtIn ? undefined : searched.find(({ doubt }) => doubt);
  if (doubted) return reportDoubt(doubted, report);
  if (isOpen)
    return { type: "lookup", scope, outwards: use.outwards, otherwise: builtIn, checked: builtIn !== undefined };
  return fail(report, call, explain(call, chain, use, options));
}

/** Reports, once, that a scope has no components that can be checked. */
export function reportDoubt({ doubt }: BoundScope, report: Report): undefined {
  if (doubt && !doubt.reported) report.error(doubt.span, doubt.problem);
  if (doubt) doubt.reported = true;
  return undefined;
}

function fail(report: Report, call: Call, problem: Problem): undefined {
  report.error(call, problem);
  return undefined;
}

function outwardsFrom(innermost: BoundScope): BoundScope[] {
  const chain: BoundScope[] = [];
  for (let scope: BoundScope | undefined = innermost; scope; scope = scope.parent) chain.push(scope);
  return chain;
}

function offers({ shape }: BoundScope, call: Call, isOwn: boolean, outwards: boolean): boolean {
  if (!isOwn && !outwards) return isShared(shape, call);
  const resolved = resolve(shape, call);
  return resolved !== undefined && (isOwn || shape.kind !== "scalar" || resolved.mismatches.length === 0);
}

function memberAccess(call: Call, scope: BoundScope): Extract<Access, { type: "member" }> | undefined {
  const resolved = resolve(scope.shape, call);
  return resolved && { type: "member", scope, resolved, returns: resolved.component.returns };
}

/** The endings that make a position out of the name of an item. */
export const POSITIONS = { Counter: "counter", First: "first", Last: "last" } as const;

function findBuiltIn(
  call: Call,
  chain: readonly BoundScope[],
  use: Use,
  { translates }: AccessOptions,
): Access | undefined {
  if (call.identifier !== undefined) {
    return translates && isTranslation(call) ? { type: "translation", scope: chain[0] as BoundScope } : undefined;
  }
  const name = camelCase(call.name);
  for (const scope of call.attributes.length === 0 ? chain : []) {
    if (!scope.names) continue;
    const items = itemNames(scope.names);
    if (use.passes && !call.predicate && items.includes(name)) {
      scope.takesAnyItem = true;
      return { type: "item", scope, returns: scope.type };
    }
    for (const [suffix, which] of scope.names.repeats ? Object.entries(POSITIONS) : []) {
      if (!items.some((item) => name === item + suffix)) continue;
      scope.takesAnyItem = true;
      if (which === "last") scope.readsLast = true;
      return { type: "position", scope, which };
    }
  }
  return undefined;
}

function isTranslation({ name, identifier, predicate }: Call): boolean {
  return name === "t" && identifier !== undefined && !predicate;
}

function explain(
  call: Call,
  chain: readonly BoundScope[],
  { outwards, attribute }: Use,
  { translates }: AccessOptions,
): Problem {
  const { shape, names, found } = chain[0] as BoundScope;
  const near = outwards ? chain.find((scope) => hasNearMiss(scope.shape, call)) : undefined;
  const problem = explainMissing(near?.shape ?? shape, call);
  if (problem.code !== "unknown-component") return problem;
  if (translates === false && isTranslation(call)) return { ...problem, hint: translationIsOff() };
  if (/^(true|false|null)$/.test(call.name)) return { ...problem, hint: say.literalHint(call.name) };
  if (call.name === "this") return { ...problem, hint: say.thisHint(call.identifier ?? names?.item) };
  if (shape.kind === "object" && names && itemNames(names).includes(camelCase(call.name)))
    return { ...problem, hint: say.ownItemHint(call.name) };
  for (const outer of outwards ? [] : chain.slice(1)) {
    const member = resolve(outer.shape, call)?.member;
    if (member === undefined || member === FALLBACK) continue;
    const hint =
      outer.shape.kind === "class" ? say.shareHint(outer.shape.name, member) : say.outerDataHint(names?.item ?? "");
    return { ...problem, hint };
  }
  if (near || hasNearMiss(shape, call)) return problem;
  const hint = found?.outside ? say.foundByNameHint(found.key) : problem.hint;
  const mayBeText = attribute !== undefined && !call.predicate;
  return { ...problem, hint: mayBeText ? `${hint} ${dropColonHint(attribute, spellCall(call))}` : hint };
}
