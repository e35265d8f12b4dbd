// What `parse` makes of the gaps and the oddities in a browser's post.
import { type } from "arktype";
import { render } from "lectern";
import { defineService } from "lectern/actions";
import { defineForm } from "lectern/forms";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { post } from "./schemas.js";

const OBJECTS = { zod: z.object, valibot: v.objectAsync, arktype: type };
const formOf = (x) => defineForm("f", OBJECTS[x["~standard"].vendor]({ x }));
const parse = (x, lines) => formOf(x).parse(post(...lines));
const show = (form, state, body) => render(body, new form.Presenter({ form: state }));

const byKind = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.enum(["a", "b"]), id: z.number(), size: z.enum(["s", "l"]).optional() }),
  z.strictObject({ kind: z.literal("c").default("c"), id: z.string(), gift: z.boolean() }),
]);
const CLICK = ["f[x].x=3", "f[x].y=4"];

it.each([
  [z.union([z.number(), z.undefined()]), ["x="], undefined],
  [z.union([z.string(), z.undefined()]), ["x="], undefined],
  [z.union([z.object({ a: z.number() }), z.undefined()]), ["x[a]="], undefined],
  [v.undefinedable(v.number(), 5), ["x="], 5],
  [v.union([v.optional(v.number()), v.literal("auto")]), ["x="], undefined],
  [v.exactOptional(v.number()), ["x="], undefined],
  [z.unknown(), ["x="], undefined],
  [byKind, ["x[kind]=b", "x[id]=007"], { kind: "b", id: 7 }],
  [byKind, ["x[id]=007"], { kind: "c", id: "007", gift: false }],
  [byKind.or(z.literal("none")), ["x[kind]=c", "x[id]=1"], { kind: "c", id: "1", gift: false }],
  [z.object({ n: z.number() }).and(byKind), ["x[n]=1", "x[kind]=a", "x[id]=2"], { n: 1, kind: "a", id: 2 }],
  [z.union([z.strictObject({ a: z.number() }), z.strictObject({ b: z.number() })]), ["x[b]=1"], { b: 1 }],
  [z.record(z.enum(["read", "write"]), z.boolean()), [], { read: false, write: false }],
  [z.partialRecord(z.enum(["read", "write"]), z.boolean()), ["x[read]=on"], { read: true }],
  [z.array(z.boolean()), ["x[0]=on", "x[2]=on"], [true, false, true]],
  [z.array(z.boolean()), ["x[]=on", "x[]=off"], [true, false]],
  [z.array(z.array(z.boolean())), ["x[1][1]=on"], [[], [false, true]]],
  [z.array(z.object({ done: z.boolean() })), ["x[1][done]=on"], [{ done: false }, { done: true }]],
  [z.coerce.number().catch(1), ["x=abc"], 1],
  [z.coerce.number().catch(1), ["x=0x10"], 1],
  [z.coerce.number().catch(1), ["x=2", "x=3"], 1],
  [z.coerce.string().catch("none"), [], "none"],
  [z.number().optional().catch(1), ["x=abc"], 1],
  [z.coerce.date().catch(new Date(0)), ["x=03/04/2030"], new Date(0)],
  [z.array(z.number()).catch([]), ["x=1", "x=abc"], []],
  [v.fallback(v.object({ n: v.number() }), { n: 1 }), ["x[n]=abc"], { n: 1 }],
  [v.lazyAsync(() => v.number()), ["x=2"], 2],
  [v.optionalAsync(v.number(), async () => 5), ["x="], 5],
  [z.string().max(5), ["x=ab\r\ncd"], "ab\ncd"],
  [z.array(z.enum(["a\nb"])), ["x=a\r\nb"], ["a\nb"]],
  [z.date(), ["x=2030-12"], new Date("2030-12-01")],
  [z.date(), ["x=2026-W53"], new Date("2026-12-28")],
  [z.date(), ["x=2030-W01"], new Date("2029-12-31")],
  [z.date(), ["x=14:35"], new Date("1970-01-01T14:35Z")],
  [z.date(), ["x=14:35", "x=2030-12-31"], new Date("2030-12-31T14:35Z")],
  [z.number(), ["f[x]=1", "f[go].x=3", "f[go].y=4"], 1],
  [z.object({ x: z.number(), y: z.number() }), CLICK, { x: 3, y: 4 }],
  [z.boolean(), CLICK, true],
  [z.string().optional(), CLICK, undefined],
  [z.record(z.string(), z.number()), ["f[x][a]=1", "f[x][go].x=3", "f[x][go].y=4"], { a: 1 }],
])("reads case %#", async (x, lines, expected) => {
  const { value, errors } = await parse(x, lines);
  expect(errors).toEqual({});
  expect(value.x).toEqual(expected);
});

it.each([
  [z.coerce.string().min(1), [], "x"],
  [z.tuple([z.coerce.string(), z.string()]), ["x[1]=a"], "x.0"],
  [z.record(z.enum(["a"]), z.coerce.string()), [], "x.a"],
  [z.unknown().transform(String), ["x="], "x"],
  [v.pipe(v.unknown(), v.transform(String)), [], "x"],
  [v.undefinedable(v.number()), [], "x"],
  [z.array(z.boolean()).min(1), [], "x"],
  [z.array(z.array(z.boolean())), ["x[0][900]=on", "x[1][900]=on"], ""],
  [byKind, ["x[kind]=a", "x[id]=1", "x[size]=huge"], "x.size"],
  [z.date(), ["x=2030-W53"], "x"],
  [z.date(), ["x=2030-13"], "x"],
  [z.date(), ["x=2030-01-01", "x=2030-01-02"], "x"],
])("rejects case %#", async (x, lines, field) => {
  expect(Object.keys((await parse(x, lines)).errors)).toEqual([field]);
});

it("uses a field's own message when it is not sent", async () => {
  for (const x of [z.coerce.number("Needed."), v.number("Needed."), v.blob("Needed.")]) {
    expect((await parse(x, [])).errors).toEqual({ x: ["Needed."] });
  }
});

it("keeps all that was typed when no alternative of a union fits", async () => {
  const { typed } = await parse(byKind, ["x[kind]=z", "x[size]=s", "x[gift]=on"]);
  expect(typed.x).toEqual({ kind: "z", size: "s", gift: "on" });
});

describe("a schema that cannot be read at once", () => {
  const rejecting = () => Promise.reject(new Error("down"));

  it.each([
    [v.lazyAsync(async () => v.number()), /getter returns a promise/],
    [v.lazyAsync(rejecting), /getter returns a promise/],
    [v.lazy((input) => (input.length > 1 ? v.string() : v.number())), /called without input/],
  ])("is a clear error: %#", async (x, message) => {
    await expect(parse(x, ["x=1"])).rejects.toThrow(message);
  });

  it.each([async () => 5, rejecting])("asks for the value in place of an async default: %#", (getDefault) => {
    const form = formOf(v.optionalAsync(v.number(), getDefault));
    expect(() => show(form, form.initial(), "<<input.x>>")).toThrow(/default of the field "x".*initial\(\)/s);
    expect(show(form, form.initial({ x: 2 }), "<<value.x>>")).toBe("2");
  });
});

it("follows the same rules for the arguments of a service", async () => {
  const service = defineService({ name: "s" });
  const input = v.objectAsync({
    page: v.fallback(v.number(), 1),
    size: v.optionalAsync(v.number(), async () => 5),
    after: v.undefinedable(v.number()),
  });
  service.action({ name: "list", input, run: (given) => given });
  expect((await service.call("list", { page: "abc", after: undefined })).value).toEqual({ page: 1, size: 5 });
  expect(service.list()[0].parameters[1]).toStrictEqual({
    name: "size",
    type: "number",
    required: false,
    shared: false,
  });
});

it.each([
  ["a Zod union", z.object({ a: z.union([z.number(), z.literal("")]) }), { a: "" }],
  ["a Valibot union", v.object({ a: v.union([v.date(), v.string()]) }), { a: "" }],
  ["an ArkType union", type({ a: "number | ''" }), { a: "" }],
  ["a preprocessed string", z.object({ a: z.preprocess(String, z.string()) }), { a: "" }],
  ["a preprocessed optional string", z.object({ a: z.preprocess((text) => text, z.email().optional()) }), {}],
])("passes empty text to %s only if that is one of its values", async (_, schema, value) => {
  expect((await defineForm("f", schema).parse({ a: "" })).value).toEqual(value);
});
