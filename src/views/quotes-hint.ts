import { spacesHint } from "../diagnostics/catalogue/components.js";
import type { Attribute } from "../scanner/tokens.js";
import type { NameFault } from "./partial-props.js";

/** In `label=Save all`, the word `all` is read as a prop. This suggests quotes where such a prop is unknown. */
export function suggestQuotes(
  faults: readonly NameFault[],
  attributes: readonly Attribute[],
  source: string,
): NameFault[] {
  const isUnknown = (one: Attribute): boolean =>
    faults.some(({ span, problem }) => span === one && problem.code === "unknown-prop");
  const isWord = ({ bound }: Attribute): boolean => bound?.type === "constant" && bound.value === true;
  return faults.map((fault) => {
    const index = attributes.findIndex((one) => one === fault.span && isWord(one) && isUnknown(one));
    const first = attributes.slice(0, Math.max(index, 0)).findLast((one) => !isWord(one));
    if (!first || first.bound || source.slice(first.start, first.end) !== `${first.name}=${first.value}`) return fault;
    const after = attributes.slice(attributes.indexOf(first) + 1);
    const end = after.findIndex((one) => !isWord(one));
    const words = after.slice(0, end < 0 ? undefined : end);
    const names = words.slice(0, words.findLastIndex(isUnknown) + 1).map(({ name }) => name);
    const hint = `${fault.problem.hint} ${spacesHint(first.name, [first.value, ...names].join(" "))}`;
    return { ...fault, problem: { ...fault.problem, hint } };
  });
}
