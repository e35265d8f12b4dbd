// Finds the alternative of a union of objects that a post is meant for, since each converts its fields differently.
import { isBlank, isBlankValue, type Posted } from "./post.js";
import { readScalar } from "./scalars.js";
import { childOf, type Field, membersOf, union } from "./schema/field.js";

/** Returns the one alternative that fits, or the union of those that cannot be told apart. */
export function selectVariant(field: Field, { children }: Posted): Field {
  if (!field.variants) return field;
  let candidates = field.variants;
  for (const key of discriminatorsOf(candidates)) {
    const fitting = candidates.filter((variant) => allows(membersOf(variant).get(key), children.get(key)));
    // The post is invalid. Keeping every alternative keeps all that was typed, so that the form can show it again.
    if (fitting.length === 0 && candidates.length > 1) return union(candidates);
    if (fitting.length > 0) candidates = fitting;
  }
  const filled = [...children].filter(([key, node]) => childOf(field, key) && !isBlank(node));
  const complete = candidates.filter((variant) => filled.every(([key]) => childOf(variant, key)));
  return union(complete.length > 0 ? complete : candidates);
}

/** The keys of enums and literals that differ between alternatives, with those that most alternatives have first. */
function discriminatorsOf(variants: readonly Field[]): string[] {
  const choicesByKey = new Map<string, string[]>();
  for (const [key, { choices }] of variants.flatMap((variant) => [...membersOf(variant)])) {
    if (choices) choicesByKey.set(key, [...(choicesByKey.get(key) ?? []), choices.join()]);
  }
  return [...choicesByKey]
    .filter(([, lists]) => lists.length < variants.length || new Set(lists).size > 1)
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([key]) => key);
}

function allows(member: Field | undefined, posted: Posted | undefined): boolean {
  if (!member?.choices || member.catches) return true;
  const value = posted?.values.at(-1);
  if (isBlankValue(value)) {
    const mayBeEmpty = member.optional || member.undefinable || member.nullable;
    return mayBeEmpty || member.choices.includes(member.kind === "boolean" ? false : "");
  }
  const result = readScalar(member, String(value));
  return result.error === undefined && member.choices.includes(result.value);
}
