// A form's name, fields and options.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { unknownField } from "../diagnostics/catalogue/forms.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { type Offset, offsetIn } from "../present/calendar.js";
import { camelCase } from "../shapes/names.js";
import type { Rules } from "./convert.js";
import { childOf, type Field, isList, membersOf } from "./schema/field.js";
import { expectSchema, fieldsOf } from "./schema/schema.js";

/** Matches `newPassword` and `password_confirmation`, but not `passwordHint` or `passwordResetToken`. */
const PASSWORD = /pass_?(?:word|wd|phrase)_?(?:confirm\w*|again|repeat|new|old|current|\d)?$/i;

/** A field, and the keys that lead to it. */
export interface Located {
  readonly path: readonly string[];
  readonly field: Field;
}

interface Settings {
  readonly secrets?: readonly string[] | undefined;
  readonly timeZone?: string | undefined;
  readonly maxFields?: number | undefined;
}

export class Definition implements Rules {
  readonly root: Field;
  readonly maxFields: number;
  readonly offset: Offset | undefined;
  readonly #secrets: readonly string[];

  constructor(
    readonly name: string,
    schema: StandardSchemaV1,
    { secrets = [], timeZone, maxFields = 1000 }: Settings,
  ) {
    if (typeof name !== "string" || !/^[\p{L}\d][\p{L}\d_-]*$/u.test(name)) {
      const found = typeof name === "string" ? `"${name}"` : describe(name);
      throw new LecternError(wrongArgument("The name of a form", 'one word, such as "user"', found));
    }
    if (!Number.isInteger(maxFields) || maxFields < 1) {
      throw new LecternError(wrongArgument("The option maxFields", "a whole number from 1", String(maxFields)));
    }
    expectSchema(`The schema of the form "${name}"`, schema);
    this.root = fieldsOf(schema);
    this.maxFields = maxFields;
    this.#secrets = secrets.map((secret) => this.sharedName(secret));
    try {
      this.offset = timeZone === undefined ? undefined : offsetIn(timeZone);
    } catch (cause) {
      throw new LecternError(wrongArgument("The option timeZone", 'a zone such as "Europe/Paris"', `"${timeZone}"`), {
        cause,
      });
    }
  }

  isSecret(path: readonly string[], field: Field): boolean {
    const isText = (field.kind === "string" || field.kind === "unknown") && !field.choices;
    if (isText && PASSWORD.test(path.at(-1) ?? "")) return true;
    return this.#secrets.some((secret) => `${withoutIndexes(path)}.`.startsWith(`${secret}.`));
  }

  /** Finds a dotted name. As with components, `first_name` finds `firstName`. */
  locate(name: string, from: Located = { path: [], field: this.root }, anyRow = false): Located {
    let { path, field } = from;
    for (const step of String(name).split(".")) {
      if (anyRow && isList(field)) field = field.item?.() ?? field;
      const key = childOf(field, step) ? step : camelCase(step);
      const child = childOf(field, key);
      if (!child)
        throw new LecternError(unknownField(this.name, [...path, step].join("."), hintFor(step, path, field)));
      path = [...path, key];
      field = child;
    }
    return { path, field };
  }

  /** Like `locate`, but returns undefined for an unknown name. */
  find(name: string): Located | undefined {
    try {
      return this.locate(name);
    } catch (error) {
      if (error instanceof LecternError && error.code === "unknown-field") return undefined;
      throw error;
    }
  }

  /**
   * Checks a name that applies to every row of a list, such as `items.count`, and returns it as the schema writes it.
   */
  sharedName(name: string): string {
    return this.locate(name, undefined, true).path.join(".");
  }
}

function hintFor(step: string, path: readonly string[], holder: Field): string | undefined {
  if (isList(holder)) return `Show the fields of a list inside the collection rows.${path.join(".")}.`;
  const names = [...membersOf(holder).keys()];
  return didYouMean(step, names) ?? (names.length > 0 ? `Its fields are ${names.join(", ")}.` : undefined);
}

/** Returns the name that all the rows of a list share: `items.0.count` becomes `items.count`. */
export function withoutIndexes(path: readonly string[]): string {
  return path.filter((key) => !/^\d+$/.test(key)).join(".");
}
