// Chooses the type and the value of an `<input>`, so that a browser neither blanks nor rounds what it is given.
import { missingTimeZone } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import { DAY, type Offset } from "../present/calendar.js";
import { DATE_INPUTS, type DateInput, isDateInput, readDate, writeDate } from "./dates.js";
import type { Field } from "./schema/field.js";
import { type ShownField, textOf } from "./shown-field.js";

export interface InputValue {
  readonly type: string;
  readonly value?: string | undefined;
  readonly step?: "any" | undefined;
  readonly min?: string | undefined;
  readonly max?: string | undefined;
  /** For a time input, the day that a hidden input must send with it. */
  readonly day?: string | undefined;
}

const TYPES: Readonly<Record<string, string>> = {
  number: "number",
  integer: "number",
  bigint: "number",
  boolean: "checkbox",
  date: "date",
  file: "file",
  email: "email",
  uri: "url",
};

/** The type of an input whose tag sets none. */
export function defaultType(shown: ShownField): string {
  const { kind, format = "" } = shown.scalar;
  // A date input would cut the time off, and saving the form would then change it.
  if (kind === "date" && shown.items.some((item) => hasTime(item, shown.zone))) {
    return shown.zone ? "datetime-local" : "text";
  }
  return shown.secret ? "password" : (TYPES[kind === "string" ? format : kind] ?? "text");
}

/** Midnight in UTC is a time of day in other zones, such as 19:00 in New York. */
function hasTime(value: unknown, zone: Offset | undefined): boolean {
  if (!(value instanceof Date)) return /\d:\d/.test(`${value}`);
  const time = value.getTime();
  return time % DAY !== 0 || Boolean(zone?.(time));
}

/** The attributes that show `given` in an input of `type`. If that type cannot hold it, the input is a text input. */
export function inputValue(shown: ShownField, type: string, given: unknown): InputValue {
  if (type === "password") return { type };
  if (isDateInput(type)) return dateValue(shown, type, given);
  const value = textOf(given) || undefined;
  if (type === "color" && value && !/^#[\da-f]{6}$/i.test(value)) return { type: "text", value };
  if (type === "number") return { type, value, step: numberStep(shown.scalar, value) };
  if (type !== "range") return { type, value };
  // A range runs from 0 to 100 unless its tag says otherwise, and a browser moves any other value into that range.
  const [min, max] = [Number(value) < 0 ? value : undefined, Number(value) > 100 ? value : undefined];
  return { type, value, step: numberStep(shown.scalar, value), min, max };
}

/** Without `step="any"`, a browser rejects or rounds fractions. */
function numberStep({ kind, variants = [] }: Field, value = ""): "any" | undefined {
  const allowsFractions = [kind, ...variants.map((variant) => variant.kind)].includes("number");
  return allowsFractions || (kind !== "integer" && kind !== "bigint" && value.includes(".")) ? "any" : undefined;
}

function dateValue(shown: ShownField, type: DateInput, given: unknown): InputValue {
  const isDateField = shown.scalar.kind === "date";
  if (isDateField && type === "datetime-local" && !shown.zone) throw new LecternError(missingTimeZone(shown.key));
  const text = textOf(given);
  if (text === "") return { type };
  if (isDateField && type === "time" && /^[\d-]{10}T$/.test(text)) return { type, day: text.slice(0, -1) };
  const needsParsing = isDateField && typeof given === "string" && !DATE_INPUTS[type].test(given);
  const date = needsParsing ? readDate(given.trim(), shown.zone) : given;
  const written = date instanceof Date ? writeDate(date, type, shown.zone) : { value: text };
  // In a list, a hidden day would be read as one more item.
  if (!written || !DATE_INPUTS[type].test(written.value) || (written.day && shown.scalar !== shown.field)) {
    return { type: "text", value: date instanceof Date ? date.toISOString() : text };
  }
  // Without `step="any"`, a browser rejects seconds.
  return { type, ...written, step: /:\d\d:/.test(written.value) ? "any" : undefined };
}
