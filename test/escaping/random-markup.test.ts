// Templates made at random from pieces of markup. Whatever compiles must keep its structure for any values.
import fc from "fast-check";
import { compile, isValid, render } from "lectern";
import { parse } from "parse5";
import { expect, it } from "vitest";
import { anyString, elementsOf, SEED, structureOf } from "./judge.js";

const PIECES = [
  ..."<<v>> <<w>> <<v>> <<w>> \" ' > > /> / = - -- ! ] & &# : java x ` \\ <? <! <!-- --> <![CDATA[ ]]> </scr ipt>".split(
    " ",
  ),
  ...'<q href=|<q href="|<q title=\'|<q onclick="|<q style="| href=| title=| |<iframe srcdoc="'.split("|"),
  ..."<script type=text/html>|<annotation-xml encoding=text/html>".split("|"),
  ..."q p script style title textarea noscript iframe template svg math mi desc foreignObject"
    .split(" ")
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
];

const run = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
const part = fc.oneof(
  { weight: 4, arbitrary: run },
  { weight: 2, arbitrary: fc.constantFrom("<<v>>", "<<w>>") },
  fc.tuple(run, run).map(([body, otherwise]) => `<<#on?>>${body}<<else>>${otherwise}<</on?>>`),
  run.map((body) => `<<^on?>>${body}<</on?>>`),
  run.map((body) => `<<*items>>${body}<</items>>`),
);
const markup = fc
  .array(part, { minLength: 2, maxLength: 6 })
  .map((parts) => `<body>${parts.join("")}<hr id="a"><hr id='b'>`);

/** A value between attributes may add a harmless name, so those are left out of the comparison. */
const outline = (page) => structureOf(page, true, ({ name }) => /^(on|href$|style$|srcdoc$|id$)|[^\w-]/.test(name));

const runsCode = (page) =>
  elementsOf(parse(page)).some(({ attrs }) =>
    attrs.some(({ name, value }) => name === "href" && /^javascript:/i.test(value)),
  );

it("keeps the structure of any template that compiles", () => {
  let compiled = 0;
  const pairs = fc.array(fc.tuple(anyString, anyString), { minLength: 6, maxLength: 6 });
  const property = fc.property(markup, fc.boolean(), pairs, (source, on, values) => {
    const data = (v, w) => ({
      v,
      w,
      on,
      items: on
        ? []
        : [
            { v, w },
            { v: w, w: v },
          ],
    });
    if (!isValid(source, data("", ""), { strict: false })) return;
    compiled++;
    const template = compile(source, data("", ""), { onUnsafeValue() {} });
    const expected = outline(render(template, data("1", "1")));
    for (const [v, w] of [...values, ["", ""], ["java", "script:"]]) {
      const page = render(template, data(v, w));
      expect(outline(page), page).toBe(expected);
      expect(runsCode(page), page).toBe(false);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 20 * Number(process.env.RUNS ?? 40) });
  expect(compiled).toBeGreaterThan(200);
});
