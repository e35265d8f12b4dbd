// Vitest fails the run on an unhandled rejection, which is what would end a server.
import { defineAction, defineService } from "lectern/actions";
import { defineForm } from "lectern/forms";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as zod3 } from "zod/v3";

const SCHEMAS = {
  "a Zod refinement": (check) => z.object({ a: z.string().refine(check) }),
  "a Zod transform": (check) => z.object({ a: z.string().transform(check) }),
  "a refinement of a Zod object": (check) => z.object({ a: z.string() }).superRefine(check),
  "a Zod Mini refinement": (check) => mini.object({ a: mini.string().check(mini.refine(check)) }),
  "a Valibot check": (check) => v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(check)) }),
};

const input = { a: "x" };
const action = (more) => ({ name: "a", input: z.object({}), run: () => input, ...more });
const CALLERS = {
  parse: (schema) => defineForm("f", schema).parse(input),
  run: (schema) => defineAction(action({ input: schema })).run(input),
  later: (schema) => defineAction(action({ input: schema, queue: { add: async () => ({}) } })).later(input),
  result: (schema) => defineAction(action({ result: schema })).run({}),
  service: (schema) => defineService({ name: "s", input: schema }).action(action()).run(input),
};

describe.each(Object.entries(SCHEMAS))("%s that is async", (_, schemaWith) => {
  it.each(Object.entries(CALLERS))("runs once in %s, and its error reaches the caller", async (_, call) => {
    const check = vi.fn(async () => true);
    await call(schemaWith(check));
    expect(check).toHaveBeenCalledOnce();
    const failing = async () => {
      throw new Error("The database is down.");
    };
    await expect(call(schemaWith(failing))).rejects.toThrow("The database is down.");
  });
});

it("runs an async check of Zod 3 once in an action", async () => {
  const check = vi.fn(async () => false);
  const outcome = await CALLERS.run(zod3.object({ a: zod3.string().refine(check, "Taken.") }));
  expect(outcome.errors).toEqual({ a: ["Taken."] });
  expect(check).toHaveBeenCalledOnce();
});

describe("a promise that Zod drops", () => {
  const failing = async () => {
    throw new Error("The database is down.");
  };
  const slow = () => new Promise((resolve) => setTimeout(resolve, 5, true));
  const twice = () => z.string().refine(failing).superRefine(failing);
  const tree = () => z.object({ a: twice(), child: z.lazy(tree).optional() });

  it.each([
    ["after a check that throws", z.object({ a: twice() })],
    ["after a slow check", z.object({ a: z.string().refine(slow).refine(failing) })],
    ["on the object", z.object({ a: z.string() }).refine(failing).refine(failing)],
    ["in a lazy schema", z.object({ a: z.lazy(twice).optional() })],
    ["in a recursive schema", tree()],
    ["in Zod Mini", mini.object({ a: mini.string().check(mini.refine(failing), mini.refine(failing)) })],
  ])("%s does not end the process", async (_, schema) => {
    await expect(CALLERS.parse(schema)).rejects.toThrow("The database is down.");
    await slow();
  });

  const broken = () => {
    throw new Error("The check is broken.");
  };
  const [late, atOnce] = [() => z.string().refine(failing), () => z.string().refine(broken)];

  it.each([
    ["on the same field", z.object({ a: late().refine(broken) })],
    ["on a later field", z.object({ a: late(), b: atOnce().prefault("") })],
    ["in a later transform", z.object({ a: late(), b: z.string().prefault("").transform(broken) })],
    [
      "on the object",
      z
        .object({ a: z.string().refine(slow) })
        .refine(failing)
        .refine(broken),
    ],
    ["in a union", z.object({ a: z.union([late(), atOnce(), z.string()]) })],
    ["in an intersection", z.object({ a: z.intersection(late(), atOnce()) })],
    ["after a slow step", z.object({ a: z.string().refine(slow).pipe(late().refine(broken)) })],
  ])("beside a check that throws at once %s does not end the process", async (_, schema) => {
    await expect(CALLERS.run(schema)).rejects.toThrow("The check is broken.");
    await slow();
    await expect(CALLERS.run(z.object({ a: late() }))).rejects.toThrow("The database is down.");
  });

  it("in a union does not end the process, and the schema still works on its own", async () => {
    const makeDefault = vi.fn(() => 1);
    const schema = z.object({ a: z.union([z.string().refine(failing), z.string()]), b: z.int().default(makeDefault) });
    expect((await CALLERS.run(schema)).status).toBe("ok");
    expect(makeDefault).toHaveBeenCalledOnce();
    expect(await schema.parseAsync(input)).toEqual({ a: "x", b: 1 });
    await slow();
  });
});
