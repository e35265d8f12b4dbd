import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { defineAction } from "lectern/actions";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { makeProject } from "../support/folder.js";
import { startRedis } from "../support/redis.js";

// Short locks, so that the job of a dead worker is soon given to another.
const workerOf = (bullmq) => `
  import { Worker } from "${bullmq}";
  import { createProcessor, defineAction } from "lectern/actions";
  import { z } from "zod";

  const [name, port, mode] = process.argv.slice(2);
  const notify = defineAction({ name: "notify", input: z.object({}), run() {} });
  notify.afterCommit(() => Promise.reject(new Error("The mail is down.")));
  const bill = defineAction({
    name: "bill",
    input: z.object({ due: z.date(), cents: z.bigint().positive() }),
    async run({ due, cents }, { context }) {
      console.log(JSON.stringify([process.pid, due.getTime(), String(cents + 1n), context.user]));
      if (mode === "hang") await new Promise(() => {});
      if (context.notify) await notify.run({});
      if (mode === "throw") throw new Error("The bank is down.");
    },
  });
  const connection = { host: "127.0.0.1", port: Number(port) };
  new Worker(name, createProcessor([bill]), { connection, lockDuration: 2000, stalledInterval: 500 });
`;

let redis;
beforeAll(async () => {
  redis = await startRedis();
});
afterAll(() => redis.stop());

async function setUp(bullmq, topic, options) {
  const { Queue } = await import(bullmq);
  const name = `${bullmq}-${topic}`;
  const cwd = makeProject({ "worker.js": workerOf(bullmq) }, [bullmq, "ioredis", "zod"]);
  const connection = { host: "127.0.0.1", port: redis.port };
  const queue = new Queue(name, { connection, defaultJobOptions: { attempts: 3, ...options } });
  onTestFinished(() => queue.close());
  const input = z.object({ due: z.date(), cents: z.bigint() });
  const bill = defineAction({ name: "bill", input, queue, run: () => expect.unreachable() });

  function startWorker(mode) {
    const stdio = ["ignore", "pipe", "inherit"];
    const child = spawn(process.execPath, ["worker.js", name, `${redis.port}`, mode], { cwd, stdio });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const stop = async () => child.kill("SIGKILL") && (await once(child, "exit"));
    onTestFinished(stop);
    return { pid: child.pid, stop, nextRun: async () => JSON.parse((await lines.next()).value) };
  }

  async function jobOnceIt(state, id) {
    await vi.waitFor(async () => expect(await queue.getJobState(id)).toBe(state), { timeout: 120_000 });
    return queue.getJob(id);
  }
  return { queue, bill, startWorker, jobOnceIt };
}

const INPUT = { due: new Date(86_400_001), cents: 9007199254740993n };

describe.each(["bullmq-lowest", "bullmq"])("with %s", (bullmq) => {
  it("runs a job in another process after its worker is killed in the middle of it", async () => {
    const { bill, startWorker, jobOnceIt } = await setUp(bullmq, "killed");
    const { id } = await bill.later(INPUT, { context: { user: "ann" } });
    const seen = [86_400_001, "9007199254740994", "ann"];

    const first = startWorker("hang");
    expect(await first.nextRun()).toEqual([first.pid, ...seen]);
    await first.stop();

    const second = startWorker("work");
    expect(await second.nextRun()).toEqual([second.pid, ...seen]);
    expect((await jobOnceIt("completed", id)).returnvalue).toEqual({ status: "ok" });
  });

  it("keeps each job that fails, and retries only those that could yet succeed", async () => {
    const { queue, bill, startWorker, jobOnceIt } = await setUp(bullmq, "failing");
    const delayed = await bill.later(INPUT, { delay: 3_600_000 });
    const cases = [
      [await bill.later(INPUT), 3, "The bank is down."],
      [await bill.later(INPUT, { context: { notify: true } }), 3, "The mail is down."],
      [await bill.later({ ...INPUT, cents: 0n }), 1, "no longer valid: cents"],
      [await queue.add("bill", { lectern: 2 }), 3, "Upgrade lectern"],
    ];
    startWorker("throw");
    for (const [{ id }, attemptsMade, reason] of cases) {
      expect(await jobOnceIt("failed", id)).toMatchObject({
        attemptsMade,
        failedReason: expect.stringContaining(reason),
      });
    }
    expect(await queue.getJobState(delayed.id)).toBe("delayed");
  });

  it("keeps the queue's default delay unless the caller sets one", async () => {
    const { queue, bill } = await setUp(bullmq, "delayed", { delay: 3_600_000 });
    const jobs = [await bill.later(INPUT), await bill.later(INPUT, { delay: 0 })];
    expect(await Promise.all(jobs.map(({ id }) => queue.getJobState(id)))).toEqual(["delayed", "waiting"]);
  });
});
