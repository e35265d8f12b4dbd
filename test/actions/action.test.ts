import { type } from "arktype";
import {
  currentContext,
  defineAction,
  defineEvents,
  defineService,
  trackTransaction,
  withContext,
} from "lectern/actions";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { tick } from "../support/modes.js";

const LIBRARIES = {
  zod: {
    own: z.strictObject({ sku: z.string().describe("What to buy"), count: z.number().default(1) }),
    shared: z.strictObject({ currency: z.enum(["EUR", "USD"]).default("EUR") }),
  },
  valibot: {
    own: v.strictObject({ sku: v.pipe(v.string(), v.description("What to buy")), count: v.optional(v.number(), 1) }),
    shared: v.strictObject({ currency: v.optional(v.picklist(["EUR", "USD"]), "EUR") }),
  },
  arktype: {
    own: type({ "+": "reject", sku: type("string").describe("What to buy"), count: "number = 1" }),
    shared: type({ "+": "reject", currency: "'EUR' | 'USD' = 'EUR'" }),
  },
};

describe.each(Object.entries(LIBRARIES))("with %s", (library, { own, shared }) => {
  it("validates before it runs, and applies defaults", async () => {
    const run = vi.fn((input) => input);
    const buy = defineAction({ name: "buy", input: own, run });
    expect(await buy.run({ sku: 1 })).toEqual({ status: "invalid", errors: { sku: [expect.any(String)] } });
    expect(await buy.run(undefined)).toEqual({ status: "invalid", errors: { "": [expect.any(String)] } });
    expect(run).not.toHaveBeenCalled();
    expect(await buy.run({ sku: "a" })).toEqual({ status: "ok", value: { sku: "a", count: 1 } });
  });

  const shop = defineService({ name: "shop", input: shared });
  const order = library === "arktype" ? { positional: ["sku", "count"] } : {};
  const buy = shop.action({ name: "buy", description: "Buys.", input: own, run: (input) => input, ...order });

  it("adds a service's input to that of its actions", async () => {
    expect(buy.name).toBe("shop.buy");
    expect((await buy.run({ sku: "a", currency: "USD" })).value).toEqual({ sku: "a", count: 1, currency: "USD" });
    expect(Object.keys((await buy.run({ currency: "X" })).errors)).toEqual(["sku", "currency"]);
  });

  it("lists parameters", () => {
    const parameters = [
      { name: "sku", type: "string", required: true, shared: false, description: "What to buy" },
      { name: "count", type: "number", required: false, shared: false, default: 1 },
      { name: "currency", type: "string", required: false, shared: true, default: "EUR", choices: ["EUR", "USD"] },
    ];
    expect(shop.list()).toStrictEqual([{ name: "buy", description: "Buys.", parameters }]);
  });

  it.each([
    [[["007", 2], { currency: "USD" }]],
    [[["007"], { count: "2", currency: "USD" }]],
    [[{ sku: "007", count: 2, currency: "USD" }]],
  ])("calls by name with %j", async (parameters) => {
    expect((await shop.call("buy", ...parameters)).value).toEqual({ sku: "007", count: 2, currency: "USD" });
  });

  it.each([
    [[["a", 1, 2]], "", /Too many/],
    [[["a"], { sku: "b" }], "sku", /both by position and by name/],
    [[{ sku: "a", cuont: 2 }], "cuont", /Did you mean "count"/],
    [[["a", "1,000"]], "count", /Enter a number/],
  ])("refuses the arguments %j", async (parameters, key, message) => {
    const errors = { [key]: [expect.stringMatching(message)] };
    expect(await shop.call("buy", ...parameters)).toEqual({ status: "invalid", errors });
  });
});

const input = z.object({ id: z.number().optional() });

describe("outcomes", () => {
  const find = defineAction({
    name: "find",
    input,
    result: z.object({ status: z.string() }),
    run: ({ id }, { outcome }) => (id ? { status: id === 1 ? "draft" : id, secret: 1 } : outcome("missing", "none")),
  });

  it("tells a named outcome from a value that has a status", async () => {
    expect(await find.run({ id: 1 })).toStrictEqual({ status: "ok", value: { status: "draft" } });
    expect(await find.run({})).toStrictEqual({ status: "missing", value: "none" });
  });

  it("waits for the one listener that matches", async () => {
    const heard = [];
    const listen = (name) => (outcome) => tick().then(() => heard.push([name, outcome.status]));
    const on = { ok: listen(1), missing: listen(2), invalid: listen(3) };
    await find.run({}, { on });
    await find.run({ id: "x" }, { on });
    expect(heard).toEqual([
      [2, "missing"],
      [3, "invalid"],
    ]);
  });

  it("throws for a result that does not fit", async () => {
    await expect(find.run({ id: 2 })).rejects.toThrow(/"find" ran, but its result does not fit its schema: status:/);
  });

  it("keeps the names ok and invalid", async () => {
    const action = defineAction({ name: "a", input, run: (_, { outcome }) => outcome("invalid") });
    await expect(action.run({})).rejects.toThrow(/a status that is not reserved, not "invalid"/);
  });
});

describe("contexts", () => {
  const inner = defineAction({ name: "inner", input, run: (_, { context }) => context.user });
  const outer = defineAction({
    name: "outer",
    input,
    async run({ id }) {
      for (let turn = 0; turn < id; turn++) await tick();
      const other = await inner.run({}, { context: {} });
      return [(await inner.run({})).value, other.value, currentContext().user];
    },
  });

  it("stay with their own run", async () => {
    const outcomes = await Promise.all([
      outer.run({ id: 3 }, { context: { user: "a" } }),
      withContext({ user: "b" }, () => outer.run({ id: 1 })),
      outer.run({ id: 2 }),
    ]);
    expect(outcomes.map(({ value }) => value.join())).toEqual(["a,,a", "b,,b", ",,"]);
    expect(currentContext()).toEqual({});
  });

  it("cannot be written to", () => {
    const context = { user: "a" };
    expect(() => withContext(context, () => Object.assign(currentContext(), { user: "b" }))).toThrow(TypeError);
    expect(Object.isFrozen(context)).toBe(false);
  });
});

describe("mistakes", () => {
  const run = () => 1;
  const service = () => {
    const made = defineService({ name: "s", input });
    made.action({ name: "send", input: type({ to: "string", body: "string" }), run });
    return made;
  };

  it.each([
    [() => defineAction({ input, run }), /name of an action must be a string/],
    [() => defineAction({ name: "a", input: { id: z.number() }, run }), /must be a Standard Schema/],
    [() => defineAction({ name: "a", input }), /run of "a" must be a function/],
    [() => defineAction({ name: "a", input, run, reslut: input }), /Did you mean "result"/],
    [() => defineAction({ name: "a", input, run }).run({}, { user: 1 }), /run has no option "user"/],
    [() => withContext(new Map(), run), /plain object/],
    [() => service().action({ name: "send", input: z.object({}), run }), /two actions named "send"/],
    [() => service().action({ name: "b", input, run }), /"id" is in the input of both/],
    [() => service().action({ name: "b", input: z.object({}), positional: ["di"], run }), /no parameter "di"/],
    [() => service().call("sned"), /Did you mean "send"/],
    [() => service().call("constructor"), /no action "constructor"/],
    [() => service().call("send", "to"), /a list or a plain object, not a string/],
    [() => service().call("send", ["a", "b"]), /positional:/],
  ])("%#: %s", async (call, message) => {
    await expect(async () => call()).rejects.toThrow(message);
  });
});

describe("what should be a function", () => {
  const work = vi.fn();
  const action = defineAction({ name: "a", input: z.object({}), run: work });
  const events = defineEvents("user", ["create"]);
  events.before("create", work);
  const hooking = defineAction({ name: "b", input: z.object({}), run: (_, tools) => tools.afterCommit("send") });

  it.each([
    [() => action.run({}, { on: { ok: "done" } }), "The option on.ok must be a function"],
    [() => action.run({}, { on: work }), "The option on must be an object with a function for each status"],
    [() => events.run("create", {}, Promise.resolve()), 'The work of "create" must be a function'],
    [() => trackTransaction(Promise.resolve()), "The argument of trackTransaction must be a function"],
    [() => withContext({}), "The second argument of withContext must be a function"],
    [() => trackTransaction(() => hooking.run({})), "The hook of afterCommit must be a function"],
  ])("is checked before any work is done: %#", async (call, message) => {
    await expect(async () => call()).rejects.toThrow(message);
    expect(work).not.toHaveBeenCalled();
  });
});
