import fc from "fast-check";
import { attrs, compileTemplates, createViews, html, isValid, raw, render, validate } from "lectern";
import { describe, expect, it } from "vitest";
import { legal, parseXml } from "../support/xml.js";
import { anyString, renderEveryWay, SEED, valuesOf } from "./judge.js";

const RUNS = Number(process.env.RUNS ?? 40);
const XML = { format: "xml", onUnsafeValue() {} };

const pieces = fc.constantFrom(
  ..."]]]>>--?&<\r\n\t\v\0\x1f\x85\ufffe\uffff\ud800😀a",
  "]]><![CDATA[",
  "]]>&#13;<![CDATA[",
);
const hostile = fc.oneof(
  anyString,
  fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join("")),
);

const outline = (elements) => elements.map(({ name, attributes, depth }) => [name, depth, Object.keys(attributes)]);

const text =
  (before = "", after = "") =>
  (e, v) =>
    expect(e.text).toBe(before + v + after);
const attribute = (name) => (e, v) => expect(e.attributes[name]).toBe(v);
const link = (name) => (e, v) => {
  const runs = URL.canParse(v) && /^(javascript|vbscript|data):$/.test(new URL(v).protocol);
  expect(e.attributes[name]).toBe(runs ? "about:invalid" : v);
};

/** Each template, with a check of its last element for a value. */
const PLACES = [
  ...["e", "title", "script", "style", "textarea", "pre", "plaintext"].map((name) => [
    `<${name}><<v>></${name}>`,
    text(),
  ]),
  ["<script/><title/><e><<a>><<b>></e>", text()],
  ["<e>]<<v>>.<<v>>></e>", (e, v) => expect(e.text).toBe(`]${v}.${v}>`)],
  ["<e><<*parts>><<part>><</parts>>]></e>", text("", "]>")],
  ["<e><<@wrap>><<v>><</wrap>></e>", text()],
  ["<e><![CDATA[<<v>>]]></e>", text()],
  ["<e><![CDATA[<<a>><<b>>]]></e>", text()],
  ["<e><![CDATA[<<parts>>]]></e>", text()],
  ["<e><![CDATA[]]<<v>>]]></e>", text("]]")],
  ["<e><![CDATA[<p><<*parts>><<part>><</parts>>>]]></e>", text("<p>", ">")],
  ["<e><![CDATA[<<v>>]>]]></e>", text("", "]>")],
  ["<e><![CDATA[<<@wrap>><<v>><</wrap>>>]]></e>", text("", ">")],
  ['<e><![CDATA[<a b="<!--]]><<v>></e>', text('<a b="<!--')],
  ...["title", "onclick", "style", "disabled", "x:Y"].map((name) => [`<e ${name}="<<v>>"/>`, attribute(name)]),
  ["<e a='>' b = '<<a>><<b>>'/>", attribute("b")],
  ['<e<<#yes?>> b="<<v>>"<</yes?>> c="<<v>>"/>', attribute("c")],
  ['<e b=<<#yes?>>"<<v>>"<<else>>"1"<</yes?>>/>', attribute("b")],
  ['<e b="<<@wrap>><<v>><</wrap>>"/>', attribute("b")],
  ['<link href="<<v>>"/>', link("href")],
  ['<atom:link href="<<a>><<b>>"/>', link("href")],
  ['<enclosure url="<<v>>"/>', link("url")],
  ['<content src="<<#yes?>><<v>><</yes?>>"/>', link("src")],
  ["<!--<<v>>--><!-- -<<a>><<b>>- --><!--<<a>>-<<b>>--><e><<v>></e>", text()],
  ['<?style href="<<v>>" title="<<v>>"?><?note don\'t > <<#yes?>>x<</yes?>>?><e><<v>></e>', text()],
];

describe.each(PLACES)("%s", (source, check) => {
  it("is well-formed for any string, which reads back", async () => {
    const document = `<feed>${source}</feed>`;
    const expected = outline(parseXml(render(document, valuesOf("1", 0), XML)));
    const property = fc.asyncProperty(hostile, fc.nat(), async (value, cut) => {
      const [first, ...others] = await renderEveryWay(document, valuesOf(value, cut), "xml");
      for (const other of others) expect(other).toEqual(first);
      // Rendered again because `renderEveryWay` replaces half surrogates itself.
      const elements = parseXml(render(document, valuesOf(value, cut), XML));
      expect(outline(elements)).toEqual(expected);
      check(elements.at(-1), legal(value));
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});

it("keeps a whole feed well-formed for any string, in any kind of value", () => {
  const source = `<?xml version="<<v>>" encoding="<<v>>" standalone="<<v>>"?>
<!DOCTYPE feed [ <!-- it's ] --> <!ENTITY a "]>"> ]>
<feed <<v>> <<all>>><link href="/s?q=<<v>>&amp;<<v>>" title="<<markup>>"/><<markup>><![CDATA[<<markup>>]]></feed>`;
  const property = fc.property(hostile, (v) => {
    const markup = html`<p title="${v}">${v}</p>`;
    const [feed, link, p] = parseXml(render(source, { v, markup, all: attrs({ title: v, [`${v} `]: 1 }) }, XML));
    expect(feed).toMatchObject({ text: legal(`${markup}`), attributes: { title: legal(v) } });
    expect(new URL(link.attributes.href, "https://a.test").searchParams.get("q")).toBe(v.replace(/\p{Cs}/gu, "\ufffd"));
    expect(p.name).toBe("p");
  });
  fc.assert(property, { seed: SEED, numRuns: 5 * RUNS });
});

it("keeps any template well-formed that is so for plain values", () => {
  const markup = "<<a>> <<b>> <<a>> ] ]] > - ? & amp; <<#on?>>]<</on?>> <<#on?>><<b>><</on?>> <<#on?>>><</on?>>".split(
    " ",
  );
  const content = fc.array(fc.constantFrom(...markup), { maxLength: 5 }).map((parts) => parts.join(""));
  const frames = fc.constantFrom("%", "<![CDATA[%]]>", "<!--%-->", '<f a="%"/>', '<f href="%"/>', '<?p a="%"?>');
  let checked = 0;
  const property = fc.property(frames, content, hostile, hostile, (frame, inside, a, b) => {
    const source = `<e>${frame.replace("%", inside)}</e>`;
    const parsed = (a, b) => outline(parseXml(render(source, { a, b, on: true }, XML)));
    let expected;
    try {
      expected = parsed("1", "1");
    } catch {
      return;
    }
    checked++;
    for (const values of [
      [a, b],
      ["", ""],
      ["]", "]"],
      ["-", ">"],
      ["?", "]]"],
    ])
      expect(parsed(...values)).toEqual(expected);
  });
  fc.assert(property, { seed: SEED, numRuns: 20 * RUNS });
  expect(checked).toBeGreaterThan(300);
});

it.each([
  ["<![CDATA[<<v>>]]>", "Q&A <b>", "<![CDATA[Q&A <b>]]>"],
  ["<![CDATA[<<v>>]]>", html`<p>${"Q&A"}</p>`, "<![CDATA[<p>Q&amp;A</p>]]>"],
  ["<e><<v>></e>", html`<p>${"a\vb"}</p>`, "<e><p>a\ufffdb</p></e>"],
  ["<e><<v>></e>", ["[1]", 2, null], "<e>[1]2</e>"],
  ['<e a="<<v>>"/>', html`<h2>Tea&nbsp;&amp;</h2><p>cake</p>`, '<e a="Tea\u00a0&amp;&#10;cake"/>'],
  ['<e a="<<v>>"/>', raw('&own;"'), '<e a="&own;&quot;"/>'],
  ['<e hidden="<<v>>"/>', false, '<e hidden="false"/>'],
  [
    "<e <<v>>/>",
    attrs({ isPermaLink: false, on: true, x: null, class: ["a", { b: 1 }] }),
    '<e isPermaLink="false" on="true" class="a b"/>',
  ],
  ['<?xml version="1.0" encoding="<<v>>"?>', "utf-8", '<?xml version="1.0" encoding="utf-8"?>'],
  ["<!-- <<v>> -->", "2024-05-20", "<!-- 2024-05-20 -->"],
])("prints %s (%#)", async (source, v, page) => {
  for (const result of await renderEveryWay(source, { v }, "xml")) expect(result).toEqual({ page, refused: [] });
});

it("checks the URLs of attrs", () => {
  expect(render("<e <<v>>/>", { v: attrs({ url: "javascript:f()" }) }, XML)).toBe('<e url="about:invalid"/>');
});

it.each([
  ["<e a=<<v>> />", "unquoted-attribute"],
  ["<e<<v>>/>", "tag-in-name"],
  ['<e <<v>>="1"/>', "tag-in-name"],
  ["<e a <<v>>/>", "tag-in-name"],
  ["<e>&<<v>></e>", "tag-completes-markup"],
  ['<e a="?p=2&<<v>>"/>', "tag-completes-markup"],
  ["<![CDATA[]]<<v>>>]]>", "tag-completes-markup"],
  ["<![CDATA[]<<v>><<#on?>>]<</on?>>>]]>", "tag-completes-markup"],
  ["<!DOCTYPE e [ <!ENTITY a 'b'> <<v>> ]>", "tag-in-declaration"],
  ['<?p a="<<v>>>"?>', "tag-completes-markup"],
  ['<?p a="<<v>><<#on?>>><</on?>>"?>', "tag-completes-markup"],
  ["<?p <<v>>?>", "tag-in-declaration"],
  ['<?xml version="1.<<v>>"?>', "tag-in-declaration"],
  ['<e href="javascript:<<v>>"/>', "tag-in-code-url"],
  ["<<#on?>><![CDATA[<</on?>><<v>>", "branches-disagree"],
])("rejects %s", (source, code) => {
  expect(validate(source, { v: "", on: true }, XML).map((problem) => problem.code)).toEqual([code]);
});

it("follows XML's rules in a view named .xml", () => {
  const views = createViews(compileTemplates({ "feed.xml": "<script/><![CDATA[<<t>>]]>" }));
  expect(views.render("feed.xml", { t: "Q&A" })).toBe("<script/><![CDATA[Q&A]]>");
  expect(() => compileTemplates({ "feed.xml": "<![CDATA[a>" })).toThrow("ends in a CDATA section");
  expect(isValid("<script>// <<t>></script>", { t: "" }, XML)).toBe(true);
});
