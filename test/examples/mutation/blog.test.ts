// Breaks the example blog in one place at a time. `MUTANTS=all` tries every mutant, and prints the table of docs/checking.md.
import { cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { makeProject, ROOT } from "../../support/folder.js";
import { openJudge } from "./judge.js";
import { mutantsOf } from "./mutants.js";

/** Each of these can leave a correct program that prints another page. None may make a page fail. */
const MAY_CHANGE = [
  "tag: dropped",
  "slot: dropped",
  "prop in a tag: dropped",
  "hook: dropped",
  "key in a dictionary: dropped",
];

/** A placeholder takes any value, and a form's input takes any attribute. */
const TAKES_ANYTHING = /<<(t|input|textarea)\./;

const SAMPLE = 16;
const isFull = process.env.MUTANTS === "all";

it("catches each mutant that fails or changes a page", { timeout: isFull ? 0 : 600_000 }, async () => {
  const folder = makeProject({}, ["zod", "express", "@types/node", "@types/express"]);
  cpSync(join(ROOT, "examples/blog"), folder, { recursive: true });
  const judge = openJudge(folder);
  onTestFinished(judge.close);
  expect(await judge.check()).toEqual([]);
  expect(judge.pages().status).toBe(0);

  const all = mutantsOf(folder);
  const sampled = fc.subarray(all, { minLength: SAMPLE, maxLength: SAMPLE });
  const [sample] = fc.sample(sampled, { seed: 15, numRuns: 1, unbiased: true });
  const table = {};
  const missed = [];
  for (const mutant of isFull ? all : sample) {
    const { kind, file, line, source } = mutant;
    const verdict = await judge.verdict(mutant);
    table[kind] = { ...table[kind], [verdict]: (table[kind]?.[verdict] ?? 0) + 1 };
    const isFree = kind.startsWith("prop in a tag") && TAKES_ANYTHING.test(source.split("\n")[line - 1]);
    if (verdict === "fails" || (verdict === "changes" && !isFree && !MAY_CHANGE.includes(kind)))
      missed.push(`${file}:${line} ${kind}: ${verdict}`);
  }
  if (isFull) console.table(table);
  expect(missed).toEqual([]);
});
