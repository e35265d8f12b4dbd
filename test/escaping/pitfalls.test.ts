// Ordinary inputs that other engines have mangled.
import { render } from "lectern";
import { expect, it } from "vitest";
import { renderEveryWay, textOf } from "./judge.js";

const SUBSTITUTION = ["<script>f(`a//$", "{u}`)</script>"].join("");

it.each([
  ['<a href="<<u>>">x</a>', { u: "/p?a=1+2" }, '<a href="/p?a=1+2">x</a>'],
  ['<a href="<<u>>">x</a>', { u: "tel:555-0100" }, '<a href="tel:555-0100">x</a>'],
  ['<a href="<<u>>">x</a>', { u: "myapp://open" }, '<a href="myapp://open">x</a>'],
  ['<img src="<<u>>">', { u: "data:image/gif;base64,R0lGODlh" }, '<img src="data:image/gif;base64,R0lGODlh">'],
  ['<!--[if mso]><a href="<<u>>">x</a><![endif]-->', { u: "/a" }, '<!--[if mso]><a href="/a">x</a><![endif]-->'],
  ['<div data-url-ish="<<j>>">', { j: '{"a":1}' }, '<div data-url-ish="{&quot;a&quot;:1}">'],
  [
    '<p style="color: <<c>>; width: <<w>>">',
    { c: "#666", w: "calc(100% - 2px)" },
    '<p style="color: #666; width: calc(100% - 2px)">',
  ],
  ['<input draggable="<<f>>" disabled="<<f>>">', { f: false }, '<input draggable="false">'],
  ["<option <<#selected?>>selected<</selected?>>>", { selected: true }, "<option selected>"],
  ["<option <<#selected?>>selected<</selected?>>>", { selected: false }, "<option >"],
])("%s with %j", async (source, values, page) => {
  for (const result of await renderEveryWay(source, values)) expect(result).toEqual({ page, refused: [] });
});

it("gives a string in JSON-LD back through JSON.parse", () => {
  const n = 'A "B" </script>';
  const page = render('<script type="application/ld+json">{"n":"<<n>>"}</script>', { n });
  expect(JSON.parse(textOf("script")(page))).toEqual({ n });
});

it.each([
  SUBSTITUTION,
  '<?xml version="1.0" encoding="UTF-8"?>',
  "<![CDATA[ a < b ]]>",
  "<svg><![CDATA[ <script> ]]></svg>",
  '<svg viewBox="0 0 1 1"/>',
  '<button @click="n++">',
])("leaves %s unchanged, and knows that text follows", async (markup) => {
  for (const { page } of await renderEveryWay(`${markup}<<v>>`, { v: "<" })) expect(page).toBe(`${markup}&lt;`);
});
