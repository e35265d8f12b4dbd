// `context.t`, from dictionaries or from the user's own function.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { missingInterpolation, missingTranslation } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { html } from "../html/html.js";
import type { Context } from "../presenter/context.js";
import { type Html, isHtml } from "../runtime/html.js";

type Values = Readonly<Record<string, unknown>>;

/** Texts by key, nested to any depth. One whose keys are plural categories, such as `one` and `other`, is picked from by `count`. */
export interface Dictionary {
  readonly [key: string]: string | Dictionary;
}

/** A dictionary for each locale, or a function that gives a text, and `undefined` or the key itself if it has none. */
export type Translations =
  Readonly<Record<string, Dictionary>> | ((key: string, values: Values, locale: string) => string | undefined);

/** Makes the `t` of a locale. */
export type Translator = (locale: string) => Context["t"];

interface Language {
  readonly dictionary: Dictionary;
  readonly plurals: Intl.PluralRules;
}

export function translator(translations: Translations = {}, fallbackLocale: string): Translator {
  if (typeof translations === "function") {
    return (locale) =>
      (key: string, values: Values = {}, fallback?: string) => {
        const text = translations(key, values, locale);
        return text === undefined || text === key ? (fallback ?? text ?? missing(key, locale, [])) : text;
      };
  }
  const languages = new Map(Object.entries(translations).map(([tag, entry]) => [normalTag(tag), language(tag, entry)]));
  return (locale) => {
    let chain: Language[] | undefined;
    const t = (key: string, values: Values = {}, fallback?: string): string | Html => {
      chain ??= [locale, fallbackLocale].flatMap(widen).flatMap((tag) => languages.get(tag) ?? []);
      for (const { dictionary, plurals } of chain) {
        const entry = lookUp(dictionary, `${key}`);
        const text = typeof entry === "object" && entry !== null ? pickPlural(entry, key, values, plurals) : entry;
        if (typeof text === "string") return interpolate(text, key, values);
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

function normalTag(tag: string): string {
  return tag.toLowerCase().replaceAll("_", "-");
}

/** `de-AT` gives `de-at`, then `de`. */
function widen(locale: string): string[] {
  const parts = normalTag(locale).split("-", 8);
  return parts.map((_, index) => parts.slice(0, parts.length - index).join("-"));
}

/** A key may be nested at any of its dots, or not at all. */
function lookUp(dictionary: Dictionary, key: string): string | Dictionary | undefined {
  if (Object.hasOwn(dictionary, key)) return dictionary[key];
  for (let dot = key.indexOf("."); dot >= 0; dot = key.indexOf(".", dot + 1)) {
    const inner = Object.hasOwn(dictionary, key.slice(0, dot)) && dictionary[key.slice(0, dot)];
    const found = inner && typeof inner === "object" ? lookUp(inner, key.slice(dot + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** `count` may be a string, since that is what a tag passes. */
function pickPlural(forms: Dictionary, key: string, { count }: Values, plurals: Intl.PluralRules): unknown {
  if (count === undefined) return undefined;
  const number = count === null || count === "" || typeof count === "object" ? Number.NaN : Number(count);
  if (Number.isNaN(number))
    throw new LecternError(wrongArgument(`The count for "${key}"`, "a number", describe(count)));
  return (number === 0 ? forms.zero : undefined) ?? forms[plurals.select(number)] ?? forms.other;
}

/** `{name}`, or `%{name}` as Rails writes it. A value is never read as a placeholder in its turn. */
function interpolate(text: string, key: string, values: Values): string | Html {
  if (!text.includes("{")) return text;
  const parts = text.split(/%?\{([\p{ID_Start}_]\p{ID_Continue}*)\}/u).map((part, index) => {
    if (index % 2 === 0) return part;
    if (!Object.hasOwn(values, part)) throw new LecternError(missingInterpolation(key, part));
    const value = values[part] ?? "";
    if (isHtml(value) || Object(value) !== value) return value;
    throw new LecternError(wrongArgument(`"${part}" for "${key}"`, "text, a number or Html", describe(value)));
  });
  return parts.some(isHtml) ? html`${parts}` : parts.join("");
}

function missing(key: string, locale: string, chain: readonly Language[]): never {
  const keys = chain.flatMap(({ dictionary }) => keysOf(dictionary, ""));
  const plural = keys.includes(`${key}.other`) ? "It has plural forms, so pass a count." : undefined;
  throw new LecternError(missingTranslation(key, locale, plural ?? didYouMean(`${key}`, keys)));
}

function keysOf(dictionary: Dictionary, prefix: string): string[] {
  return Object.entries(dictionary).flatMap(([key, entry]) =>
    entry && typeof entry === "object" ? keysOf(entry, `${prefix}${key}.`) : prefix + key,
  );
}
