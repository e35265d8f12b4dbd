// A conditional comment has two readers. parse5 plays both: it reads the page as a browser does, and the comment's
// content as Outlook does.
import fc from "fast-check";
import { attrs, html, isValid, raw, render } from "lectern";
import { parse } from "parse5";
import { describe, expect, it } from "vitest";
import { anyString, attempt, attributeOf, renderEveryWay, SEED, structureOf, valuesOf } from "./judge.js";
import { PLACES } from "./places.js";

const [OPEN, CLOSE] = ["<!--[if gte mso 9]>", '<![endif]--><hr id="after">'];
const RUNS = Number(process.env.RUNS ?? 20);

const dashes = fc.array(fc.constantFrom(...'--->!a"', "<![endif]"), { maxLength: 5 }).map((parts) => parts.join(""));
const hostile = fc.oneof(anyString, dashes);

/** Returns what Outlook reads, and fails unless a browser reads all of that as one comment. */
function inside(page) {
  const content = page.slice(OPEN.length, -CLOSE.length);
  const comment = `[if gte mso 9]>${content}<![endif]`.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
  expect(parse(page).childNodes[0].data).toBe(comment);
  return content;
}

const places = PLACES.filter(({ source }) => !source.includes("-->"));

describe.each(places.map((place) => [place.source, place]))("%s in a conditional comment", (_, place) => {
  const { source, read, honest, holds, varies } = place;
  const rendered = (value, cut) => attempt(OPEN + source + CLOSE, valuesOf(value, cut));

  it("keeps both structures for any string, and reads an honest value back", () => {
    const expected = structureOf(inside(rendered("1", 0).page));
    const property = fc.property(hostile, honest, fc.nat(), (any, value, cut) => {
      const content = inside(rendered(any, cut).page);
      if (!varies) expect(structureOf(content)).toBe(expected);
      if (holds) expect(holds(content, any), content).toBe(true);
      const { page, refused } = rendered(value, cut);
      expect(refused).toEqual([]);
      // A CDATA section decodes no references, so there a part of `-->` cannot be both harmless and intact.
      if (!(source.includes("CDATA") && /[-!>]/.test(value))) expect(read(inside(page))).toEqual(value);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});

it.each([
  "<<a>><<b>>>",
  "<<a>>-<<b>>!<<a>>",
  "--<<a>> -<<b>> ",
  "<<*parts>><<part>><</parts>>>",
  "<<@wrap>><<v>><</wrap>>>",
  '<p title=<<a>> hidden="<<no>>">',
  '<p title="<<a>><<b>>>">',
  '<p <<v>> hidden="<<no>>">',
  '<a href="?q=<<v>>>">',
  "<script>f('<<v>>>', <<v>>>1)</script>",
  "<style><<a>>>b { c: <<v>>>; d: url(<<v>>>) }</style>",
  "<title><<v>>></title>",
  "<!-- <<v>>>",
])("lets no string, Html or raw value end the comment in %s", (source) => {
  const kinds = fc.constantFrom(String, raw, (text) => html`<p title=${text}>${text}</p><!-- ${text} -->${text}`);
  const property = fc.property(hostile, fc.nat(), kinds, (text, cut, kind) => {
    const { a, b, ...values } = valuesOf(text, cut);
    inside(attempt(OPEN + source + CLOSE, { ...values, v: kind(text), a: kind(a), b: kind(b) }).page);
  });
  fc.assert(property, { seed: SEED, numRuns: 10 * RUNS });
});

it("lets no value end the comment in any template that compiles", () => {
  const pieces =
    '<<a>> <<b>> <<a>> - -- ! > " <q <script> <style> <<#on?>>-<</on?>> <<#on?>><<b>><</on?>> <<^on?>>x<</on?>>';
  const piece = fc.constantFrom(...pieces.split(" "), "<q id=", '<q href="', " ");
  let compiled = 0;
  const property = fc.property(fc.array(piece, { maxLength: 7 }), dashes, dashes, (parts, a, b) => {
    const source = OPEN + parts.join("") + CLOSE;
    if (!isValid(source, { a, b, on: true })) return;
    compiled++;
    const [plain, ...others] = [
      ["1", "1"],
      [a, b],
      ["", ""],
      ["-", "-"],
      [raw(a), raw(b)],
    ].map(([a, b]) => attempt(source, { a, b, on: true }).page.match(/--!?>/g).length);
    // A template that ends the comment by itself has values outside it, where raw may print anything.
    if (plain === 1) expect(others).toEqual([1, 1, 1, 1]);
  });
  fc.assert(property, { seed: SEED, numRuns: 30 * RUNS });
  expect(compiled).toBeGreaterThan(200);
});

it.each([
  ['<v:roundrect href="/r?e=<<v>>">', "a+b@mail.test"],
  ['<v:roundrect href="<<v>>">', "javascript:f()"],
  ['<v:fill src="<<v>>" />', "javascript:f()"],
  ['<a href="<<v>>">', raw("javascript:f()")],
  ["<td><<v>></td>", html`<b>Q&amp;A</b>`],
  ["<td><<v>></td>", "Well-known - yes!"],
  ['<td style="color: <<v>>">', "red; top: 0"],
  ["<td <<v>>>", attrs({ width: 600 })],
  ['<input checked="<<v>>">', false],
  ["<pre><<v>></pre>", "\na"],
])("prints %s as it does outside the comment", async (source, v) => {
  const { page, refused } = attempt(source, { v });
  for (const result of await renderEveryWay(OPEN + source + CLOSE, { v })) {
    expect(result).toEqual({ page: OPEN + page + CLOSE, refused });
  }
});

it("rewrites the conditional comments of a partial so that they nest, and drops its other comments", () => {
  const v = html`<!-- a --><!--[if mso]><b><![endif]--><!--[if !mso]><!--><i><!--<![endif]-->`;
  expect(inside(render(`${OPEN}<<v>>${CLOSE}`, { v }))).toBe("<![if mso]><b><![endif]><![if !mso]><i><![endif]>");
});

it.each([
  '<!--[if mso <<n>>]><a href="?q=<<v>>"><![endif]-->',
  '<!--[if !mso]><!--><a href="?q=<<v>>"><!--<![endif]-->',
  '<!--[if mso]><script><<n>><![endif]--><a href="?q=<<v>>">',
  '<!--[if mso]><<n>><![endif]--><!--[if IE]><a href="?q=<<v>>"><![endif]-->',
])("finds the link in %s", (source) => {
  const link = /<a .*?>/.exec(render(source, { n: 9, v: "a+b" }))[0];
  expect(attributeOf("a", "href")(link)).toBe("?q=a%2Bb");
});

it("takes an ordinary comment for one", () => {
  expect(render("<!-- [if so] -> <script>// <<v>> -->", { v: html`<b>a</b>` })).toBe(
    "<!-- [if so] -> <script>// a -->",
  );
});
