import fc from "fast-check";
import { render, url } from "lectern";
import { expect, it } from "vitest";
import { anyString, attributeOf, SEED } from "../escaping/judge.js";

it.each([
  ["/posts/:id/edit", { id: "a/b c" }, "/posts/a%2Fb%20c/edit"],
  ["/posts/:id.json", { id: 0, page: 2, draft: false }, "/posts/0.json?page=2&draft=false"],
  ["/s", { tag: ["a", "b"], q: "", none: null, empty: [] }, "/s?tag=a&tag=b&q="],
  ["/a%20b?x=%26#top", { y: "&" }, "/a%20b?x=%26&y=%26#top"],
  ["https://example.com:8080/:a/:a", { a: 1 }, "https://example.com:8080/1/1"],
  ["mailto:a@example.com", { subject: "A B" }, "mailto:a@example.com?subject=A%20B"],
  ["", { from: new Date(0) }, "?from=1970-01-01T00%3A00%3A00.000Z"],
  ["/a", undefined, "/a"],
])("%s with %j", (path, values, expected) => {
  expect(url(path, values)).toBe(expected);
});

it("is encoded once, on its own and inside another URL's query", () => {
  const whole = anyString.map((text) => text.replace(/\p{Cs}/gu, ""));
  const property = fc.property(whole, whole, (name, value) => {
    const to = url("/p/:id", { id: `x${value}`, [`k${name}`]: value });
    const read = (source) => new URL(attributeOf("a", "href")(render(source, { to })), "https://example.com");
    const { pathname, searchParams } = read('<a href="<<to>>">');
    expect([decodeURIComponent(pathname.slice(3)), ...searchParams]).toEqual([`x${value}`, [`k${name}`, value]]);
    expect(read('<a href="/login?next=<<to>>">').searchParams.get("next")).toBe(to);
  });
  fc.assert(property, { seed: SEED });
});

it.each([{}, { id: null }, { id: "" }, { id: "." }, { id: ".." }])("does not let %j change the route", (values) => {
  expect(() => url("/posts/:id/edit", values)).toThrow('The path "/posts/:id/edit" needs a value for "id"');
});

it("names what it cannot encode", () => {
  expect(() => url("/", { a: {} })).toThrow(
    '"a" in a URL must be text, a number, a boolean or a valid date, not an object.',
  );
  expect(() => url("/", { a: new Date(Number.NaN) })).toThrow("a valid date");
  expect(() => url("/", new URLSearchParams())).toThrow("The values of url must be a plain object");
  expect(() => url(undefined)).toThrow("The path of url must be a string");
});
