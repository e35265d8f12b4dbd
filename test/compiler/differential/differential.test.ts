// One template has one meaning. `npm run fuzz` runs this at length, with a new seed. FUZZ_SEED and FUZZ_RUNS repeat a run.
import { expect, it } from "vitest";
import { compare } from "./compare.js";
import { folderEngines, memoryEngines } from "./engines.js";
import { generate } from "./generate.js";

const SEED = process.env.FUZZ_SEED ?? "13";
// A case takes about a hundred renders, so there are fewer of them than the other fuzz tests have.
const RUNS = Math.ceil(Number(process.env.FUZZ_RUNS ?? 6000) / 40);
const FOLDER_SIZE = 40;

/** Fails with the shortest cases, which are the easiest to read. */
function conclude(failures, tally, count) {
  const shortest = failures
    .sort((a, b) => a.length - b.length)
    .slice(0, 3)
    .join("\n\n");
  if (shortest) throw new Error(`${failures.length} of ${count} cases differ. The shortest:\n\n${shortest}`);
  expect(tally.page).toBeGreaterThan(count / 2);
  expect(tally.fragment).toBeGreaterThan(count / 10);
}

it("gives one output, one order of calls and one error from every back end", { timeout: 0 }, async () => {
  const [failures, tally] = [[], {}];
  for (let index = 0; index < RUNS; index++) {
    const one = generate(`${SEED}/${index}`);
    failures.push(await compare(one, memoryEngines(one), tally));
  }
  conclude(failures.filter(Boolean), tally, RUNS);
});

it.each(Array.from({ length: Math.ceil(RUNS / FOLDER_SIZE / 5) }, (_, index) => index + 1))(
  "gives the same loaded and built, where types prove the blocks (folder %i)",
  { timeout: 0 },
  async (folder) => {
    const [failures, tally] = [[], {}];
    const cases = Array.from({ length: FOLDER_SIZE }, (_, index) => generate(`${SEED}/${folder}/${index}`, true));
    const engines = await folderEngines(cases);
    for (const [index, one] of cases.entries()) {
      const typed = engines.map((engine) => ({ ...engine, prefix: `case${index}/` }));
      // Without types, a key that an object lacks is an error.
      failures.push(await compare(one, one.uses.types ? typed : [...typed, memoryEngines(one)[1]], tally));
    }
    conclude(failures.filter(Boolean), tally, cases.length);
  },
);
