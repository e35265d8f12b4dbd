// The places of the html tag are tested with those of templates, in test/escaping.
import { attrs, html, raw, render, renderAsync } from "lectern";
import { expect, it } from "vitest";
import { tick } from "../support/modes.js";

it("nests, and prints lists and scalars as a template does", () => {
  const items = ["<", 0, null, false, 1n].map((item) => html`<li>${item}</li>`);
  expect(`${html`<ul>${items}${new Set(["&"])}</ul>`}`).toBe(
    "<ul><li>&lt;</li><li>0</li><li></li><li>false</li><li>1</li>&amp;</ul>",
  );
});

it("escapes the values of each call, though the call site is worked out once", () => {
  const link = (to) => `${html`<a href="/s?q=${to}" ${attrs({ id: to })}>${to}</a>`}`;
  expect(["a", "&"].map(link)).toEqual(['<a href="/s?q=a" id="a">a</a>', '<a href="/s?q=%26" id="&amp;">&amp;</a>']);
});

it("takes no tags from its text or its values", () => {
  expect(render("<<v>>", { v: html`<!-- <<a>> --> ${"{{a}}"}` })).toBe("<!-- <<a>> --> {{a}}");
});

it("keeps a backslash that JavaScript cannot read as an escape", () => {
  expect(`${html`C:\users ${1}`}`).toBe("C:\\users 1");
});

it("is its markup in JSON", () => {
  expect(JSON.stringify({ a: html`<b>${"<"}</b>` })).toBe('{"a":"<b>&lt;</b>"}');
});

it("is plain text in the text format", () => {
  const v = html`<p>A&nbsp;&hellip;<br>${"<b>"}<script>f()</script></p>`;
  expect(render("<<v>>", { v }, { format: "text" })).toBe("A\u00a0…\n<b>");
});

it.each([
  ["<!DOCTYPE html><style-guide title=it's>a</style-guide><br-x>b", "ab"],
  [`<a title="1 > 0" id='>'>a < b</a><!-- <b> -->`, "a < b"],
  ["a<script>f()", "a"],
])("takes the text of %s", (markup, text) => {
  expect(render("<<v>>", { v: html`${raw(markup)}` }, { format: "text" })).toBe(text);
});

it.each([["<b>"], [["<b>"]], [JSON.parse('{"0":"<b>","length":1,"raw":["<b>"]}')], [undefined]])(
  "cannot be called with %j",
  (strings) => {
    expect(() => html(strings)).toThrow("What follows html must be a template literal");
  },
);

it("fails at once for a value that cannot be printed", () => {
  expect(() => html`${{}}`).toThrow("Cannot print an object");
  expect(() => html`${() => 1}`).toThrow("Cannot print a function");
});

it("leaves promises to renderAsync", async () => {
  const v = html`<b>${[Promise.resolve(html`<i>${Promise.resolve("<")}</i>`)]}</b>`;
  expect(await renderAsync('<<v>><p title="<<v>>">', { v })).toBe('<b><i>&lt;</i></b><p title="&lt;">');
  expect(() => render("<<v>>", { v })).toThrow("renderAsync");
  expect(() => `${v}`).toThrow("renderAsync");
});

it("holds a rejection until a render asks for it", async () => {
  const v = html`${Promise.reject(new Error("No data"))}`;
  await tick();
  await expect(renderAsync("<<v>>", { v })).rejects.toThrow("No data");
});

it("prints the items of a generator each time it is printed", () => {
  const v = html`<b>${["a", "<"].values()}</b>`;
  expect(render("<<v>><<v>>", { v })).toBe("<b>a&lt;</b><b>a&lt;</b>");
});
