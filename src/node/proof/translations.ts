// Proves translation keys and their placeholders against the dictionaries.
import { colonHint, missingPlaceholder, untranslatedKey, wrongPropType } from "../../diagnostics/catalogue/proof.js";
import { missingTranslation } from "../../diagnostics/catalogue/views.js";
import { didYouMean, nearest } from "../../diagnostics/nearest.js";
import type { Diagnostic } from "../../diagnostics/problem.js";
import { type Dictionary, groupHint, keysOf, lookUp, PLACEHOLDER, PLURALS } from "../../views/translate.js";
import { membersOf } from "../types/shapes.js";
import type { Node } from "../types/typescript.js";
import type { WeighedCall } from "./code.js";
import { chainOf, type Dictionaries, type Language, quoted } from "./dictionaries.js";
import { type Examined, type Findings, inCode, inTemplate, type Spot } from "./proof.js";

export interface KeyUse {
  /** It is undefined if the key is computed. */
  readonly key: string | undefined;
  readonly spot: Spot;
  /** The names of its values, unless the types hide them. */
  readonly values: readonly string[] | undefined;
  /** The text of a plain attribute `count`. */
  readonly count?: string | undefined;
  readonly hasFallback: boolean;
  readonly severity: Diagnostic["severity"];
}

/** A presenter's own method `t` may do anything with its key, so only the built-in and the helper count. */
export function keysUsed(templates: readonly Examined[], calls: readonly WeighedCall[]): KeyUse[] {
  const inTemplates = templates.flatMap((template) =>
    [...template.analysis.bindings.accesses].flatMap(([call, found]): KeyUse[] => {
      const access = found.type === "lookup" ? found.otherwise : found;
      const isHelper = access?.type === "member" && membersOf(access.resolved.component).some((one) => one.translates);
      if ((access?.type !== "translation" && !isHelper) || call.identifier === undefined) return [];
      const values = call.attributes.map(({ name }) => name);
      const count = call.attributes.find(({ name, bound }) => name === "count" && !bound)?.value;
      return [
        {
          key: call.identifier,
          spot: inTemplate(template, call),
          values,
          count,
          hasFallback: false,
          severity: "error",
        },
      ];
    }),
  );
  const inCalls = calls.flatMap(({ service, names, node, given, severity }) =>
    (service === "t" ? (names ?? [undefined]) : []).map((key) => ({
      key,
      spot: inCode(node.arguments[0] as Node),
      values: typeof given === "string" ? undefined : [...given.keys()],
      hasFallback: node.arguments.length > 2,
      severity,
    })),
  );
  return [...inTemplates, ...inCalls];
}

/** Every key of a dictionary. Plural forms count as one. */
export function keysIn(dictionary: Dictionary, prefix = ""): string[] {
  return Object.entries(dictionary).flatMap(([key, entry]) =>
    entry && typeof entry === "object" && !Object.keys(entry).every((one) => PLURALS.includes(one))
      ? keysIn(entry, `${prefix}${key}.`)
      : prefix + key,
  );
}

export function proveKeys(
  uses: readonly KeyUse[],
  { languages, fallbackLocale }: Dictionaries,
  findings: Findings,
): void {
  const fallbacks = chainOf(fallbackLocale, languages);
  const chains = new Map(languages.map((one) => [one, chainOf(one.locale, languages)]));
  for (const { key, spot, values, count, hasFallback, severity } of uses) {
    if (key === undefined || !values) findings.cannotTell(spot);
    if (key === undefined) continue;
    const counts = values?.includes("count") ?? true;
    const has = (language: Language): boolean => textsOf(language, key, counts).length > 0;
    if (!fallbacks.some(has) && !hasFallback) {
      const leaves = fallbacks.flatMap(({ dictionary }) => keysOf(dictionary, ""));
      const keys = fallbacks.flatMap(({ dictionary }) => keysIn(dictionary));
      const hint = groupHint(key, leaves) ?? didYouMean(key, keys);
      findings.add(severity, spot, missingTranslation(key, fallbackLocale, hint));
      continue;
    }
    const isNoNumber = count !== undefined && (count === "" || Number.isNaN(Number(count)));
    if (isNoNumber && languages.some(({ dictionary }) => typeof lookUp(dictionary, key) === "object"))
      findings.add(
        severity,
        spot,
        wrongPropType(`The count for "${key}"`, "a number", `"${count}"`, colonHint("count", count)),
      );
    const lacking = languages.filter((one) => !chains.get(one)?.some(has));
    if (lacking.length > 0 && fallbacks.some(has)) findings.add("warning", spot, untranslatedKey(key, quoted(lacking)));
    if (!values) continue;
    const needed = new Map<string, string>();
    for (const language of [...fallbacks, ...languages]) {
      const names = textsOf(language, key, counts).flatMap((text) => text.split(PLACEHOLDER).filter((_, at) => at % 2));
      for (const name of names) if (!needed.has(name)) needed.set(name, language.locale);
    }
    const spare = values.filter((name) => !needed.has(name));
    for (const [name, locale] of needed) {
      if (!values.includes(name))
        findings.add(severity, spot, missingPlaceholder(key, locale, name, nearest(name, spare)));
    }
  }
}

/** The text of a key or, if there is a count, its plural forms. */
function textsOf({ dictionary }: Language, key: string, counts: boolean): string[] {
  const entry = lookUp(dictionary, key);
  const texts = entry && typeof entry === "object" && counts ? PLURALS.map((form) => entry[form]) : [entry];
  return texts.filter((text) => typeof text === "string");
}
