import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";

// All is exported and declarations are emitted, so each inferred type must be one that a user's package can name.
const SOURCE = `
import { defineAction, defineEvents, defineService } from "lectern/actions";
import { defineForm } from "lectern/forms";
import { z } from "zod";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
const same = <A, B>(_: Same<A, B>) => {};
const input = z.object({ id: z.number(), note: z.string().default("") });

export const find = defineAction({
  name: "find",
  input,
  async run({ id, note }, { outcome }) {
    same<typeof note, string>(true);
    if (id < 0) return outcome("gone");
    return id === 0 ? outcome("moved", { to: 1 }) : { status: "draft", id };
  },
});
const found = await find.run({ id: 1 });
same<typeof found.status, "ok" | "invalid" | "gone" | "moved">(true);
if (found.status === "ok") same<typeof found.value.id, number>(true);
if (found.status === "moved") same<typeof found.value.to, number>(true);
// @ts-expect-error
await find.run({ id: "1" });
// @ts-expect-error
await find.run({ id: 1 }, { on: { gnoe() {} } });

const result = z.string().transform((text) => text.length);
export const measure = defineAction({ name: "measure", input, result, run: ({ id, note }, { outcome }) => (id ? note : outcome("none")) });
const measured = await measure.run({ id: 1 });
same<typeof measured.status, "ok" | "invalid" | "none">(true);
if (measured.status === "ok") same<typeof measured.value, number>(true);
// @ts-expect-error
defineAction({ name: "wrong", input, result, run: () => 1 });

export const shop = defineService({ name: "shop", input: z.object({ user: z.string() }) });
export const buy = shop.action({ name: "buy", input, run: ({ id, user }) => user.repeat(id) });
// @ts-expect-error
await buy.run({ id: 1 });
export const bare = defineService({ name: "bare" }).action({ name: "get", input, run: ({ id }) => id });
await bare.run({ id: 1 });

export const events = defineEvents<{ id: number }, "save">("user", ["save"]);
// @ts-expect-error
events.after("svae", () => {});

export const form = defineForm("f", input, { omit: ["note"], derive: { size: async ({ note }) => note.length } });
export const state = await form.parse({});
if (state.valid) same<typeof state.value, { id: number; size: number }>(true);
else same<typeof state.value, undefined>(true);
export class Page {
  static presenters = { form: form.Presenter };
  form() { return new form.Presenter({ form: state.withErrors({}) }); }
}
`;

it("types outcomes, inputs and a form's value", () => {
  const compilerOptions = { strict: true, module: "nodenext", types: ["node"], declaration: true, skipLibCheck: true };
  const cwd = makeProject({ "tsconfig.json": JSON.stringify({ compilerOptions }), "app.ts": SOURCE }, [
    "zod",
    "@types",
  ]);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});
