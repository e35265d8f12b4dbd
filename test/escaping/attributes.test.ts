import { attrs, html, raw, render, tag } from "lectern";
import { describe, expect, it } from "vitest";
import { attempt, attributeOf, renderEveryWay } from "./judge.js";

const halves = { a: "java", b: "script:f()", on: true, off: false, parts: ["java", "script:f()"] };
const nested = { ...halves, o: halves, wrap: () => (inner) => html`java${inner(halves)}` };

describe("a URL made of several parts", () => {
  it.each([
    "<<a>><<b>>",
    "java<<b>>",
    "<<a>>script:f()",
    "&#106;ava<<b>>",
    "<<a>>&Tab;script&colon;f()",
    " <<a>>\n<<b>>",
    "<<*parts>><<part>><</parts>>",
    "<<o:a>><<o:b>>",
    "<<@o>><<a>><</o>><<b>>",
    "<<@wrap>><<b>><</wrap>>",
    "<<#wrap:on?>><<b>><</wrap:on?>>",
    "<<#on?>><<a>><</on?>><<b>>",
    "<<#on?>>java<</on?>><<b>>",
    "<<#off?>>/<</off?>><<a>><<b>>",
    "<<#on?>><<a>><<b>><<else>>#<</on?>>",
    "<<#off?>>#<<else>><<^off?>>java<<b>><</off?>><</off?>>",
    "<<#on?>><<*parts>><<part>><</parts>><</on?>>",
  ])("is judged whole: %s", async (value) => {
    for (const quote of /\s/.test(value) ? ['"'] : ['"', "'", ""]) {
      for (const { page, refused } of await renderEveryWay(`<a href=${quote}${value}${quote} id=x></a>`, nested)) {
        expect(page).toBe(`<a href=${quote}about:invalid${quote} id=x></a>`);
        expect(refused).toHaveLength(1);
      }
    }
  });

  it("keeps a branch that the author wrote in full, and still checks the other", () => {
    const source = '<a href="<<#off?>>javascript:void(0)<<else>><<u>><</off?>>">';
    expect(attempt(source, { off: true, u: "/a" })).toEqual({ page: '<a href="javascript:void(0)">', refused: [] });
    expect(attempt(source, { off: false, u: "/a" }).page).toBe('<a href="/a">');
    expect(attempt(source, { off: false, u: "javascript:f()" }).page).toBe('<a href="about:invalid">');
  });

  it("needs no check once the template has settled the scheme", () => {
    expect(attempt('<a href="/wiki/<<a>><<b>>">', halves)).toEqual({
      page: '<a href="/wiki/javascript:f()">',
      refused: [],
    });
  });
});

describe("schemes", () => {
  it.each([
    ["a", "href", "\x01 JaVa\tScript:f()"],
    ["a", "href", "vbscript:f()"],
    ["a", "href", "data:image/svg+xml,<svg/>"],
    ["a", "ping", "/a javascript:f()"],
    ["img", "src", "data:text/html,x"],
    ["img", "srcset", "a.png 1x,javascript:f() 2x"],
    ["iframe", "src", "data:image/svg+xml,<svg/>"],
    ["embed", "src", "data:image/svg+xml,<svg/>"],
    ["base", "href", "javascript:f()//"],
    ["animate", "values", "/a; javascript:f()"],
  ])("<%s %s> refuses %j", (element, name, u) => {
    const page = `<${element} ${name}="about:invalid">`;
    expect(attempt(`<${element} ${name}="<<u>>">`, { u })).toEqual({ page, refused: [u] });
    expect(attempt(`<${element} <<all>>>`, { all: attrs({ [name]: u }) })).toEqual({ page, refused: [u] });
  });

  it.each(["0;url=javascript:f()", "1.5, URL = 'data:text/html,x'", "0 javascript:f()"])(
    "a refresh refuses %s",
    (u) => {
      expect(attempt('<meta http-equiv="refresh" content="<<u>>">', { u }).refused).toEqual([u]);
      expect(attempt('<meta content="<<u>>" http-equiv="<<kind>>">', { u, kind: "refresh" }).refused).toEqual([u]);
    },
  );

  it("does not take a description for a refresh", () => {
    const values = { all: attrs({ name: "description" }), v: "JavaScript: a guide" };
    expect(attempt('<meta <<all>> content="<<v>>">', values).refused).toEqual([]);
    expect(render('<meta name="a" content="Q&A=<<v>>">', values)).toBe(
      '<meta name="a" content="Q&A=JavaScript: a guide">',
    );
  });

  it("does not guess from names", () => {
    expect(attempt('<p data-href="<<u>>" src="<<u>>">', { u: "data: none" }).refused).toEqual([]);
  });
});

it.each([
  ["/s?q=<<v>>", "/s?q=a%26b%20%C3%A9"],
  ["/s?<<v>>", "/s?a&b é"],
  ["/s?f[<<v>>]=1", "/s?f[a%26b%20%C3%A9]=1"],
  ["/s?q=1#<<v>>", "/s?q=1#a&b é"],
  ["/#/s?q=<<v>>", "/#/s?q=a%26b%20%C3%A9"],
  ["/<<v>>", "/a&b é"],
  ["<<base>>&q=<<v>>", "/s?n=1&q=a%26b%20%C3%A9"],
  ["mailto:a@example.com?subject=<<v>>", "mailto:a@example.com?subject=a%26b%20%C3%A9"],
])("percent-encodes only the names and values of a query: %s", (href, expected) => {
  expect(attributeOf("a", "href")(render(`<a href="${href}">`, { v: "a&b é", base: "/s?n=1" }))).toBe(expected);
});

describe("a bare & in a URL", () => {
  const read = (href, v) => attributeOf("a", "href")(render(`<a href="${href}">`, { v, on: true }));

  it.each([
    "/s?p=2&<<v>>",
    "/s?p=2&<<v>>=1",
    "?p=2&<<v>>[]=1",
    "/s?p=2&x<<v>>",
    "s&<<v>>=1",
    "/s?<<#on?>>p=2&<</on?>><<v>>",
  ])("means what &amp; does in %s", (href) => {
    for (const v of ["a=b&c d", "copy", "reg&a=1", "amp;", "#38;", "frac12", "Eacute", "debug", ""]) {
      expect(read(href, v)).toBe(read(href.replace("&", "&amp;"), v));
    }
  });

  it("leaves a whole query as it is, and encodes a name", () => {
    expect(render('<a href="/s?p=2&<<v>>">', { v: "a=b&c=d" })).toBe('<a href="/s?p=2&a=b&amp;c=d">');
    expect(render('<a href="/s?p=2&<<v>>=1">', { v: "a=b" })).toBe('<a href="/s?p=2&a%3Db=1">');
  });
});

describe("a data: URL", () => {
  const csv = "data:text/csv;charset=utf-8,a%2Cb";
  const FILES = [
    '<a download href="<<u>>">',
    '<a href="<<u>>" DOWNLOAD>',
    '<a href=<<u>> class="<<none>>" download="<<none>>.csv">',
    '<a download="<<none>>.csv" id="<<none>>" href="<<none>><<u>>">',
    '<area download href="<<#on?>><<u>><<else>>javascript:void(0)<</on?>>">',
    '<video src="<<u>>">',
    '<track src="<<u>>">',
  ];

  it.each(FILES)("passes in %s only if its type runs nothing", (source) => {
    const types = ["", "text/json", "application/pdf", "application/geo+json", "application/epub+zip", "image/png"];
    for (const u of [csv, ...types.map((type) => `data:${type};base64,AA`)]) {
      expect(attempt(source, { u, none: "", on: true })).toEqual({ page: expect.stringContaining(u), refused: [] });
    }
    for (const type of ["text/html", "image/svg+xml", "image/a+xml", "text/xml", "text/javascript", "text/csvx"]) {
      expect(attempt(source, { u: `data:${type},x`, none: "", on: true }).refused).toEqual([`data:${type},x`]);
    }
    expect(attempt(source, { u: "javascript:f()", none: "", on: true }).page).toContain("about:invalid");
  });

  it.each([
    '<a href="<<u>>"><a download>',
    '<a download></a><a href="<<u>>" title="download">',
    '<a download hx-get="<<u>>">',
    '<script download src="<<u>>"></script>',
    '<iframe src="<<u>>"></iframe>',
  ])("is rejected in %s", (source) => expect(attempt(source, { u: csv }).refused).toEqual([csv]));

  it("passes in a download link that tag builds, and with any type from raw", () => {
    expect(`${tag("a", { href: csv, download: true })}`).toBe(`<a href="${csv}" download></a>`);
    expect(attempt("<a <<all>>>", { all: attrs({ href: csv, download: false }) }).refused).toEqual([csv]);
    expect(attempt('<a download href="<<u>>">', { u: raw("data:text/html,x") }).refused).toEqual([]);
  });
});

describe("a name that starts with on", () => {
  it.each(["online-status", "onlineStatus", "onboarding-step", "only-icons", "one-time", "on_sale", "ontology"])(
    "is text in %s",
    (name) => {
      expect(render(`<x-a ${name}="<<v>>">`, { v: "away" })).toBe(`<x-a ${name}="away">`);
      expect(attempt("<x-a <<v>>>", { v: attrs({ [name]: "away" }) }).page).toBe(`<x-a ${name}="away">`);
      expect(attempt("<x-a <<v>>>", { v: name }).page).toBe(`<x-a ${name}>`);
    },
  );

  it.each(["onclick", "ononline", "onended", "onerror", "oncellchange", "onSomethingNew", "on:click"])(
    "is a handler in %s",
    (name) => {
      expect(render(`<x-a ${name}="<<v>>">`, { v: "f()" })).toBe(`<x-a ${name}="&quot;f()&quot;">`);
      expect(attempt("<x-a <<v>>>", { v: name }).refused).toEqual([name]);
    },
  );
});

describe("a boolean attribute", () => {
  it.each([
    ['<input disabled="<<v>>" id=x>', false, "<input id=x>"],
    ['<input disabled="<<v>>" id=x>', null, "<input id=x>"],
    ['<input disabled="<<v>>">', true, '<input disabled="true">'],
    ['<input disabled="<<v>>">', "", '<input disabled="">'],
    ["<input\n  CHECKED = <<v>>\n  id=x>", false, "<input\n  id=x>"],
    ["<input checked='<<v>>' required='<<v>>'>", false, "<input>"],
    ['<input a checked="<<v>>"b>', false, "<input a b>"],
    ['<input a=1 checked="<<v>>"/>', false, "<input a=1 />"],
    ['<input checked="<<o:v>>">', false, "<input>"],
    ['<input <<#on?>>checked="<<v>>"<</on?>>>', false, "<input >"],
    ['<p hidden="x<<v>>">', false, '<p hidden="xfalse">'],
  ])("%j with %j", async (source, v, page) => {
    for (const result of await renderEveryWay(source, { v, o: { v }, on: true })) expect(result.page).toBe(page);
  });
});

it("quotes an unquoted attribute only when it must", () => {
  const pages = ["a/b", "", null, "a b", "a=b"].map((v) => render("<p id=<<v>> x>", { v }));
  expect(pages).toEqual(["<p id=a/b x>", '<p id="" x>', '<p id="" x>', '<p id="a b" x>', '<p id="a=b" x>']);
});

describe("between attributes", () => {
  it.each([
    ["required", "<input required>"],
    [["required", null, "data-x"], "<input required data-x>"],
    [null, "<input >"],
    [false, "<input >"],
    [attrs({ id: "a" }), '<input id="a">'],
    [raw('onclick="f()"'), '<input onclick="f()">'],
  ])("prints %j", (v, page) => {
    expect(attempt("<input <<v>>>", { v })).toEqual({ page, refused: [] });
  });

  it.each(["onclick", "a=b", "a b", "style", "x-init", "@click", "type"])("refuses %s", (v) => {
    expect(attempt("<input <<v>>>", { v })).toEqual({ page: "<input >", refused: [v] });
  });

  it("adds the space that the template left out", () => {
    expect(render('<input id="a"<<v>><<v>>>', { v: "required" })).toBe('<input id="a" required required>');
  });
});
