// `parse` converts text and nothing more: what is valid, and what the value is, are for the schema to say.
import { type } from "arktype";
import fc from "fast-check";
import { defineForm } from "lectern/forms";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";

const LIBRARIES = {
  zod: { object: z.strictObject, optional: (key, schema) => [key, schema.optional()] },
  valibot: { object: v.strictObject, optional: (key, schema) => [key, v.optional(schema)] },
  arktype: { object: (shape) => type({ ...shape, "+": "reject" }), optional: (key, schema) => [`${key}?`, schema] },
};

const small = fc.integer({ min: -3, max: 12 });
const text = fc.string({ minLength: 1, maxLength: 7, unit: fc.constantFrom(..."a1\né") }).filter((one) => one.trim());
const flags = fc.record({ read: fc.boolean(), write: fc.boolean() });
const [zodFlags, valibotFlags] = [z.boolean(), v.boolean()].map((flag) => ({ read: flag, write: flag }));

/**
 * Each kind of field in the three libraries, and inputs for it, some of them invalid. A kind is `always` present if
 * a browser sends nothing for one of its values, so that an absent key cannot be told from that value.
 */
const KINDS = [
  {
    values: text,
    zod: z.string().min(2).max(5),
    valibot: v.pipe(v.string(), v.minLength(2), v.maxLength(5)),
    arktype: type("2 <= string <= 5"),
  },
  {
    values: text,
    zod: z.coerce.string().min(1),
    valibot: v.pipe(v.unknown(), v.transform(String), v.minLength(1)),
    arktype: type("unknown").pipe(String),
  },
  {
    values: fc.oneof(
      small,
      small.map((n) => n / 4),
    ),
    zod: z.int().min(0),
    valibot: v.pipe(v.number(), v.integer(), v.minValue(0)),
    arktype: type("number.integer >= 0"),
  },
  {
    values: fc.oneof(small, fc.constant(undefined)),
    zod: z.union([z.number().max(10), z.undefined()]),
    valibot: v.undefinedable(v.pipe(v.number(), v.maxValue(10))),
    arktype: type("number <= 10 | undefined"),
  },
  {
    values: fc.oneof(small, fc.constantFrom("abc", "auto")),
    zod: z.coerce.number().min(0).catch(1),
    valibot: v.fallback(v.pipe(v.number(), v.minValue(0)), 1),
    arktype: type("number >= 0 | 'auto'"),
  },
  { values: fc.bigInt(), zod: z.bigint(), valibot: v.bigint(), arktype: type("bigint") },
  {
    values: small.map((n) => new Date(n * 40_000_001)),
    zod: z.date().min(new Date(0)),
    valibot: v.pipe(v.date(), v.minValue(new Date(0))),
    arktype: type("Date").atOrAfter(new Date(0)),
  },
  {
    values: fc.constantFrom("a", "b", "a", "b", "c"),
    zod: z.enum(["a", "b"]),
    valibot: v.picklist(["a", "b"]),
    arktype: type("'a' | 'b'"),
  },
  {
    always: true,
    values: fc.option(small),
    zod: z.number().nullable(),
    valibot: v.nullable(v.number()),
    arktype: type("number | null"),
  },
  { always: true, values: fc.boolean(), zod: z.literal(true), valibot: v.literal(true), arktype: type("true") },
  {
    always: true,
    values: fc.array(small, { maxLength: 4 }),
    zod: z.array(z.number().min(0)).max(3),
    valibot: v.pipe(v.array(v.pipe(v.number(), v.minValue(0))), v.maxLength(3)),
    arktype: type("(number >= 0)[] <= 3"),
  },
  {
    always: true,
    values: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
    zod: z.array(z.boolean()).length(4),
    valibot: v.pipe(v.array(v.boolean()), v.length(4)),
    arktype: type("boolean[] == 4"),
  },
  {
    always: true,
    values: fc.tuple(fc.boolean(), flags),
    zod: z.tuple([z.boolean(), z.object(zodFlags)]),
    valibot: v.tuple([v.boolean(), v.object(valibotFlags)]),
    arktype: type(["boolean", { read: "boolean", write: "boolean" }]),
  },
  {
    always: true,
    values: flags,
    zod: z.record(z.enum(["read", "write"]), z.boolean()),
    valibot: v.object(v.entriesFromList(["read", "write"], v.boolean())),
    arktype: type("Record<'read' | 'write', boolean>"),
  },
  {
    values: fc.oneof(
      fc.record({ kind: fc.constantFrom("a", "b", "d"), id: small, gift: fc.boolean() }),
      fc.record({ kind: fc.constant("c"), id: small.map(String) }),
    ),
    zod: z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.enum(["a", "b"]), id: z.number(), gift: z.boolean() }),
      z.strictObject({ kind: z.literal("c"), id: z.string() }),
    ]),
    valibot: v.variant("kind", [
      v.strictObject({ kind: v.picklist(["a", "b"]), id: v.number(), gift: v.boolean() }),
      v.strictObject({ kind: v.literal("c"), id: v.string() }),
    ]),
    arktype: type({ kind: "'a' | 'b'", id: "number", gift: "boolean" }).or({ kind: "'c'", id: "string" }),
  },
];

const ABSENT = Symbol("absent");

/** A field of some kind, or an object of up to three fields. `schema` builds it for a library. */
const { object: objects } = fc.letrec((tie) => ({
  leaf: fc.constantFrom(...KINDS).chain((kind) =>
    fc.record({
      schema: fc.constant((library) => kind[library]),
      optional: kind.always ? fc.constant(false) : fc.boolean(),
      input: kind.always ? kind.values : fc.option(kind.values, { nil: ABSENT, freq: 5 }),
    }),
  ),
  field: fc.oneof({ maxDepth: 1 }, { arbitrary: tie("leaf"), weight: 4 }, { arbitrary: tie("object"), weight: 1 }),
  object: fc.array(tie("field"), { minLength: 1, maxLength: 3 }).map((fields) => ({
    schema(library) {
      const { object, optional } = LIBRARIES[library];
      const entries = fields.map((field, at) => {
        const entry = [`k${at}`, field.schema(library)];
        return field.optional ? optional(...entry) : entry;
      });
      return object(Object.fromEntries(entries));
    },
    // A blank optional field is an absent one.
    input: Object.fromEntries(
      fields.flatMap(({ input, optional }, at) =>
        input === ABSENT || (optional && input === undefined) ? [] : [[`k${at}`, input]],
      ),
    ),
  })),
}));

/** The entries that a browser sends for controls that hold `value`. */
function entriesOf(name, value) {
  if (typeof value === "boolean") return value ? [[name, "on"]] : [];
  if (value instanceof Date) return [[name, value.toISOString()]];
  if (typeof value !== "object" || value === null) return [[name, `${value ?? ""}`.replaceAll("\n", "\r\n")]];
  return Object.entries(value).flatMap(([key, item]) => entriesOf(`${name}[${key}]`, item));
}

it.each(Object.keys(LIBRARIES))("agrees with a %s schema on the input that was typed", async (library) => {
  const seen = { valid: 0, invalid: 0 };
  const property = fc.asyncProperty(objects, async ({ schema: build, input }) => {
    const schema = build(library);
    const state = await defineForm("f", schema).parse(new URLSearchParams(entriesOf("f", input)));
    const { issues, value } = await schema["~standard"].validate(input);
    seen[issues ? "invalid" : "valid"]++;
    expect(state.valid, JSON.stringify(state.errors)).toBe(!issues);
    if (!issues) return void expect(state.value).toEqual(value);
    const fields = Array.from(issues, ({ path: [first] }) => first.key ?? first);
    expect(new Set(Object.keys(state.errors).map((key) => key.split(".")[0]))).toEqual(new Set(fields));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(50);
});
