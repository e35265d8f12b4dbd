// What a schema asks for, whichever library it is from. Standard Schema itself can only validate.

export type Kind =
  "string" | "number" | "integer" | "bigint" | "boolean" | "date" | "file" | "array" | "set" | "object" | "unknown";

/** The input side of a schema. What is inside it is read on demand, as schemas may hold themselves. */
export interface Field {
  readonly kind: Kind;
  /** Whether it may be missing, as one with a default may. */
  readonly optional?: boolean | undefined;
  readonly nullable?: boolean | undefined;
  readonly default?: (() => unknown) | undefined;
  readonly description?: string | undefined;
  /** Of a string, as JSON Schema names it: "email", "uri", "date". */
  readonly format?: string | undefined;
  /** The only values that it takes. */
  readonly choices?: readonly unknown[] | undefined;
  /** The named members of an object, or the positions of a tuple. */
  readonly members?: (() => ReadonlyMap<string, Field>) | undefined;
  /** Any other item of a list, or value of a record. */
  readonly item?: (() => Field) | undefined;
  /** The alternatives of a union. The rest of the field sums them up. */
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

/** The field under a name or an index. */
export function childOf(field: Field, key: string): Field | undefined {
  if (isList(field) && !/^\d+$/.test(key)) return undefined;
  return membersOf(field).get(key) ?? field.item?.();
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
  return { kind, choices, optional: values.includes(undefined), nullable: values.includes(null) };
}

export function union(all: readonly Field[]): Field {
  const flags = { optional: all.some((field) => field.optional), nullable: all.some((field) => field.nullable) };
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
  return first.kind === "object" ? { kind: "object", members: mergeMembers(all, intersection) } : first;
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
