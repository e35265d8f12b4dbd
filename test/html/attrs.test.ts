import fc from "fast-check";
import { attrs, html, json, raw, render, renderAsync } from "lectern";
import { expect, it } from "vitest";
import { anyString, anyText, attempt, attributeOf, find, SEED, structureOf } from "../escaping/judge.js";
import { tick } from "../support/modes.js";

const print = (values, element = "p") => attempt(`<${element} <<all>>>`, { all: attrs(values) });

it.each([
  [{ id: "a", title: `"<&>'`, tabindex: 0, alt: "" }, 'id="a" title="&quot;&lt;&amp;&gt;&#39;" tabindex="0" alt=""'],
  [{ a: null, b: undefined, hidden: false, required: true, download: true }, "required download"],
  [{ draggable: false, "aria-hidden": true, "data-on": false }, 'draggable="false" aria-hidden="true" data-on="false"'],
  [{ class: ["a", null, false, ["b", { c: true, d: 0 }], new Set(["e"])] }, 'class="a b c e"'],
  [{ class: [], style: {} }, ""],
  [{ data: { userId: 1, no: null, tags: ["a"] } }, 'data-user-id="1" data-tags="[&quot;a&quot;]"'],
  [{ aria: { labelledBy: ["a", "b"], expanded: false } }, 'aria-labelledby="a b" aria-expanded="false"'],
  [
    { style: { fontSize: "1em", "--myGap": 0, top: null, WebkitLineClamp: 2 } },
    'style="font-size: 1em; --myGap: 0; -webkit-line-clamp: 2"',
  ],
  [{ style: 'font-family: "A"' }, 'style="font-family: &quot;A&quot;"'],
  [{ href: new URL("https://example.com/?a&b"), rel: ["a", "b"] }, 'href="https://example.com/?a&amp;b" rel="a b"'],
  [{ title: html`<b>A &amp; B</b>`, viewBox: "0 0 1 1" }, 'title="A &amp; B" viewBox="0 0 1 1"'],
  [{ onclick: raw("f(1)"), "x-data": json({ a: 1 }), ":max": 3 }, 'onclick="f(1)" x-data="{&quot;a&quot;:1}" :max="3"'],
  [{ "hx-vals": { a: 1 } }, 'hx-vals="{&quot;a&quot;:1}"'],
  [null, ""],
])("prints %j", (values, printed) => {
  expect(print(values)).toEqual({ page: `<p ${printed}>`, refused: [] });
});

it("knows the element that it stands in", () => {
  const src = "data:image/gif;base64,AA==";
  expect([print({ src }, "img").refused, print({ src }, "iframe").refused]).toEqual([[], [src]]);
  expect(print({ srcset: ["a.png 1x", "b.png 2x"] }, "img").page).toBe('<img srcset="a.png 1x, b.png 2x">');
  expect(print({ srcdoc: "<b>" }, "iframe").page).toBe('<iframe srcdoc="&amp;lt;b&amp;gt;">');
  expect(print({ content: "0;url=javascript:f()", "http-equiv": "refresh" }, "meta").refused).toHaveLength(1);
  expect(print({ name: "description", content: "5 JavaScript: tips" }, "meta").refused).toEqual([]);
});

it.each(["onclick", "ONLOAD", "@click", "x-init", "v-html", "hx-on:click", "a b", "a=b", "a>", ""])(
  "refuses the key %j with a string, and prints the rest",
  (name) => {
    expect(print({ [name]: "f()", id: "a" })).toEqual({ page: '<p id="a">', refused: [name] });
  },
);

it("judges both halves of a declaration", () => {
  expect(print({ style: { color: "red; top: 0", "a;b": 1 } }).refused).toEqual(["red; top: 0", "a;b"]);
});

it("gives one element and no handler for any keys and values", () => {
  const entries = fc.dictionary(anyString, fc.oneof(anyString, fc.boolean()), { maxKeys: 3 });
  const property = fc.property(entries, entries, (values, inner) => {
    const { page } = print({ ...values, data: inner, aria: inner, class: inner, style: inner });
    expect(structureOf(`${page}<hr>`, true, () => false)).toBe(structureOf("<p><hr>"));
    expect(find(page, "p").attrs.filter(({ name, value }) => name.startsWith("on") && value)).toEqual([]);
  });
  fc.assert(property, { seed: SEED });
});

it("gives any text back", () => {
  const property = fc.property(anyText, (title) => attributeOf("p", "title")(print({ title }).page) === title);
  fc.assert(property, { seed: SEED });
});

it("waits for promises, also in lists and in objects of flags", async () => {
  const later = (value) => Promise.resolve(value);
  const all = attrs({
    hidden: later(false),
    href: later("/a"),
    class: ["a", later(null), { b: later(false), c: later(true) }],
    data: later({ n: later(1) }),
    style: { top: later(0), left: later(null) },
  });
  expect(await renderAsync("<a <<all>>>", { all })).toBe('<a href="/a" class="a c" data-n="1" style="top: 0">');
  expect(() => render("<a <<all>>>", { all })).toThrow("renderAsync");
});

it("holds a rejection until a render asks for it", async () => {
  const all = attrs({ class: { a: Promise.reject(new Error("No data")) } });
  await tick();
  await expect(renderAsync("<a <<all>>>", { all })).rejects.toThrow("No data");
});

it.each([["id=a"], [[]], [new Map()]])("takes only a plain object, not %o", (values) => {
  expect(() => attrs(values)).toThrow("Attributes must be a plain object");
});

it("cannot be printed anywhere else", () => {
  expect(() => render("<p><<all>></p>", { all: attrs({ id: "a" }) })).toThrow("can be used only between attributes");
});
