// The fields that a schema expects, described in the same way for every library. Standard Schema can only validate.
import { silence } from "../../runtime/writer.js";

export type Kind =
  "string" | "number" | "integer" | "bigint" | "boolean" | "date" | "file" | "array" | "set" | "object" | "unknown";

/** Describes the input that a schema accepts. Its members are read on demand, because a schema may be recursive. */
export interface Field {
  readonly kind: Kind;
  /** Whether its key may be absent. A field with a default is optional. */
  readonly optional?: boolean | undefined;
  /** Whether `undefined` is one of its values. Its key may still be required. */
  readonly undefinable?: boolean | undefined;
  /** Whether the schema converts whatever it gets, so that `undefined` could become "undefined". */
  readonly coerces?: boolean | undefined;
  /** Whether the schema replaces an invalid value with a fallback. */
  readonly catches?: boolean | undefined;
  /** Whether the schema uses its custom message for a missing value only if the key is present as `undefined`. */
  readonly needsKeyForMessage?: boolean | undefined;
  /** Whether it converts its input to a string itself, so that empty text is a value for it. */
  readonly becomesText?: boolean | undefined;
  readonly nullable?: boolean | undefined;
  readonly default?: (() => unknown) | undefined;
  readonly description?: string | undefined;
  /** The format of a string, by its name in JSON Schema: "email", "uri" or "date". */
  readonly format?: string | undefined;
  /** The allowed values, for an enum or a literal. */
  readonly choices?: readonly unknown[] | undefined;
  /** The named members of an object, or the positions of a tuple. */
  readonly members?: (() => ReadonlyMap<string, Field>) | undefined;
  /** The field for a list's items or a record's values, other than those in `members`. */
  readonly item?: (() => Field) | undefined;
  /** The number of items, if a list must have exactly that many. */
  readonly length?: number | undefined;
  /** The alternatives of a union. The other properties describe the union as a whole. */
  readonly variants?: readonly Field[] | undefined;
}

export const UNKNOWN: Field = { kind: "unknown" };

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function isList(field: Field): boolean {
  return field.kind === "array" || field.kind === "set";
}

export function membersOf(field: Field): ReadonlyMap<string, Field> {
  return field.members?.() ?? new Map();
}

/** Returns the nested field with this name or index. */
export function childOf(field: Field, key: string): Field | undefined {
  if (isList(field) && !/^\d+$/.test(key)) return undefined;
  return membersOf(field).get(key) ?? field.item?.();
}

/** The field's default. It is a promise if the schema computes the default asynchronously. */
export function defaultOf(field: Field | undefined): unknown {
  const value = field?.default?.();
  silence(value);
  return value;
}

/** A value that the field's schema rejects even if it coerces. It makes a schema with a fallback use that fallback. */
export function rejectedBy(field: Field): unknown {
  return field.kind === "string" ? Object.create(null) : Number.NaN;
}

export function readMembers<T>(
  schemas: Readonly<Record<string, T>> | T[],
  read: (schema: T) => Field,
): Field["members"] {
  return once(() => new Map(Object.entries(schemas).map(([key, schema]) => [key, read(schema)])));
}

export function oneOf(values: readonly unknown[]): Field {
  const choices = values.filter((value) => value !== null && value !== undefined);
  const kinds = new Set(choices.map((value) => typeof value));
  const kind = kinds.size === 1 ? ([...kinds][0] as Kind) : "unknown";
  return { kind, choices, undefinable: values.includes(undefined), nullable: values.includes(null) };
}

/** Describes a field that is followed by a transform. If the field accepts any value, the transform is a coercion. */
export function piped(field: Field): Field {
  const acceptsAnything = field.kind === "unknown" && field.undefinable && !field.variants && !field.choices;
  return acceptsAnything ? { ...field, undefinable: false, coerces: true } : field;
}

/** A union has each of these flags if any of its alternatives has it. */
const FLAGS = ["optional", "undefinable", "nullable", "coerces", "catches"] as const;

export function union(all: readonly Field[]): Field {
  const flags = Object.fromEntries(FLAGS.map((flag) => [flag, all.some((field) => field[flag])]));
  const variants = all.flatMap((field) => field.variants ?? field).filter((field) => field.choices?.length !== 0);
  const [first = UNKNOWN] = variants;
  if (variants.length < 2) return { ...first, ...flags };
  if (variants.every((field) => field.choices)) {
    return { ...oneOf([...new Set(variants.flatMap((field) => field.choices))]), ...flags };
  }
  const kind = variants.every((field) => field.kind === first.kind) ? first.kind : "unknown";
  const members = kind === "object" ? mergeMembers(variants, union) : undefined;
  return { kind, members, item: kind === "unknown" ? undefined : first.item, variants, ...flags };
}

export function intersection(all: readonly Field[]): Field {
  const first = all.find((field) => field.kind !== "unknown") ?? UNKNOWN;
  if (first.kind !== "object") return first;
  // A & (B | C) is (A & B) | (A & C), so that a post can still select one alternative.
  const at = all.findIndex((field) => field.variants);
  const variants = all[at]?.variants?.map((variant) => intersection(all.with(at, variant)));
  return variants ? union(variants) : { kind: "object", members: mergeMembers(all, intersection) };
}

function mergeMembers(objects: readonly Field[], merge: (fields: Field[]) => Field): Field["members"] {
  return once(() => {
    const found = new Map<string, Field[]>();
    for (const [key, field] of objects.flatMap((object) => [...membersOf(object)])) {
      found.set(key, [...(found.get(key) ?? []), field]);
    }
    return new Map([...found].map(([key, fields]) => [key, fields.length > 1 ? merge(fields) : (fields[0] as Field)]));
  });
}
