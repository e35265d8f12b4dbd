// Builds the record of what a class's types say and its run-time form does not.
import type { ClassRecord, MemberRecord } from "../../shapes/record.js";
import type { ClassFacts } from "./facts.js";

function nestedIn({ presenters }: ClassFacts): [string, ClassFacts][] {
  return [...presenters].flatMap(([key, entry]) => {
    const facts = entry?.();
    return facts ? [[key, facts]] : [];
  });
}

/** A class, then all that its `static presenters` lead to. */
export function familyOf(root: ClassFacts): ClassFacts[] {
  const family = new Set([root]);
  for (const facts of family) for (const [, nested] of nestedIn(facts)) family.add(nested);
  return [...family];
}

/**
 * Records go into bundles, so classes with nothing to record are left out. `wrapped` names the methods that
 * are known to have been replaced at run time, besides those with a decorator.
 */
export function recordOf(root: ClassFacts, wrapped: readonly string[]): ClassRecord {
  const own = new Map(familyOf(root).map((facts) => [facts, ownRecordOf(facts, wrapped)]));
  const worthSaying = (facts: ClassFacts): boolean => Object.keys(own.get(facts) ?? {}).length > 0;
  const kept = [...own.keys()].filter((facts) => familyOf(facts).some(worthSaying));
  return kept.map((facts) => {
    const nested = nestedIn(facts).map(([key, one]) => [key, kept.indexOf(one)] as const);
    const presenters = nested.filter(([, index]) => index >= 0);
    return { ...own.get(facts), ...(presenters.length > 0 && { presenters: Object.fromEntries(presenters) }) };
  });
}

function ownRecordOf({ members }: ClassFacts, wrapped: readonly string[]): MemberRecord {
  const refused = [...members].flatMap(([name, one]) => (one.erased ? [[name, one.refused]] : []));
  const optional = [...members].flatMap(([name, one]) => (one.optional?.length ? [[name, one.optional]] : []));
  const parameters = [...members].flatMap(([name, one]) =>
    one.signature && (one.decorated || wrapped.includes(name)) ? [[name, one.parameters ?? ""]] : [],
  );
  return {
    ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
    ...(refused.length > 0 && { refused: Object.fromEntries(refused) }),
    ...(optional.length > 0 && { optional: Object.fromEntries(optional) }),
  };
}
