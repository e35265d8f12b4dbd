import fc from "fast-check";
import { html, raw, renderAsync, tag } from "lectern";
import { expect, it } from "vitest";
import { anyText, attempt, SEED, textOf } from "../escaping/judge.js";

it("builds nested markup", () => {
  const items = ["<", 0].map((item) => tag("li", null, item));
  expect(`${tag("ul", { class: ["a", { b: true }] }, items, false, null, html`<li>${"&"}</li>`)}`).toBe(
    '<ul class="a b"><li>&lt;</li><li>0</li><li>&amp;</li></ul>',
  );
});

it("ends every element but the void ones", () => {
  expect([tag("BR"), tag("my-element"), tag("linearGradient")].join("")).toBe(
    "<BR><my-element></my-element><linearGradient></linearGradient>",
  );
  expect(() => tag("input", null, "a")).toThrow("<input> cannot have content.");
});

it.each(["p", "pre", "textarea", "title"])("gives any text back from <%s>", (name) => {
  const property = fc.property(anyText, anyText, (a, b) => textOf(name)(`${tag(name, null, a, b)}`) === a + b);
  fc.assert(property, {
    seed: SEED,
    examples: [
      ["\n", "a"],
      ["", "\na"],
    ],
  });
});

it("turns Html into text where no element can stand", () => {
  expect(`${tag("textarea", null, html`</textarea><b>a</b>`)}`).toBe("<textarea>a</textarea>");
});

it.each(["script", "style"])("takes the content of <%s> only from raw()", (name) => {
  expect(`${tag(name, null, raw("a > b"))}`).toBe(`<${name}>a > b</${name}>`);
  expect(attempt("<<v>>", { v: tag(name, null, "f()") })).toEqual({ page: `<${name}></${name}>`, refused: ["f()"] });
});

it.each([[[1, [2], null]], [{ a: "</script>" }], [false], [null], [[]]])(
  "writes %j whole into a JSON script",
  (data) => {
    expect(JSON.parse(textOf("script")(`${tag("script", { type: "application/ld+json" }, data)}`))).toEqual(data);
  },
);

it("takes one value for a JSON script", () => {
  expect(() => tag("script", { type: "importmap" }, 1, 2)).toThrow("must be one value, not 2 values.");
});

it.each(["", "a b", "a>", "1a", "!--", "plaintext", null])("refuses the name %j", (name) => {
  expect(() => tag(name)).toThrow("The first argument of tag must be an element's name");
});

it("says so when a child stands in place of the attributes", () => {
  expect(() => tag("p", "text")).toThrow("Attributes must be a plain object, not a string.");
});

it("waits for promises among its attributes and children", async () => {
  const v = tag("a", { href: Promise.resolve("/a") }, Promise.resolve(tag("b")), Promise.resolve(false));
  expect(await renderAsync("<<v>>", { v })).toBe('<a href="/a"><b></b></a>');
});
