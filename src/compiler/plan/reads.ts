// Lowers calls to reads, and keeps what that tells about each scope: how deep it is, and which members tags use.
import type { MemberKind, MemberUse } from "../../runtime/scopes/members.js";
import type { ScopePlan } from "../../runtime/scopes/scope.js";
import type { Attribute, Call } from "../../scanner/tokens.js";
import { candidates } from "../../shapes/names.js";
import type { Resolved } from "../../shapes/resolve.js";
import type { Access, BlockNames, BoundScope } from "../bind/bindings.js";
import type { MemberRead, Read, TagValues } from "./plan.js";

/** Lowers attributes to the object that a tag passes, under these keys. */
export type LowerGiven = (attributes: readonly Attribute[], keys: readonly string[]) => TagValues;

interface Entered {
  readonly depth: number;
  readonly members: MemberUse[];
  readonly plan: ScopePlan;
}

export class Reads {
  readonly outside = new Set<string>();
  count = 0;
  readonly #entered = new Map<BoundScope, Entered>();

  constructor(readonly presenterFile: string | undefined) {}

  /** Returns the plan of a scope that is `depth` levels inside the template. Its members are added as tags are lowered. */
  enter(scope: BoundScope, depth: number): ScopePlan {
    const known = this.#entered.get(scope);
    if (known) return known.plan;
    const { names = ROOT_NAMES, origin, found, shape, takesAnyItem, readsLast, alias } = scope;
    const members: MemberUse[] = [];
    if (found?.outside) this.outside.add(found.key);
    const plan: ScopePlan = {
      keys: names.keys,
      item: names.repeats && found && origin === "declared" && found.key !== names.keys[0] ? found.key : names.item,
      outside: found?.outside ? found.key : undefined,
      expects: origin === "proved" && shape.kind !== "unknown" ? shape.kind : undefined,
      members: origin === "dynamic" || origin === "model" ? undefined : members,
      anyItem: takesAnyItem,
      readsLast,
      alias: origin === "dynamic" ? alias : undefined,
    };
    this.#entered.set(scope, { depth, members, plan });
    return plan;
  }

  lower(access: Access, call: Call, depth: number, conditional: boolean, lowerGiven: LowerGiven): Read {
    this.count++;
    const up = this.#up(access.scope, depth);
    const { name, identifier, predicate, attributes } = call;
    switch (access.type) {
      case "member":
        return this.#member(access.scope, access.resolved, call, up, lowerGiven);
      case "item":
        return { type: "item", up };
      case "position":
        return { type: "position", up, which: access.which };
      case "translation":
        return { type: "translation", key: identifier as string, given: lowerGiven(attributes, namesOf(attributes)) };
      case "lookup": {
        const { outwards, otherwise } = access;
        const bound = attributes.filter((attribute) => attribute.bound);
        const written = attributes.map(({ name, value, bound }) =>
          bound ? { name, value, bound: true } : { name, value },
        );
        return {
          type: "lookup",
          usage: { name, identifier, predicate, attributes: written },
          conditional,
          reach: !outwards ? undefined : otherwise?.type === "member" ? this.#up(otherwise.scope, depth) : depth + 1,
          given: bound.length > 0 ? lowerGiven(bound, namesOf(bound)) : undefined,
          presenterFile: (outwards || !access.scope.parent) && !otherwise ? this.presenterFile : undefined,
          otherwise: otherwise && this.lower(otherwise, call, depth, conditional, lowerGiven),
        };
      }
    }
  }

  #up(scope: BoundScope, depth: number): number {
    return depth - (this.#entered.get(scope) as Entered).depth;
  }

  #member(scope: BoundScope, resolved: Resolved, call: Call, up: number, lowerGiven: LowerGiven): MemberRead {
    const { member, parameters = [] } = resolved;
    const kind = kindOf(resolved);
    const spellings = candidates(call.name, call.predicate).filter((name) => !scope.shape.refused.get(name));
    const use: MemberUse = [member, kind, ...spellings.slice(0, Math.max(spellings.indexOf(member), 0))];
    const { members } = this.#entered.get(scope) as Entered;
    const index = members.findIndex(([other]) => other === member);
    // Of two tags that find one member, the one with fewer spellings decides what a subclass may put in its place.
    if (index < 0) members.push(use);
    else if (use.length < (members[index] as MemberUse).length) members[index] = use;
    const entries = parameters.find((parameter) => typeof parameter === "object");
    const leading = parameters.filter((parameter) => typeof parameter !== "object");
    const given =
      entries &&
      lowerGiven(
        call.attributes,
        entries.map(([key]) => key),
      );
    return {
      type: "member",
      up,
      member,
      kind,
      forwarded: kind === "property" && resolved.component.field === member,
      leading,
      given,
    };
  }
}

const ROOT_NAMES: BlockNames = { keys: [], item: "", repeats: false };

function namesOf(attributes: readonly Attribute[]): string[] {
  return attributes.map(({ name }) => name);
}

function kindOf({ parameters, component }: Resolved): MemberKind {
  if (parameters) return "method";
  return component.exposed ? "prop" : "property";
}
