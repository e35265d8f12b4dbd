import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyString, renderEveryWay, SEED, structureOf, valuesOf } from "./judge.js";
import { PLACES } from "./places.js";

/** Shows up in the wrong place, or not at all, if a value leaves anything open. */
const AFTER = '<hr id="after">';

async function rendered(source, value, cut) {
  const [first, ...others] = await renderEveryWay(source + AFTER, valuesOf(value, cut));
  for (const other of others) expect(other).toEqual(first);
  return first;
}

const check = (strings, test) =>
  fc.assert(fc.asyncProperty(strings, fc.nat(), test), { seed: SEED, numRuns: Number(process.env.RUNS ?? 40) });

describe.each(PLACES.map((place) => [place.source, place]))("%s", (_, { source, read, honest, holds, varies }) => {
  it("has the same structure for any string", async () => {
    const { page: plain } = await rendered(source, "1", 0);
    const expected = [structureOf(plain), structureOf(plain, false)];
    await check(anyString, async (value, cut) => {
      const { page } = await rendered(source, value, cut);
      if (!varies) expect([structureOf(page), structureOf(page, false)]).toEqual(expected);
      if (holds) expect(holds(page, value), page).toBe(true);
    });
  });

  it("gives an honest value back", () =>
    check(honest, async (value, cut) => {
      const { page, refused } = await rendered(source, value, cut);
      expect(refused).toEqual([]);
      expect(read(page)).toEqual(value);
    }));
});
