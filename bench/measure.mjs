// Times contenders against each other.
import { rounds } from "./arguments.mjs";

const WARM_UP_MS = 150;
const BATCH_MS = 20;

/** Engines return ropes, and much of the work is done only when a server encodes one. */
export const encoded = (output) => (typeof output === "string" ? Buffer.from(output) : output).length;

/** Milliseconds for one call, from a batch of them. A call that gives a promise is awaited. */
async function timeOf(run, count) {
  const start = performance.now();
  for (let index = 0; index < count; index++) {
    const result = run();
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / count;
}

async function batchSizeOf(run) {
  let count = 1;
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS; ) {
    count = Math.min(count * 10, Math.ceil(BATCH_MS / (await timeOf(run, count))));
  }
  return count;
}

/**
 * The time of each contender in each round, by its name. They take turns, so that a busy machine slows
 * all alike, and in a new order each round, so that none always inherits the garbage of the same other.
 */
export async function race(contenders) {
  const entries = [];
  for (const [name, run] of Object.entries(contenders)) {
    entries.push({ name, run, count: await batchSizeOf(run), times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    const order = entries.map((entry) => [Math.random(), entry]).sort(([a], [b]) => a - b);
    for (const [, { run, count, times }] of order) times.push(await timeOf(run, count));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, times]));
}

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export const median = (values) => quantile(values, 0.5);

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The median of the ratios round by round, and half the distance between their quartiles. */
export function ratioOf(values, base) {
  const ratios = values.map((value, round) => value / base[round]);
  return { ratio: median(ratios), spread: (quantile(ratios, 0.75) - quantile(ratios, 0.25)) / 2 };
}
