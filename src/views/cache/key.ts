import { describe } from "../../diagnostics/catalogue/render.js";
import { unusableCacheKey } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject } from "../../runtime/brand.js";

const MOST_DEPTH = 32;

/** A key as text. Each type has a spelling of its own, so that `1`, `"1"` and `[1]` stay apart. */
export function spellKey(key: unknown, depth = 0): string {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key === "bigint") return `${key}n`;
  if (typeof key === "number" || typeof key === "boolean" || key === null || key === undefined) return `${key}`;
  if (depth > MOST_DEPTH) throw new LecternError(unusableCacheKey("itself"));
  const spell = (part: unknown): string => spellKey(part, depth + 1);
  if (key instanceof Date && !Number.isNaN(key.getTime())) return `@${key.getTime()}`;
  if (Array.isArray(key)) return `[${Array.from(key, spell)}]`;
  const { cacheKey } = key as { cacheKey?: unknown };
  if (typeof cacheKey === "function") return `${spell(key.constructor?.name)}(${spell(cacheKey.call(key))})`;
  if (!isPlainObject(key)) throw new LecternError(unusableCacheKey(describe(key)));
  const names = Object.keys(key).sort();
  return `{${names.map((name) => `${spell(name)}:${spell(key[name])}`)}}`;
}
