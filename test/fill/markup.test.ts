import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { render, validate } from "lectern";
import { parse } from "parse5";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

const FILL = { syntax: "fill" };
const fill = (source, presenter = { v: ["a", "b"], no: false }) => render(source, presenter, FILL);

describe("pages as they are saved", () => {
  it.each([
    ['<ul>\n  <li data-fill="v">x</li>\n</ul>', "<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>"],
    ['<ul>\r\n\t<li data-fill="v">x</li> \r\n</ul>', "<ul>\r\n\t<li>a</li> \r\n\t<li>b</li> \r\n</ul>"],
    ['  <li data-fill="v">x</li>', "  <li>a</li>\n  <li>b</li>"],
    ['<p>\r\n<b data-fill="v">x</b>', "<p>\r\n<b>a</b>\r\n<b>b</b>"],
    ['a <b data-fill="v">x</b>\n', "a <b>a</b><b>b</b>\n"],
    ['<tr><td data-fill="v">x<td>y</tr>', "<tr><td>a<td>b<td>y</tr>"],
    ['<div>x</div><tr data-if="no"><td>y</td></tr>z', "<div>x</div>z"],
    ["<ul>\n <li data-fill=v>x\n <li>y\n</ul>", "<ul>\n <li>a\n <li>b\n <li>y\n</ul>"],
    ["<ul><li data-fill=v><ul><li>x</ul><b>x<li>y</ul>", "<ul><li>a<li>b<li>y</ul>"],
    ["<select><option data-fill=v>x<option>y</select>", "<select><option>a<option>b<option>y</select>"],
    ["<p data-fill=v>x<div>y</div>", "<p>a<p>b<div>y</div>"],
    ["<dl><dt data-dummy>x<dd>y</dl>", "<dl><dd>y</dl>"],
    ["<P CLASS=a DATA-FILL='v'>x</P >", "<P CLASS=a>a</P ><P CLASS=a>b</P >"],
    ['<p\n  data-fill = " v "\n  id=i>x</p>', "<p\n  id=i>a</p><p\n  id=i>b</p>"],
    [
      '<svg viewBox="0 0 1 1"><title data-fill=v>x</title><g data-dummy /><g/></svg>',
      '<svg viewBox="0 0 1 1"><title>a</title><title>b</title><g/></svg>',
    ],
    ["<template><tr data-fill=v><td>x</template>", "<template><tr>a<tr>b</template>"],
    ["<noscript><b data-dummy>x</b></noscript>", "<noscript></noscript>"],
    ["<textarea data-fill=v></p></textarea>", "<textarea>a</textarea><textarea>b</textarea>"],
    ["<![if !IE]><b data-dummy></b><![endif]>", "<![if !IE]><![endif]>"],
    ["<html data-if=v><head data-dummy><title>x</title><body data-unless=no>y", "<html><body>y"],
  ])("%j", (source, expected) => expect(fill(source)).toBe(expected));

  it.each([
    '<!--[if mso]><p data-fill="none">x</p><![endif]-->',
    '<script>"<p data-fill=none>"</script><style>[data-if]{}</style>',
    '<p title="data-fill=none" data-filler="x" data-iffy>{{a}} <<b>> &amp &#0; \0</p></i><p',
  ])("leaves %j alone", (source) => expect(fill(source)).toBe(source));

  it.each([
    ['<div data-fill="v">x', "never closed"],
    ['<section><div data-if="v">x</section>', "never closed"],
    ['<div data-fill="v" /><div></div></div>', "never closed"],
    ['<p><b data-fill="v">x</p>y</b>', "never closed"],
    ['<a data-fill="v">x<a>y</a></a>', "never closed"],
    ['<b data-fill="v"><i>x</b></i>', "misnested"],
    ["<b data-dummy>x<p>y</b>z</p>", "misnested"],
    ['<p data-fill="v">x<div>y</div></p>', "misnested"],
  ])("finds no clear end in %j", (source, kind) => {
    const [diagnostic, other] = validate(source, { v: 1 }, FILL);
    expect([diagnostic.code, diagnostic.column, other]).toEqual([
      "no-clear-end",
      source.indexOf("data-") + 1,
      undefined,
    ]);
    expect(diagnostic.message.includes("misnested")).toBe(kind === "misnested");
  });

  it("reports every malformed directive", () => {
    const source =
      '<p data-fill></p>\n<p data-if="a b"></p>\n<p data-fill="v" data-fill="v"></p>\n<p data-fill="“v”"></p>';
    expect(
      validate(source, { v: 1 }, FILL).map((one) => `${one.line}:${one.column} ${one.message} ${one.hint}`),
    ).toMatchInlineSnapshot(`
      [
        "1:4 The value of data-fill names no component. Expected a name, but found nothing. Write data-fill="name", with an identifier and attributes as in a tag. For "not", use data-unless.",
        "2:15 The value of data-if names no component. The attribute "b" has no value. Write data-if="name", with an identifier and attributes as in a tag. For "not", use data-unless.",
        "3:18 The attribute "data-fill" is given twice. Remove one.",
        "4:15 This tag contains a curly quote, “ (U+201C). Replace it with a straight quote.",
      ]
    `);
  });
});

function elementsOf(node, found = []) {
  if (node.tagName && node.sourceCodeLocation?.startTag) found.push(node);
  for (const child of (node.content ?? node).childNodes ?? []) elementsOf(child, found);
  return found;
}

/** Puts `data-fill` on an element, and gives the page that parse5's idea of that element calls for. */
function marked(page, { tagName, sourceCodeLocation: { startTag, endTag, endOffset } }) {
  const at = startTag.startOffset + tagName.length + 1;
  const end = endTag?.startOffset ?? page.slice(0, endOffset).trimEnd().length;
  return [
    `${page.slice(0, at)} data-fill="v"${page.slice(at)}`,
    `${page.slice(0, startTag.endOffset)}V${page.slice(end)}`,
  ];
}

it("ends elements where parse5 does, with end tags left out", () => {
  const element = (name, content, optional = true) =>
    fc.tuple(content, fc.boolean()).map(([inner, omit]) => `<${name}>${inner}${optional && omit ? "" : `</${name}>`}`);
  const some = (one) => fc.array(one, { minLength: 1, maxLength: 2 }).map((all) => all.join("\n"));
  const { flow } = fc.letrec((tie) => ({
    flow: some(
      fc.oneof(
        { maxDepth: 2 },
        element("p", fc.constantFrom("x", "<b>x</b>", "<i>x</i>y")),
        element("div", tie("flow"), false),
        element("ul", some(element("li", tie("flow"))), false),
        element("dl", some(fc.oneof(element("dt", fc.constant("x")), element("dd", tie("flow")))), false),
        element("table", some(element("tbody", some(element("tr", some(element("td", tie("flow"))))))), false),
        element("select", some(element("optgroup", some(element("option", fc.constant("x"))))), false).map(
          (one) => `<div>${one}</div>`,
        ),
      ),
    ),
  }));
  fc.assert(
    fc.property(flow, fc.nat(), (body, pick) => {
      const page = `<!doctype html><main>${body}</main>`;
      const elements = elementsOf(parse(page, { sourceCodeLocationInfo: true }));
      const [source, expected] = marked(page, elements[pick % elements.length]);
      expect(fill(source, { v: "V" })).toBe(expected);
    }),
    { seed: 8, numRuns: 300 },
  );
});

it("changes nothing else in a large page made of real ones", () => {
  const apps = join(ROOT, "node_modules/playwright-core/lib/vite");
  const read = (ending) =>
    readdirSync(apps, { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => readFileSync(join(apps, name), "utf8"));
  const page = [...read(".html"), ...read(".svg"), ...read(".css").map((sheet) => `<style>${sheet}</style>`)].join("");
  expect(page.length).toBeGreaterThan(100_000);
  expect(fill(page, {})).toBe(page);
  const elements = elementsOf(parse(page, { sourceCodeLocationInfo: true })).filter(
    ({ tagName, sourceCodeLocation }) => sourceCodeLocation.endTag && !/script|style|body|html|head/.test(tagName),
  );
  for (const share of [0.1, 0.5, 0.9]) {
    const [source, expected] = marked(page, elements[Math.floor(elements.length * share)]);
    expect(fill(source, { v: "V" })).toBe(expected);
  }
});
