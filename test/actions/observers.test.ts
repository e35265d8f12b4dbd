import { currentContext, defineAction, defineEvents, trackTransaction } from "lectern/actions";
import { beforeEach, expect, it } from "vitest";
import { z } from "zod";
import { failureOf, tick } from "../support/modes.js";

let log;
let events;
const note = (text) => () => log.push(text);
const fail = () => Promise.reject(new Error("no"));

beforeEach(() => {
  log = [];
  events = defineEvents("user", ["create", "destroy"]);
  events.afterCommit("create", (name) => log.push(`committed ${name}`));
});

it("runs an action's hooks in order, and none for invalid input", async () => {
  const action = defineAction({ name: "a", input: z.object({ n: z.number().default(1) }), run: note("run") });
  action.afterCommit((_, { status }) => log.push(`commit ${status}`));
  action.after(({ n }, { value }) => log.push(`after ${n} ${value}`));
  action.before(() => tick().then(note("slow")));
  action.before(({ n }) => log.push(`before ${n}`));
  action.before(note("removed"))();
  await action.run({ n: "x" });
  await action.run({});
  expect(log).toEqual(["slow", "before 1", "run", "after 1 3", "commit ok"]);
});

it("runs an event's hooks around its work, and gives the result", async () => {
  events.before("create", (name) => log.push(`before ${name}`));
  events.after("create", (_, id) => log.push(`after ${id}`));
  events.after("destroy", note("other"));
  expect(await events.run("create", "ann", async () => 7)).toBe(7);
  expect(log).toEqual(["before ann", "after 7", "committed ann"]);
});

it("stops at a hook that throws", async () => {
  events.before("create", fail);
  await expect(events.run("create", "ann", note("work"))).rejects.toThrow("no");
  expect(log).toEqual([]);
});

it("refuses an unknown event", async () => {
  expect(() => events.after("craete", fail)).toThrow('Did you mean "create"?');
  expect(() => events.after("create", "method")).toThrow("must be a function");
  await expect(events.run("save", "ann")).rejects.toThrow("Its events are create, destroy.");
});

it("waits for the commit, with the context of the run", async () => {
  const action = defineAction({
    name: "a",
    input: z.object({}),
    run: (_, { afterCommit }) => afterCommit(() => log.push(currentContext().user)),
  });
  const result = await trackTransaction(async () => {
    await action.run({}, { context: { user: "bo" } });
    await events.run("create", "ann");
    return log.push("end");
  });
  expect([result, log]).toEqual([1, ["end", "bo", "committed ann"]]);
});

it("drops the hooks of a transaction that rolls back, and of no other", async () => {
  const rolledBack = trackTransaction(() => events.run("create", "ann").then(tick).then(fail));
  await Promise.allSettled([rolledBack, trackTransaction(() => events.run("create", "bo"))]);
  await expect(rolledBack).rejects.toThrow("no");
  expect(log).toEqual(["committed bo"]);
});

it("treats an inner transaction as a savepoint", async () => {
  const nest = (last) =>
    trackTransaction(async () => {
      await trackTransaction(() => events.run("create", "kept"));
      await trackTransaction(() => events.run("create", "undone").then(fail)).catch(note("caught"));
      await last();
    });
  await nest(note("end"));
  await failureOf(() => nest(fail));
  expect(log).toEqual(["caught", "end", "committed kept", "caught"]);
});

it("gives work that outlives a transaction the same fate", async () => {
  const late = [];
  await trackTransaction(() => late.push(events.run("create", "ann", tick)));
  await failureOf(() => trackTransaction(() => late.push(events.run("create", "bo", tick)) && fail()));
  await Promise.all(late);
  expect(log).toEqual(["committed ann"]);
});

it("runs every hook after a commit, and does not pass a failure off as a rollback", async () => {
  events.afterCommit("create", fail);
  events.afterCommit("create", note("last"));
  const error = await failureOf(() => trackTransaction(() => events.run("create", "ann")));
  expect(log).toEqual(["committed ann", "last"]);
  expect(error).toMatchObject({ code: "failed-after-commit", cause: { errors: [new Error("no")] } });
});
