// Input at and past the limits. run.mjs limits the heap, so this fails if any of it takes more than 512 MB.
import assert from "node:assert/strict";
import { compile, render, validate } from "../dist/index.js";
import { median } from "./measure.mjs";
import { duration, printTable } from "./report.mjs";

const presenter = { a: "A", on: true, items: [], echo: ({ ...all }) => Object.keys(all).length };
const FILL = { syntax: "fill" };
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

function timeOf(run) {
  const times = Array.from({ length: 3 }, () => {
    globalThis.gc();
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return median(times);
}

/** Each gives a source of some size, and whether that has as many errors. */
const GROWING = {
  tags: [(count) => '<a href="<<a>>"><<a>></a>'.repeat(count / 2)],
  blocks: [(count) => "<<#on?>><<a>><</on?>>".repeat(count)],
  "tags in one script": [(count) => `<script>${'f("<<a>>");'.repeat(count)}</script>`],
  "attributes of one tag": [(count) => `<<echo${numbered(count, (index) => ` a${index}=1`)}>>`],
  "loose delimiters": [(count) => "<< >> ".repeat(count)],
  "unknown names": [(count) => numbered(count, (index) => `<<name${index}>>`), true],
  "unclosed tags": [(count) => "<<a ".repeat(count), true],
  "unclosed quotes": [(count) => numbered(count, (index) => `<<a b=${index ? "" : '"'}x `), undefined],
  "stray ends": [(count) => "<</a>>\n".repeat(count), true],
  fills: [(count) => '<p data-fill="a">x</p>\n'.repeat(count), false, FILL],
  "fills with no end": [(count) => '<p><b data-fill="a"></p>'.repeat(count), true, FILL],
};

const rows = Object.entries(GROWING).map(([name, [make, fails, options]]) => {
  const [small, large] = [5000, 50_000].map((count) => {
    const source = make(count);
    const { length } = validate(source, presenter, options);
    if (fails) assert(length >= count, `${name}: ${length} errors`);
    return timeOf(() =>
      length > 0 ? validate(source, presenter, options) : render(compile(source, presenter, options), presenter),
    );
  });
  return [name, duration(small), duration(large), (large / small).toFixed(1)];
});
printTable(
  "Compiling and rendering once, or finding every error; medians of 3 runs.",
  ["", "5,000", "50,000", "ratio"],
  rows,
);

const PAST = {
  "100 million characters": ["<<a>>".repeat(20_000_000), "template-too-long"],
  "a million open blocks": ["<<#on?>>".repeat(1_000_000), "too-deep"],
  "a shorthand of 4 million contexts": [`<<${"a:".repeat(4_000_000)}a>>`, "too-many-tags"],
  "1.9 million tags": ["<<a>>".repeat(1_900_000), "too-many-tags"],
  "490,000 nested fills": ['<i data-if="on">'.repeat(490_000) + "</i>".repeat(490_000), "too-deep", FILL],
};
printTable(
  "Refusing what is past a limit.",
  ["", "time"],
  Object.entries(PAST).map(([name, [source, code, options]]) => [
    name,
    duration(timeOf(() => assert.equal(validate(source, presenter, options)[0].code, code))),
  ]),
);
