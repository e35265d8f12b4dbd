import fc from "fast-check";
import { attrs, json, render } from "lectern";
import { expect, it } from "vitest";
import { anyString, attributeOf, evaluate, SEED, textOf } from "../escaping/judge.js";

const data = fc.oneof(anyString, fc.jsonValue({ maxDepth: 2 })).map((value) => JSON.parse(JSON.stringify(value)));
const parsed = (page) => JSON.parse(attributeOf("p", "data-a")(page));

it.each([
  ['<p data-a="<<v>>">', parsed],
  ["<p data-a=<<v>>>", parsed],
  ["<p <<all>>>", parsed],
  ["<p><<v>></p>", (page) => JSON.parse(textOf("p")(page))],
  ['<p x-data="f(<<v>>)">', (page) => evaluate(attributeOf("p", "x-data")(page))],
  ["<script>f(<<v>>)</script>", (page) => evaluate(textOf("script")(page))],
  ["<script>f(JSON.parse('<<v>>'))</script>", (page) => evaluate(textOf("script")(page))],
])("reads back from %s", (source, read) => {
  const property = fc.property(data, (value) => {
    expect(read(render(source, { v: json(value), all: attrs({ "data-a": json(value) }) }))).toEqual(value);
  });
  fc.assert(property, { seed: SEED, numRuns: 50 });
});

it("holds the data as it was when it was made", () => {
  const list = [1];
  const made = json(list);
  list.push(2);
  expect(`${json({ made, again: [list, list] })}`).toBe('{"made":[1],"again":[[1,2],[1,2]]}');
});

it("fails for what JSON would lose", () => {
  expect(() => json({ a: Promise.resolve() })).toThrow("Cannot write an instance of Promise as JSON.");
  expect(() => json(2n ** 64n)).toThrow("Cannot write a bigint this large as JSON.");
});
