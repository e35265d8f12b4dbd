// Implements `context.t`, with dictionaries or with the app's own function.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { missingInterpolation, missingTranslation } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { markupOf } from "../html/markup.js";
import type { Context } from "../presenter/context.js";
import { text as printText } from "../runtime/escapers/markup.js";
import { type Html, isHtml } from "../runtime/html.js";
import { normalTag, tagsFor } from "./languages.js";

type Values = Readonly<Record<string, unknown>>;

/** Texts by key, nested to any depth. Where the keys are plural categories, such as `one` and `other`, `count` picks the text. */
export interface Dictionary {
  readonly [key: string]: string | Dictionary;
}

/** A dictionary for each locale, or a function that returns the text. For an unknown key, it returns `undefined` or the key. */
export type Translations =
  Readonly<Record<string, Dictionary>> | ((key: string, values: Values, locale: string) => string | undefined);

/** Returns the `t` function for a locale. */
export type Translator = (locale: string) => Context["t"];

interface Language {
  readonly dictionary: Dictionary;
  readonly plurals: Intl.PluralRules;
}

/** A dictionary to try, with the locale that led to it: the render's, or the fallback. */
type Candidate = readonly [language: Language, locale: string];

export function translator(translations: Translations = {}, fallbackLocale: string): Translator {
  if (typeof translations === "function") {
    return (locale) =>
      (key: string, values: Values = {}, fallback?: string) => {
        const text = translations(key, values, locale);
        return text === undefined || text === key ? (fallback ?? text ?? missing(key, locale, [])) : text;
      };
  }
  const languages = new Map(Object.entries(translations).map(([tag, entry]) => [normalTag(tag), language(tag, entry)]));
  const candidatesFor = (locale: string): Candidate[] =>
    tagsFor(locale, [...languages.keys()]).flatMap((tag) => {
      const found = languages.get(tag);
      return found ? [[found, locale] as const] : [];
    });
  let fallbacks: Candidate[] | undefined;
  return (locale) => {
    let chain: Candidate[] | undefined;
    const t = (key: string, values: Values = {}, fallback?: string): string | Html => {
      chain ??= [...candidatesFor(locale), ...(fallbacks ??= candidatesFor(fallbackLocale))];
      for (const [{ dictionary, plurals }, textLocale] of chain) {
        const entry = lookUp(dictionary, `${key}`);
        const text = typeof entry === "object" && entry !== null ? pickPlural(entry, key, values, plurals) : entry;
        if (typeof text === "string") return interpolate(text, key, values, textLocale);
      }
      return fallback ?? missing(key, locale, chain);
    };
    return t as Context["t"];
  };
}

function language(tag: string, dictionary: Dictionary): Language {
  if (typeof dictionary !== "object" || dictionary === null) {
    throw new LecternError(wrongArgument(`translations.${tag}`, "a dictionary for that locale", describe(dictionary)));
  }
  try {
    return { dictionary, plurals: new Intl.PluralRules(normalTag(tag)) };
  } catch (cause) {
    throw new LecternError(wrongArgument("A key of translations", 'a locale, such as "de"', `"${tag}"`), { cause });
  }
}

/** Finds `a.b.c` whether the dictionary nests it at every dot, at some, or at none. */
export function lookUp(dictionary: Dictionary, key: string): string | Dictionary | undefined {
  if (Object.hasOwn(dictionary, key)) return dictionary[key];
  for (let dot = key.indexOf("."); dot >= 0; dot = key.indexOf(".", dot + 1)) {
    const inner = Object.hasOwn(dictionary, key.slice(0, dot)) && dictionary[key.slice(0, dot)];
    const found = inner && typeof inner === "object" ? lookUp(inner, key.slice(dot + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** `count` may be a string, because a tag's attributes are strings. */
function pickPlural(forms: Dictionary, key: string, { count }: Values, plurals: Intl.PluralRules): unknown {
  if (count === undefined) return undefined;
  const number = count === null || count === "" || typeof count === "object" ? Number.NaN : Number(count);
  if (Number.isNaN(number))
    throw new LecternError(wrongArgument(`The count for "${key}"`, "a number", describe(count)));
  return (number === 0 ? forms.zero : undefined) ?? forms[plurals.select(number)] ?? forms.other;
}

/** `{name}`, and `%{name}` as Rails writes it. */
export const PLACEHOLDER = /%?\{([\p{ID_Start}_]\p{ID_Continue}*)\}/u;

/** Fills in the placeholders. Values are never searched for placeholders. */
function interpolate(text: string, key: string, values: Values, locale: string): string | Html {
  if (!text.includes("{")) return text;
  const parts = text.split(PLACEHOLDER).map((part, index) => {
    if (index % 2 === 0) return part;
    if (!Object.hasOwn(values, part)) throw new LecternError(missingInterpolation(key, part));
    const value = values[part] ?? "";
    if (part === "count" && isFraction(value)) return `${value}`.replace(".", decimalSeparator(locale));
    if (isHtml(value) || Object(value) !== value) return value;
    throw new LecternError(wrongArgument(`"${part}" for "${key}"`, "text, a number or Html", describe(value)));
  });
  return parts.some(isHtml) ? markupOf(parts, (out, writer) => printText(parts, out, writer)) : parts.join("");
}

/** A string such as "1.000" is left alone, because the app may have formatted it with a thousands separator. */
function isFraction(value: unknown): boolean {
  if (typeof value === "number") return !Number.isInteger(value);
  return typeof value === "string" && /^-?(?![1-9]\d{0,2}\.\d{3}$)\d+\.\d+$/.test(value);
}

const MAX_SEPARATORS = 500;
const separators = /* @__PURE__ */ new Map<string, string>();

/** The separator that goes with the digits 0 to 9. The table is bounded, because locales may come from requests. */
function decimalSeparator(locale: string): string {
  let separator = separators.get(locale);
  if (separator === undefined) {
    try {
      separator = (1.5).toLocaleString(normalTag(locale), { numberingSystem: "latn" }).replace(/\d/g, "");
    } catch {
      separator = ".";
    }
    if (separators.size < MAX_SEPARATORS) separators.set(locale, separator);
  }
  return separator;
}

function missing(key: string, locale: string, chain: readonly Candidate[]): never {
  const keys = chain.flatMap(([{ dictionary }]) => keysOf(dictionary, ""));
  throw new LecternError(missingTranslation(key, locale, groupHint(key, keys) ?? didYouMean(`${key}`, keys)));
}

export const PLURALS = ["zero", "one", "two", "few", "many", "other"];

/** Returns a hint if other keys are nested under this one. `keys` are the results of `keysOf`. */
export function groupHint(key: string, keys: readonly string[]): string | undefined {
  const inner = keys.filter((one) => one.startsWith(`${key}.`));
  const example = inner.find((one) => !PLURALS.includes(one.slice(key.length + 1)));
  if (example) return `It is a group of keys. Use one of them, such as "${example}".`;
  return inner[0] && "It has plural forms, so pass a count.";
}

export function keysOf(dictionary: Dictionary, prefix: string): string[] {
  return Object.entries(dictionary).flatMap(([key, entry]) =>
    entry && typeof entry === "object" ? keysOf(entry, `${prefix}${key}.`) : prefix + key,
  );
}
