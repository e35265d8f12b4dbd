// Reads the translations that keys are checked against.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import {
  noFallbackDictionary,
  notDictionaries,
  translationsNotJson,
  unreadableTranslations,
} from "../../diagnostics/catalogue/proof.js";
import { LecternError } from "../../diagnostics/errors.js";
import { normalTag, tagsFor } from "../../views/languages.js";
import type { Dictionary } from "../../views/translate.js";
import { isIgnored } from "../folder.js";
import { displayPath, statOf } from "../paths.js";
import { readText } from "../read-text.js";

export interface Language {
  readonly locale: string;
  readonly dictionary: Dictionary;
  /** The file that it comes from. */
  readonly file: string;
}

export interface Dictionaries {
  readonly languages: readonly Language[];
  readonly fallbackLocale: string;
}

/** The dictionaries that a render in this locale tries before it falls back, in order. */
export function chainOf(locale: string, languages: readonly Language[]): Language[] {
  const tags = languages.map((one) => normalTag(one.locale));
  return tagsFor(locale, tags).flatMap((tag) => languages[tags.indexOf(tag)] ?? []);
}

/** Whether the path is a folder of JSON files or one such file, and not a module. */
export function isJson(path: string): boolean {
  return path.endsWith(".json") || statOf(path)?.isDirectory() === true;
}

/** The JSON files in a folder, or else the path itself. */
export function jsonFilesAt(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith(".json") && !isIgnored(name));
  return names.sort().map((name) => join(path, name));
}

/** Reads a folder with a file for each locale, or one file with all of them. */
export function readDictionaries(path: string, fallbackLocale?: string): Dictionaries {
  if (statOf(path) && !isJson(path)) throw new LecternError(translationsNotJson(displayPath(path)));
  if (!statOf(path)?.isDirectory()) return dictionariesOf(readJson(path), path, fallbackLocale);
  const table = Object.fromEntries(jsonFilesAt(path).map((file) => [basename(file, ".json"), readJson(file)]));
  const read = dictionariesOf(table, path, fallbackLocale);
  return { ...read, languages: read.languages.map((one) => ({ ...one, file: join(path, `${one.locale}.json`) })) };
}

/** `table` should be what the option `translations` of `createViews` takes. */
export function dictionariesOf(table: unknown, file: string, fallbackLocale = "en"): Dictionaries {
  const isObject = (value: unknown): value is Dictionary =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  const entries = isObject(table) ? Object.entries(table) : [];
  const languages = entries.flatMap(([locale, dictionary]) =>
    isObject(dictionary) ? { locale, dictionary, file } : [],
  );
  if (entries.length === 0 || languages.length < entries.length)
    throw new LecternError(notDictionaries(displayPath(file)));
  if (chainOf(fallbackLocale, languages).length === 0)
    throw new LecternError(noFallbackDictionary(fallbackLocale, quoted(languages)));
  return { languages, fallbackLocale };
}

export function quoted(languages: readonly Language[]): string {
  return languages.map(({ locale }) => `"${locale}"`).join(", ");
}

function readJson(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new LecternError(unreadableTranslations(displayPath(file), `${(cause as Error).message}.`), { cause });
  }
}
