import { type } from "arktype";
import { render } from "lectern";
import { defineForm } from "lectern/forms";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as zod3 } from "zod/v3";
import { post, schemas } from "./schemas.js";

const show = (form, state, body) => render(body, new form.Presenter({ form: state }));

describe("a post that no page would send", () => {
  const form = defineForm("user", schemas.zod);
  const cycle = {};
  cycle.self = cycle;

  it.each([
    [post("user[__proto__][admin]=1"), /uses the name __proto__/],
    [post("user[constructor][prototype][admin]=1"), /uses the name constructor/],
    [JSON.parse('{ "user": { "__proto__": { "admin": true } } }'), /uses the name __proto__/],
    [post("user[items][4294967294][count]=1"), /"items.4294967294" has an index above 999/],
    [post(`user${"[a]".repeat(20)}=1`), /nested more than 16 deep/],
    [cycle, /nested more than 16 deep/],
    [post(...Array(1001).fill("user[scores][]=1")), /more than 1000 fields/],
    [{ scores: Array(1001).fill({}) }, /more than 1000 fields/],
    [post("user[items][][count]=1"), /is not a name/],
    [post("user[name=1"), /is not a name/],
    [post(`user[${"a".repeat(100_000)}]=1`), /^.{0,200}$/],
    [[], /a list/],
  ])("is refused: %#", async (body, message) => {
    expect(await form.parse(body)).toMatchObject({ valid: false, errors: { "": [expect.stringMatching(message)] } });
    expect({}.admin).toBeUndefined();
  });

  it("is taken with a higher limit", async () => {
    const body = { name: "a", age: 1, scores: Array(1001).fill("1") };
    expect((await defineForm("user", schemas.zod, { maxFields: 2000 }).parse(body)).value.scores).toHaveLength(1001);
  });
});

describe("other kinds of schema", () => {
  const tree = z.object({
    n: z.number(),
    get kids() {
      return z.array(tree).optional();
    },
  });
  const card = ["x[by]=card", "x[id]=007"];
  const numberOr = (schema, literal) => schema.union([schema.number(), schema.literal(literal)]);

  it.each([
    [z.coerce.number().optional(), ["x="], undefined],
    [z.string().transform((text) => text.length), ["x=123"], 3],
    [z.preprocess((text) => Number(text.replace(",", ".")), z.number()), ["x=1,5"], 1.5],
    [z.string().nullish(), ["x="], null],
    [z.string().nullish(), [], undefined],
    [z.string(), ["x= "], " "],
    [z.email().or(z.literal("")), ["x="], ""],
    [z.boolean().nullable(), ["x="], null],
    [z.literal(true), ["x=on"], true],
    [z.literal([1, 2]), ["x=2"], 2],
    [z.enum({ Low: 1, High: 2 }), ["x=2"], 2],
    [numberOr(z, "auto"), ["x=auto"], "auto"],
    [numberOr(v, "auto"), ["x=4"], 4],
    [type("number | 'auto'"), ["x=4"], 4],
    [type("string.numeric.parse"), ["x=4"], 4],
    [v.pipe(v.string(), v.transform(Number), v.number()), ["x=4"], 4],
    [
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => true),
      ),
      ["x=4"],
      4,
    ],
    [z.set(z.number()), ["x=1", "x=1"], new Set([1])],
    [z.array(z.enum(["a"])).default(["a"]), [], []],
    [z.tuple([z.number().optional(), z.string()]), ["x[1]=2"], [undefined, "2"]],
    [z.record(z.string(), z.number()), ["x[123456]=2"], { 123456: 2 }],
    [v.record(v.string(), v.boolean()), ["x[a]=on"], { a: true }],
    [type({ "[string]": "Date" }), ["x[a]=2030-01-01"], { a: new Date("2030-01-01") }],
    [z.unknown(), ["x[a][]=1", "x[a][]=2"], { a: ["1", "2"] }],
    [z.object({ a: z.number() }).and(z.object({ b: z.boolean() })), ["x[a]=1"], { a: 1, b: false }],
    [z.object({ on: z.boolean() }).prefault({ on: true }), [], { on: false }],
    [tree, ["x[n]=1", "x[kids][0][n]=2"], { n: 1, kids: [{ n: 2 }] }],
    [type({ n: "number", "next?": "this" }), ["x[n]=1", "x[next][n]=2"], { n: 1, next: { n: 2 } }],
    [
      z.discriminatedUnion("by", [
        z.strictObject({ by: z.literal("bank"), id: z.number(), save: z.boolean() }),
        z.strictObject({ by: z.literal("card"), id: z.string() }),
      ]),
      card,
      { by: "card", id: "007" },
    ],
    [type({ by: "'bank'", id: "number" }).or({ by: "'card'", id: "string" }), card, { by: "card", id: "007" }],
  ])("reads case %#", async (x, lines, expected) => {
    const wrap = { zod: z.object, valibot: v.objectAsync, arktype: type }[x["~standard"].vendor];
    const { value, errors } = await defineForm("f", wrap({ x })).parse(post(...lines));
    expect(errors).toEqual({});
    expect(value.x).toEqual(expected);
  });

  it("passes files on, and takes an empty file input as missing", async () => {
    const form = defineForm("f", z.object({ a: z.file(), b: z.file().optional(), c: z.array(z.file()) }));
    const data = new FormData();
    data.append("f[a]", new File(["text"], "a.txt"));
    for (const name of ["f[b]", "f[c][]"]) data.append(name, new File([], ""));
    const state = await form.parse(await new Response(data).formData());
    expect(state.value).toEqual({ a: expect.objectContaining({ name: "a.txt" }), c: [] });
    expect(show(form, state, "<<input.c>>")).toBe('<input id="f-c" name="f[c][]" type="file" multiple>');
  });

  it("reads a field that is named like its form", async () => {
    const form = defineForm("comment", z.object({ comment: z.string() }));
    for (const body of [{ comment: "a" }, post("comment[comment]=a")]) {
      expect((await form.parse(body)).value).toEqual({ comment: "a" });
    }
  });
});

describe("times", () => {
  const form = defineForm("f", z.object({ at: z.date() }), { timeZone: "Europe/Paris" });

  it.each([
    ["2030-01-15T10:00", "2030-01-15T09:00Z"],
    ["2030-07-15T10:00:30", "2030-07-15T08:00:30Z"],
    ["2030-03-31T03:00", "2030-03-31T01:00Z"],
  ])("reads and writes %s in the form's zone", async (at, instant) => {
    const { value } = await form.parse({ at });
    expect(value.at).toEqual(new Date(instant));
    expect(show(form, form.initial(value), "<<input.at type=datetime-local>>")).toContain(`value="${at}"`);
  });

  it("prefers an offset that was typed", async () => {
    expect((await form.parse({ at: "2030-01-15T10:00-05:00" })).value.at).toEqual(new Date("2030-01-15T15:00Z"));
  });

  it.each(["2030-03-31T02:30", "2030-10-27T02:30"])("refuses %s, when the clocks change", async (at) => {
    expect((await form.parse({ at })).errors.at).toEqual([expect.stringContaining("The clocks change")]);
  });

  it("does not cut the time off a date in silence", () => {
    const page = show(form, form.initial({ at: new Date("2030-01-15T23:30Z") }), "<<input.at>>");
    expect(page).toContain('type="datetime-local" value="2030-01-16T00:30"');
  });
});

describe("passwords", () => {
  const digit = v.pipe(v.string(), v.regex(/\d/));
  const mismatch = (_, context) => context.reject({ expected: "the same", path: ["pin"] });

  it.each([
    v.object({ newPassword: digit, pin: digit, passwordHint: v.string() }),
    type({ newPassword: /\d/, pin: /\d/, passwordHint: "string" }),
    type({ newPassword: "string", pin: "string", passwordHint: "string" }).narrow(mismatch),
  ])("are in neither the page nor the state, though schema %# quotes them", async (schema) => {
    const form = defineForm("f", schema, { secrets: ["pin"] });
    for (const secret of ["hunter", 'hunter"\\\n', "hunter".repeat(100)]) {
      const state = await form.parse({ newPassword: secret, pin: secret, passwordHint: "a job" });
      const page = show(form, state, "<<input.newPassword>><<input.pin type=text>><<input.passwordHint>><<errors>>");
      expect(page).toMatch(/type="password".*value="a job".*Pin: /s);
      expect(page + JSON.stringify(state)).not.toContain("hunter");
    }
  });

  it("may be a whole group of fields", async () => {
    const card = z.object({ number: z.string() });
    const form = defineForm("f", z.object({ card, cardHolder: z.string() }), { secrets: ["card"] });
    expect((await form.parse({ card: { number: "4" }, cardHolder: "A" })).typed).toEqual({ card: {}, cardHolder: "A" });
  });

  it("are not taken from a model, or written to any password input", () => {
    const form = defineForm("f", z.object({ password: z.string(), code: z.string() }));
    const state = form.initial({ password: "hunter", code: "hunter" });
    expect(show(form, state, "<<value.password>><<input.code type=password>>")).not.toContain("hunter");
  });
});

describe("defineForm", () => {
  const schema = z.object({ name: z.string(), team: z.object({ name: z.string() }), terms: z.literal(true) });

  it("omits and derives, for a valid post only", async () => {
    const form = defineForm("f", schema, {
      omit: ["terms", "team"],
      derive: { teamId: async ({ team }) => team.name.length },
    });
    const state = await form.parse({ name: "a", team: { name: "red" }, terms: "1" });
    expect(state.value).toEqual({ name: "a", teamId: 3 });
    expect(state.withErrors({ name: "Taken" })).toMatchObject({ valid: false, value: undefined, typed: state.typed });
    expect(Object.keys((await form.parse({ name: "a" })).errors)).toEqual(["team.name", "terms"]);
  });

  it.each([
    [() => defineForm("a[b]", schema), /one word/],
    [() => defineForm("f", schema.shape), /must be a Standard Schema/],
    [() => defineForm("f", z.string()), /object schema/],
    [() => defineForm("f", zod3.object({})), /Zod 4/],
    [() => defineForm("f", schema, { omits: [] }), /Did you mean "omit"/],
    [() => defineForm("f", schema, { omit: ["termss"] }), /Did you mean "terms"/],
    [() => defineForm("f", schema, { omit: "terms" }), /omit must be a list/],
    [() => defineForm("f", schema, { omit: ["team.name"] }), /top-level/],
    [() => defineForm("f", schema, { derive: { a: 1 } }), /derive.a must be a function/],
    [() => defineForm("f", schema, { secrets: ["pin"] }), /no field "pin"/],
    [() => defineForm("f", schema, { timeZone: "Paris" }), /Europe\/Paris/],
    [() => defineForm("f", schema, { maxFields: 0 }), /The option maxFields must be a whole number from 1/],
    [() => defineForm("f", schema).parse(Promise.resolve({})), /from a body parser, not an instance of Promise/],
    [() => defineForm("f", schema).initial().withErrors("Taken."), /withErrors must be a plain object/],
    [
      () =>
        defineForm("f", schema)
          .initial()
          .withErrors({ name: [new Error("x")] }),
      /errors of "name" must be text/,
    ],
    [() => defineForm("f", schema).initial().withChoices(null), /withChoices must be a plain object/],
    [() => defineForm("f", schema).initial(Promise.resolve({})), /not an instance of Promise/],
    [
      () =>
        defineForm("f", schema)
          .initial()
          .withChoices({ name: [{ id: 1 }] }),
      /value, label/,
    ],
  ])("reports mistake %#: %s", async (call, message) => {
    await expect(async () => call()).rejects.toThrow(message);
  });
});
