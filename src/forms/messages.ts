// The messages for visitors that come from Lectern rather than from the schema.

/** Each can be translated under `lectern.errors` and its key. */
export const MESSAGES = {
  number: "Enter a number such as 1234.5, with no separators.",
  integer: "Enter a whole number such as 1234, with no separators.",
  precision: "This number has too many digits.",
  boolean: "Choose yes or no.",
  date: "Enter a date as year, month and day, such as 2030-12-31.",
  zone: "Give this time an offset from UTC, such as 2030-12-31T18:00+01:00.",
  clockChange: "The clocks change at this time, so it happens twice or not at all.",
  missing: "Fill in this field.",
  single: "Give one value only.",
  structure: "This was sent in a form that does not fit the field.",
} as const;

/** Thrown for a post that no generated form would send. It stops the parse and becomes the form's only error. */
export class Refusal extends Error {
  constructor(reason: string, name = "") {
    const shown = name.length > 60 ? `${name.slice(0, 60)}…` : name;
    super(`The form was refused: ${name ? `"${shown}" ` : ""}${reason}.`);
  }
}
