// Converts text to the type that a field expects. Ambiguous text is an error.
import type { Offset } from "../present/calendar.js";
import { readDate } from "./dates.js";
import { MESSAGES } from "./messages.js";
import type { Field } from "./schema/field.js";

export type ParsedScalar = { readonly value: unknown; readonly error?: undefined } | { readonly error: string };

const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** In much of the world "1.000" is a thousand, and nobody writes the whole number one that way. */
const GROUPED = /^[+-]?\d{1,3}\.\d{3}$/;

export function readScalar(field: Field, typed: string, offset?: Offset): ParsedScalar {
  const choice = field.choices?.find((value) => String(value) === typed);
  if (choice !== undefined) return { value: choice };
  if (field.variants) {
    const listed = field.variants.find(({ choices }) => choices?.some((value) => String(value) === typed));
    const open = field.variants.filter(({ choices }) => !choices);
    const tried = listed ? [listed] : [...open.filter(({ kind }) => kind === "string"), ...open];
    const results = tried.map((variant) => readScalar(variant, typed, offset));
    return results.find(({ error }) => !error) ?? results[0] ?? { value: typed };
  }
  const text = typed.trim();
  switch (field.kind) {
    case "number":
      return NUMBER.test(text) ? readNumber(text) : { error: MESSAGES.number };
    case "integer":
      return NUMBER.test(text) && !GROUPED.test(text) ? readNumber(text) : { error: MESSAGES.integer };
    case "bigint":
      if (text.length > 1000) return { error: MESSAGES.precision };
      return /^[+-]?\d+$/.test(text) ? { value: BigInt(text) } : { error: MESSAGES.integer };
    case "boolean":
      return readBoolean(text);
    case "date": {
      const date = readDate(text, offset);
      return typeof date === "string" ? { error: date } : { value: date };
    }
    default:
      return { value: typed };
  }
}

export function readBoolean(text: string): ParsedScalar {
  if (/^(?:on|true|yes|1)$/i.test(text)) return { value: true };
  return /^(?:off|false|no|0)$/i.test(text) ? { value: false } : { error: MESSAGES.boolean };
}

/**
 * Rejects a whole number that is too large to be exact. It is probably an id, and rounding would select another record.
 */
function readNumber(text: string): ParsedScalar {
  const value = Number(text);
  const exact = /e/i.test(text) ? Number.isFinite(value) : Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return exact ? { value } : { error: MESSAGES.precision };
}
