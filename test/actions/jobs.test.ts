import { readFileSync } from "node:fs";
import {
  createMemoryQueue,
  createProcessor,
  currentContext,
  defineAction,
  defineService,
  trackTransaction,
  withContext,
} from "lectern/actions";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { failureOf } from "../support/modes.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function setUp(input, run = () => {}) {
  const failures = [];
  const queue = createMemoryQueue({ onError: (error, job) => failures.push([job, error.message]) });
  const spy = vi.fn(run);
  return { failures, queue, run: spy, action: defineAction({ name: "mail", input, queue, run: spy }) };
}

describe("in the process", () => {
  it("runs later, on a copy of the input that is transformed once", async () => {
    const { action, queue, run } = setUp(z.object({ n: z.number().transform((n) => n + 1), at: z.date() }));
    const input = { n: 1, at: new Date(5) };
    expect(await action.later(input)).toEqual({ status: "queued", id: "1" });
    input.at.setTime(6);
    expect(run).not.toHaveBeenCalled();
    await queue.idle();
    expect(run.mock.calls.map(([given]) => given)).toEqual([{ n: 2, at: new Date(5) }]);
  });

  it("validates before it queues, and again before it runs", async () => {
    let open = true;
    const { action, queue, run, failures } = setUp(z.object({ id: z.number().refine(() => open, "Closed") }));
    expect((await action.later({ id: "x" })).status).toBe("invalid");
    await action.later({ id: 1 });
    open = false;
    await queue.idle();
    expect(run).not.toHaveBeenCalled();
    expect(failures).toEqual([[{ id: "1", action: "mail" }, expect.stringContaining("no longer valid: id: Closed")]]);
  });

  it.each([1000, 2 ** 31 + 1000])("waits %d ms", async (delay) => {
    vi.useFakeTimers();
    const { action, run } = setUp(z.object({}));
    await action.later({}, { delay });
    await vi.advanceTimersByTimeAsync(delay - 1);
    expect(run).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(run).toHaveBeenCalledOnce();
  });

  it("inherits neither the caller's context nor its transaction", async () => {
    const seen = [];
    const { action, queue } = setUp(z.object({}), (_, tools) => tools.afterCommit(() => seen.push(tools.context)));
    const work = async () => {
      await action.later({});
      await action.later({}, { context: { user: "bo" } });
      throw new Error("rollback");
    };
    await failureOf(() => withContext({ user: "ann" }, () => trackTransaction(work)));
    await queue.idle();
    expect(seen).toEqual([{}, { user: "bo" }]);
  });

  it("logs a failure that nobody else hears of", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const error = new Error("down");
    const action = defineAction({ name: "mail", input: z.object({}), run: () => Promise.reject(error) });
    await action.later({});
    await vi.waitFor(() => expect(logged).toHaveBeenCalledWith('The job 1 for "mail" failed:', error));
    const queue = createMemoryQueue({ onError: () => Promise.reject(new Error("also down")) });
    await action.later({}, { queue });
    await queue.idle();
    expect(logged.mock.calls[1][1].errors).toEqual([error, new Error("also down")]);
  });

  it.each([
    [{ user: new (class User {})() }, {}, /Cannot queue "mail", because of input\.user/],
    [{}, { context: { log() {} } }, /because of context\.log/],
    [{}, { delay: "15m" }, /milliseconds, from 0 up, not a string/],
    [{}, { delay: -1 }, /not -1/],
    [{}, { wait: 1 }, /no option "wait"/],
    [{}, { queue: "mail" }, /add method of the queue/],
  ])("refuses %o with %o", async (input, options, message) => {
    await expect(setUp(z.any()).action.later(input, options)).rejects.toThrow(message);
  });
});

describe("stored jobs", () => {
  // Queues in the field hold this. Never edit it: add a file for a new format.
  const stored = JSON.parse(readFileSync(new URL("fixtures/job-format-1.json", import.meta.url), "utf8"));
  const input = {
    due: new Date("2030-01-02T03:04:05.006Z"),
    cents: 9007199254740993n,
    tags: new Set(["é"]),
    note: undefined,
    lines: [{ count: 2 }],
  };
  const add = vi.fn(async () => ({ id: "9" }));
  const run = vi.fn((_, { outcome }) => outcome("paid"));
  const billing = defineService({ name: "billing", queue: { add } });
  const remind = billing.action({ name: "remind", input: z.looseObject({ due: z.date() }), run });
  const process = createProcessor([billing]);

  it("runs one of format 1", async () => {
    expect(await process({ data: stored })).toEqual({ status: "paid" });
    expect(run.mock.lastCall).toStrictEqual([input, expect.objectContaining({ context: { user: "ann" } })]);
  });

  it("writes format 1", async () => {
    expect(await remind.later(input, { delay: 5, context: { user: "ann" } })).toEqual({ status: "queued", id: "9" });
    expect(add).toHaveBeenCalledWith("billing.remind", stored, { delay: 5 });
  });

  it("keeps a queue's default delay unless the caller sets one", async () => {
    const delays = [];
    const queue = { add: async (_name, _job, options) => delays.push([{ delay: 7, ...options }.delay, options.delay]) };
    for (const delay of [undefined, 0, 1.5]) await remind.later(input, { queue, delay });
    expect(delays).toEqual([
      [7, 0],
      [0, 0],
      [2, 2],
    ]);
  });

  it("passes on a queue's failure", async () => {
    const queue = { add: () => Promise.reject(new Error("full")) };
    await expect(remind.later(input, { queue })).rejects.toThrow("full");
  });

  it.each([
    [{ lectern: 2 }, /in format 2, and this worker reads formats up to 1/, "LecternError"],
    [{ ...stored, action: "billing.remnd" }, /Did you mean "billing.remind"/, "LecternError"],
    [{ ...stored, payload: stored.payload.slice(0, -9) }, /damaged/, "UnrecoverableError"],
    [{ ...stored, lectern: "1" }, /damaged/, "UnrecoverableError"],
    [{ to: "ann" }, /not queued by later/, "UnrecoverableError"],
    [null, /not queued by later/, "UnrecoverableError"],
  ])("refuses job %#, for good unless a newer worker could run it", async (data, message, name) => {
    expect(await failureOf(() => process({ data }))).toMatchObject({ name, message: expect.stringMatching(message) });
  });

  it("refuses two actions of one name", () => {
    const twin = defineAction({ name: "billing.remind", input: z.any(), run });
    expect(() => createProcessor([billing, remind, twin])).toThrow(/two actions named "billing.remind"/);
    expect(() => createProcessor([undefined])).toThrow(/actions or services, not undefined/);
  });
});

describe("a job that fails", () => {
  const input = z.object({ nested: z.boolean().optional() });
  const fail = () => Promise.reject(new Error("down"));
  const define = (run, more) => defineAction({ name: "job", input, run, ...more });
  const withHook = (action, moment, hook) => action[moment](hook) && action;
  const badHook = withHook(
    define(() => {}),
    "afterCommit",
    fail,
  );
  const badResult = define(() => 1, { result: z.string() });
  const recursive = withHook(
    define(({ nested }) => nested || recursive.run({ nested: true })),
    "afterCommit",
    fail,
  );

  async function failureOfJob(action) {
    const add = vi.fn(async () => ({}));
    await action.later({}, { queue: { add } });
    return failureOf(() => createProcessor([action])({ data: add.mock.lastCall[1] }));
  }

  it.each([
    ["an inner action's hook", define(() => badHook.run({})), "failed-after-commit"],
    ["an inner action's result", define(() => badResult.run({})), "invalid-result"],
    ["a call to itself", recursive, "failed-after-commit"],
    ["a transaction", define((_, tools) => trackTransaction(() => tools.afterCommit(fail))), "failed-after-commit"],
    [
      "a before hook",
      withHook(
        define(() => {}),
        "before",
        () => badHook.run({}),
      ),
      "failed-after-commit",
    ],
  ])("is retried when %s stops it halfway", async (_, action, code) => {
    expect(await failureOfJob(action)).toMatchObject({ name: "LecternError", code });
  });

  it.each([[badHook], [badResult]])("is not retried when its own work is done: %#", async (action) => {
    expect((await failureOfJob(action)).name).toBe("UnrecoverableError");
  });
});

it("takes null as the empty context", () => {
  expect(withContext({ user: "ann" }, () => withContext(null, currentContext))).toEqual({});
});
