// Converts the text of a post to the input that its schema expects.
import type { Offset } from "../present/calendar.js";
import { joinTimeAndDay } from "./dates.js";
import { MESSAGES, Refusal } from "./messages.js";
import { isBlank, isBlankValue, nothingPosted, type Posted } from "./post.js";
import { readScalar } from "./scalars.js";
import { childOf, type Field, isList, membersOf, rejectedBy, UNKNOWN, union } from "./schema/field.js";
import { selectVariant } from "./variants.js";

export interface Rules {
  readonly maxFields: number;
  readonly offset: Offset | undefined;
  isSecret(path: readonly string[], field: Field): boolean;
}

interface Converted {
  /** What the schema gets. */
  readonly input: unknown;
  /** What the form shows if it is displayed again. */
  readonly typed: unknown;
}

/** A field and its position in the post. */
interface FieldPlace {
  readonly field: Field;
  readonly path: readonly string[];
  /** Whether the schema has a fallback for this field or for one that contains it. */
  readonly caught: boolean;
}

function inside({ path, caught }: FieldPlace, key: string, field: Field): FieldPlace {
  return { field, path: [...path, key], caught: caught || field.catches === true };
}

/** The conversion of one post. */
export class Conversion {
  readonly errors = new Map<string, string>();
  readonly secrets: string[] = [];
  /** How many unticked boxes were added to lists. One high index adds many, so `maxFields` limits the total. */
  #added = 0;

  constructor(readonly rules: Rules) {}

  run(root: Field, posted: Posted): Converted {
    return this.#convert({ field: root, path: [], caught: root.catches === true }, posted);
  }

  #convert(place: FieldPlace, posted: Posted | undefined): Converted {
    const { field, path } = place;
    const node = posted ?? nothingPosted();
    if (field.nullable && node.values[0] === null) return { input: null, typed: null };
    if (isList(field)) {
      const absent = !posted && field.optional && !field.default;
      return absent ? { input: undefined, typed: [] } : this.#list(place, node);
    }
    if (field.kind === "object") {
      const misfit = (node.renumbered && node.children.size > 0) || !node.values.every(isBlankValue);
      if (misfit) return this.#fail(place, MESSAGES.structure);
      // An object with a default is on the page, so its unticked boxes must not turn into that default.
      const hasBoxes = field.default && [...membersOf(field).values()].some(({ kind }) => kind === "boolean");
      const skipped = path.length > 0 && mayBeEmpty(field, posted) && !hasBoxes && isBlank(node);
      return skipped ? { input: missing(field, posted), typed: {} } : this.#object(place, node);
    }
    if (field.kind === "unknown" && (node.children.size > 0 || node.values.length > 1)) {
      const kind = [...node.children.keys()].every((key) => /^\d+$/.test(key)) ? "array" : "object";
      const variants = field.variants?.filter((one) => one.kind === kind) ?? [];
      const nested: Field = variants.length > 0 ? union(variants) : { kind, item: () => UNKNOWN };
      return this.#convert({ ...place, field: nested }, node);
    }
    return this.#scalar(place, posted);
  }

  #object(place: FieldPlace, node: Posted): Converted {
    const field = selectVariant(place.field, node);
    const input: [string, unknown][] = [];
    const typed: [string, unknown][] = [];
    for (const key of new Set([...membersOf(field).keys(), ...node.children.keys()])) {
      const member = childOf(field, key);
      const posted = node.children.get(key);
      // In a record, an image button would otherwise become an entry.
      if (!member || (posted?.clicked && !membersOf(field).has(key))) continue;
      const result = this.#convert(inside(place, key, member), posted);
      if (result.input !== undefined || keepsEmptyKey(member, posted)) input.push([key, result.input]);
      if (result.typed !== undefined) typed.push([key, result.typed]);
    }
    return { input: Object.fromEntries(input), typed: Object.fromEntries(typed) };
  }

  #list(place: FieldPlace, node: Posted): Converted {
    const { field, path } = place;
    const keys = [...node.children.keys()];
    if (keys.some((key) => !/^(?:0|[1-9]\d*)$/.test(key))) return this.#fail(place, MESSAGES.structure);
    const huge = keys.find((key) => Number(key) >= this.rules.maxFields);
    if (huge) throw new Refusal(`has an index above ${this.rules.maxFields - 1}`, [...path, huge].join("."));
    const unindexed = node.values.filter((value) => field.members || value === null || !isBlankValue(value));
    const nodes = [
      ...this.#indexes(field, keys.map(Number), unindexed.length > 0).map((index) => node.children.get(`${index}`)),
      ...unindexed.map((value) => ({ ...nothingPosted(), values: [value] })),
    ];
    const items = nodes.map((item, at) =>
      this.#convert(inside(place, `${at}`, childOf(field, `${at}`) ?? UNKNOWN), item),
    );
    const input = items.map((item) => item.input);
    return { input: field.kind === "set" ? new Set(input) : input, typed: items.map((item) => item.typed) };
  }

  /**
   * The indexes to read, in order. A gap is usually a row that the page removed, and is closed. It stays in a tuple,
   * where each position has a meaning, and in a list of check boxes, where it is an unticked box.
   */
  #indexes(field: Field, sent: readonly number[], hasUnindexed: boolean): number[] {
    const positions = [...membersOf(field).values()];
    const keepsPositions = sent.length > 0 || (!hasUnindexed && positions.some(isCheckBoxes));
    const indexes = new Set([...sent, ...(keepsPositions ? positions.keys() : [])]);
    if (field.kind === "array" && !field.members && !hasUnindexed && isCheckBoxes(field.item?.())) {
      const length = sent.reduce((most, index) => Math.max(most, index + 1), field.length ?? 0);
      this.#added += length - sent.length;
      if (this.#added > this.rules.maxFields) throw new Refusal(`it has more than ${this.rules.maxFields} fields`);
      for (let index = 0; index < length; index++) indexes.add(index);
    }
    return [...indexes].sort((a, b) => a - b);
  }

  #scalar(place: FieldPlace, posted: Posted | undefined): Converted {
    const { field, path } = place;
    const { values: sent, children, clicked } = posted ?? nothingPosted();
    if (clicked && field.kind === "boolean") return { input: true, typed: undefined };
    if (children.size > 0 && !clicked) return this.#fail(place, MESSAGES.structure);
    const joined = field.kind === "date" ? joinTimeAndDay(sent, this.rules.offset) : undefined;
    if (joined && sent[0] === "") return { input: missing(field, posted), typed: joined };
    const values = joined ? [joined] : sent;
    // A hidden "0" before a check box is a common way to send an unticked one.
    if (values.length > 1 && field.kind !== "boolean") return this.#fail(place, MESSAGES.single);
    const value = values.at(-1);
    const secret = this.rules.isSecret(path, field);
    if (secret && value) this.secrets.push(String(value));
    const typed = secret || value instanceof Blob || value instanceof Uint8Array ? undefined : value;
    if (field.kind === "string" && value !== "" && value !== undefined) return { input: value, typed };
    if (isBlankValue(value)) {
      const input = blank(field, posted);
      // In a tuple or a record, a schema reads even an absent key as undefined, and would coerce it to "undefined".
      const wouldCoerce = input === undefined && field.kind === "string" && field.coerces && !mayBeEmpty(field, posted);
      return wouldCoerce ? this.#fail(place, MESSAGES.missing) : { input, typed };
    }
    if (typeof value !== "string") return { input: value, typed };
    const result = readScalar(field, value, this.rules.offset);
    return result.error === undefined ? { input: result.value, typed } : { ...this.#fail(place, result.error), typed };
  }

  #fail({ field, path, caught }: FieldPlace, message: string): Converted {
    if (caught) return { input: rejectedBy(field), typed: undefined };
    this.errors.set(path.join("."), message);
    return { input: undefined, typed: undefined };
  }
}

/** Whether a field is a check box, or a row or list of nothing else. A browser may send nothing for it. */
function isCheckBoxes(field: Field | undefined): boolean {
  const parts = field?.members || field?.item ? [...membersOf(field).values(), field.item?.() ?? []].flat() : [field];
  return parts.length > 0 && parts.every((part) => part?.kind === "boolean");
}

function mayBeEmpty(field: Field, posted: Posted | undefined): boolean {
  return Boolean(field.optional || field.nullable || (field.undefinable && posted));
}

/** Whether the schema gets the key of a field that has no value, as `undefined`. Otherwise the key is absent. */
function keepsEmptyKey(field: Field, posted: Posted | undefined): boolean {
  return !field.optional && !field.coerces && (posted !== undefined || field.needsKeyForMessage === true);
}

function blank(field: Field, posted: Posted | undefined): unknown {
  const required = !mayBeEmpty(field, posted);
  if (field.kind === "boolean") {
    // An optional `z.literal(true)` does not accept false.
    const acceptsFalse = !field.choices || field.choices.includes(false);
    if (required || (!posted && acceptsFalse)) return false;
  }
  // A required string stays empty, so that the schema's own rule and message apply.
  return posted && required && takesEmptyText(field) ? "" : missing(field, posted);
}

function takesEmptyText({ kind, choices, variants, becomesText }: Field): boolean {
  if (choices) return choices.includes("");
  return kind === "string" || becomesText === true || variants?.some(takesEmptyText) === true;
}

/** A field that was sent empty is cleared, if the schema accepts null. */
function missing(field: Field, posted: Posted | undefined): null | undefined {
  return field.nullable && (posted || !field.optional) ? null : undefined;
}
