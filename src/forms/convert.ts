// A post to the input that its schema asks for.
import type { Offset } from "./dates.js";
import { MESSAGES, Refusal } from "./messages.js";
import { nothingPosted, type Posted } from "./post.js";
import { readScalar } from "./scalars.js";
import { childOf, type Field, isList, membersOf, UNKNOWN } from "./schema/field.js";

export interface Rules {
  readonly maxFields: number;
  readonly offset: Offset | undefined;
  isSecret(path: readonly string[], field: Field): boolean;
}

/** The input for the schema, and what to show in the form again. */
interface Converted {
  readonly input: unknown;
  readonly typed: unknown;
}

/** The conversion of one post. */
export class Conversion {
  readonly errors = new Map<string, string>();
  readonly secrets: string[] = [];

  constructor(readonly rules: Rules) {}

  convert(field: Field, posted: Posted | undefined, path: readonly string[]): Converted {
    const node = posted ?? nothingPosted();
    if (field.nullable && node.values[0] === null) return { input: null, typed: null };
    if (isList(field)) {
      const absent = !posted && field.optional && !field.default;
      return absent ? { input: undefined, typed: [] } : this.#list(field, node, path);
    }
    if (field.kind === "object") {
      if ((node.renumbered && node.children.size > 0) || !node.values.every(isBlankValue))
        return this.#fail(path, MESSAGES.structure);
      // An object with a default is on the page, so its unticked boxes must not turn into that default.
      const hasBoxes = field.default && [...membersOf(field).values()].some(({ kind }) => kind === "boolean");
      const skipped = path.length > 0 && (field.optional || field.nullable) && !hasBoxes && isBlank(node);
      return skipped ? { input: missing(field, posted), typed: {} } : this.#object(field, node, path);
    }
    if (field.kind === "unknown" && (node.children.size > 0 || node.values.length > 1)) {
      const kind = [...node.children.keys()].every((key) => /^\d+$/.test(key)) ? "array" : "object";
      const variant = field.variants?.find((one) => one.kind === kind);
      return this.convert(variant ?? { kind, item: () => UNKNOWN }, node, path);
    }
    return this.#scalar(field, posted, path);
  }

  #object(whole: Field, { children }: Posted, path: readonly string[]): Converted {
    const field = whole.variants?.find((variant) => isVariant(variant, children)) ?? whole;
    const input: [string, unknown][] = [];
    const typed: [string, unknown][] = [];
    for (const key of new Set([...membersOf(field).keys(), ...children.keys()])) {
      const member = childOf(field, key);
      if (!member) continue;
      const result = this.convert(member, children.get(key), [...path, key]);
      // With its key there, a missing value gets the field's own message from Valibot rather than the object's.
      if (result.input !== undefined || !member.optional) input.push([key, result.input]);
      if (result.typed !== undefined) typed.push([key, result.typed]);
    }
    return { input: Object.fromEntries(input), typed: Object.fromEntries(typed) };
  }

  #list(field: Field, { values, children }: Posted, path: readonly string[]): Converted {
    const indexes = [...children.keys()];
    if (indexes.some((key) => !/^(?:0|[1-9]\d*)$/.test(key))) return this.#fail(path, MESSAGES.structure);
    const huge = indexes.find((key) => Number(key) >= this.rules.maxFields);
    if (huge) throw new Refusal(`has an index above ${this.rules.maxFields - 1}`, [...path, huge].join("."));
    // Gaps close up, as a page may have removed a row. In a tuple each position has its meaning, so they stay.
    const order = field.members ? [...new Set([...membersOf(field).keys(), ...indexes])] : indexes;
    const nodes = [
      ...(children.size > 0 ? order : []).sort((a, b) => Number(a) - Number(b)).map((key) => children.get(key)),
      ...values
        .filter((value) => field.members || value === null || !isBlankValue(value))
        .map((value) => ({ ...nothingPosted(), values: [value] })),
    ];
    const items = nodes.map((node, at) => this.convert(childOf(field, `${at}`) ?? UNKNOWN, node, [...path, `${at}`]));
    const input = items.map((item) => item.input);
    return { input: field.kind === "set" ? new Set(input) : input, typed: items.map((item) => item.typed) };
  }

  #scalar(field: Field, posted: Posted | undefined, path: readonly string[]): Converted {
    const { values, children } = posted ?? nothingPosted();
    if (children.size > 0) return this.#fail(path, MESSAGES.structure);
    // A hidden "0" before a check box is a common way to send an unticked one.
    if (values.length > 1 && field.kind !== "boolean") return this.#fail(path, MESSAGES.single);
    const value = values.at(-1);
    const secret = this.rules.isSecret(path, field);
    if (secret && value) this.secrets.push(String(value));
    const typed = secret || value instanceof Blob || value instanceof Uint8Array ? undefined : value;
    if (field.kind === "string" && (typeof value === "string" ? value !== "" : value !== undefined)) {
      return { input: value, typed };
    }
    if (isBlankValue(value)) return { input: blank(field, posted), typed };
    if (typeof value !== "string") return { input: value, typed };
    const result = readScalar(field, value, this.rules.offset);
    return result.error === undefined ? { input: result.value, typed } : { ...this.#fail(path, result.error), typed };
  }

  #fail(path: readonly string[], message: string): Converted {
    this.errors.set(path.join("."), message);
    return { input: undefined, typed: undefined };
  }
}

function blank(field: Field, posted: Posted | undefined): unknown {
  const absent = field.optional || field.nullable;
  if (field.kind === "boolean") {
    // `true` alone, if optional, has no false to take.
    const takesFalse = !field.choices || field.choices.includes(false);
    if (!absent || (!posted && takesFalse)) return false;
  }
  // A required string stays empty, so that the schema's own rule and message apply.
  const isText = field.kind === "string" && (!field.choices || field.choices.includes(""));
  return isText && posted && !absent ? "" : missing(field, posted);
}

/** A field that was sent empty is cleared, if the schema has a null to say so. */
function missing(field: Field, posted: Posted | undefined): null | undefined {
  return field.nullable && (posted || !field.optional) ? null : undefined;
}

/** A file input with nothing chosen sends a file with no name, which some body parsers give as an empty Buffer. */
function isBlankValue(value: unknown): boolean {
  if (value instanceof File) return value.name === "" && value.size === 0;
  if (value instanceof Uint8Array) return value.length === 0;
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

function isBlank({ values, children }: Posted): boolean {
  return values.every(isBlankValue) && [...children.values()].every(isBlank);
}

/** Whether the post has the literals that mark this object out in its union. */
function isVariant(variant: Field, children: Posted["children"]): boolean {
  const marks = [...membersOf(variant)].filter(([, { choices, optional }]) => choices?.length === 1 && !optional);
  return (
    marks.length > 0 &&
    marks.every(([key, mark]) => {
      const typed = children.get(key)?.values.at(-1) ?? (mark.kind === "boolean" ? "false" : "");
      const result = readScalar(mark, String(typed));
      return result.error === undefined && result.value === mark.choices?.[0];
    })
  );
}
