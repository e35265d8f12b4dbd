// What each kind of value becomes in each kind of place.
import { attrs, html, json, Presenter, raw, render } from "lectern";
import { describe, expect, it } from "vitest";
import { attempt, attributeOf, evaluate, renderEveryWay, textOf } from "./judge.js";

async function expectPage(source, v, page) {
  for (const result of await renderEveryWay(source, { v })) expect(result).toEqual({ page, refused: [] });
}

describe("Html", () => {
  it.each([
    ["<p><<v>></p>", '<p><b title="x">A &amp; "B"</b></p>'],
    ['<p title="<<v>>">', '<p title="A &amp; &quot;B&quot;">'],
    ["<p title=<<v>>>", '<p title="A &amp; &quot;B&quot;">'],
    ["<title><<v>></title>", "<title>A &amp; &quot;B&quot;</title>"],
    ["<textarea><<v>></textarea>", "<textarea>A &amp; &quot;B&quot;</textarea>"],
    ["<!-- <<v>> -->", "<!-- A &amp; &quot;B&quot; -->"],
    ['<a href="?q=<<v>>">', '<a href="?q=A%20%26%20%22B%22">'],
    ["<script>f(<<v>>)</script>", '<script>f("A \\u0026 \\"B\\"")</script>'],
  ])("in %s", (source, page) => expectPage(source, html`<b title="x">A &amp; "B"</b>`, page));

  it.each([
    [html`<h2>Tea</h2><p>Hot</p>`, "Tea Hot", "Tea\nHot"],
    [html`Tea<UL><li>a</li><li>b</li></UL>end<hr/>x`, "Tea a b end x", "Tea\na\nb\nend\nx"],
    [html`<table><tr><th>a<td>1<tr><th>b<td>2</table>`, "a 1 b 2", "a 1\nb 2"],
    [html`<p>un<b>believ</b><!-- a -->able</p> <p>a<br></p><p>b</p>`, "unbelievable a\nb", "unbelievable a\nb"],
    [html`a<p-chip>b</p-chip>`, "ab", "ab"],
  ])("keeps the words of %s apart as text", (v, inAttribute, inText) => {
    expect(render('<meta name="a" content="<<v>>">', { v })).toBe(`<meta name="a" content="${inAttribute}">`);
    expect(render("<<v>>", { v }, { format: "text" })).toBe(inText);
  });

  it("is the document of a srcdoc, where a string is its text", () => {
    const read = (v) => attributeOf("iframe", "srcdoc")(render('<iframe srcdoc="<<v>>"></iframe>', { v }));
    expect([read(html`<b>${"<"}</b>`), read("<b>")]).toEqual(["<b>&lt;</b>", "&lt;b&gt;"]);
  });

  it("cannot hide a scheme in references", () => {
    for (const source of ['<a href="<<v>>">', '<a href="<<v>>/">']) {
      expect(attempt(source, { v: html`&#x6a;ava<i></i>script&colon;f()` }).page).toBe('<a href="about:invalid">');
    }
  });

  it("cannot end the script that holds a template", () => {
    const source = '<script type="text/template"><<v>></script>';
    expect(render(source, { v: html`<b><!-- a --></b>` })).toContain("><b><!-- a --></b><");
    for (const v of [html`<script></script>`, raw("<!-- a --><!--")]) {
      expect(attempt(source, { v })).toEqual({ page: '<script type="text/template"></script>', refused: [`${v}`] });
    }
  });
});

describe("raw", () => {
  it.each([
    ["<p><<v>></p>", "<b>&nbsp;", "<p><b>&nbsp;</p>"],
    ["<script><<v>></script>", "if (a < b) f()", "<script>if (a < b) f()</script>"],
    ["<style><<v>></style>", "a > b { top: 0 }", "<style>a > b { top: 0 }</style>"],
    ['<p title="<<v>>">', '"<b>&nbsp;', '<p title="&quot;&lt;b&gt;&nbsp;">'],
    ['<p onclick="<<v>>">', 'a && f("b")', '<p onclick="a &amp;&amp; f(&quot;b&quot;)">'],
    ['<a href="<<v>>">', "javascript:f()", '<a href="javascript:f()">'],
    ['<a href="?q=<<v>>">', "a%20b", '<a href="?q=a%20b">'],
  ])("in %s", (source, markup, page) => expectPage(source, raw(markup), page));

  it("vouches for no URL that it is only a part of", () => {
    expect(attempt('<a href="<<a>><<b>>">', { a: raw("javascript:"), b: "f()" }).page).toBe('<a href="about:invalid">');
  });

  it("takes only a string", () => {
    expect(() => raw(null)).toThrow("The argument of raw must be a string, not null.");
  });
});

describe("parsed JSON", () => {
  const copies = [html`<b>`, raw("<b>"), attrs({ onclick: raw("f()") }), json("<b>")].flatMap((real) => [
    JSON.parse(JSON.stringify({ ...real })),
    JSON.parse(`{"__proto__":${JSON.stringify({ ...real })},"toString":"<b>","Symbol(lectern.html)":true}`),
  ]);

  it.each(copies)("cannot pose as Html, attrs or json: %j", (v) => {
    for (const source of ["<p><<v>>", '<p title="<<v>>">', "<p <<v>>>", '<a href="<<v>>">', "<style><<v>></style>"]) {
      expect(() => render(source, { v })).toThrow("Cannot print an object");
    }
    expect(JSON.parse(textOf("script")(render('<script type="application/json"><<v>></script>', { v })))).toEqual(v);
    expect(attempt("<p <<v>>>", { v: attrs({ onclick: v }) })).toEqual({ page: "<p >", refused: ["onclick"] });
  });

  it("is text after Html has been through it", () => {
    expect(render("<<v>>", JSON.parse(JSON.stringify({ v: html`<b>` })))).toBe("&lt;b&gt;");
  });
});

describe("in a script", () => {
  const run = (code, v) => evaluate(textOf("script")(render(`<script>${code}</script>`, { v })));

  it.each([0, -0, -1.5, Number.NaN, -Infinity, 10n ** 30n, true, null, "", [1, [null]]].map((v) => [v]))(
    "%o is itself",
    (v) => {
      expect(run("f(<<v>>)", v)).toEqual(v);
    },
  );

  it("keeps a minus apart from the template's", () => {
    expect(run("f(1-<<v>>)", -2)).toBe(3);
  });

  it("gives undefined as null, and a date as its ISO text", () => {
    expect([run("f(<<v>>)", undefined), run("f(<<v>>)", new Date(0))]).toEqual([null, "1970-01-01T00:00:00.000Z"]);
  });

  it("keeps __proto__ an ordinary key", () => {
    expect(run("f(Object.keys(<<v>>))", JSON.parse('{"__proto__":{"a":1}}'))).toEqual(["__proto__"]);
  });

  const circle = { items: [] };
  circle.items.push(circle);
  it.each([
    [new Map(), "an instance of Map"],
    [{ a: new Set() }, "an instance of Set"],
    [{ f() {} }, "a function"],
    [[new Presenter({ secret: 1 })], "an instance of Presenter"],
    [circle, "a value that holds itself"],
  ])("what JSON would lose is an error: %o", (v, found) => {
    expect(() => run("f(<<v>>)", v)).toThrow(`Cannot write ${found} as JSON.`);
  });
});

describe("in CSS", () => {
  it.each([
    "red; top: 0",
    "red}",
    "red /* a",
    '"a',
    "calc(1px",
    "1)",
    "expression(f())",
    "url(javascript:f)",
    'url("data:text/html,x")',
    "u\\72l(a)",
    "image-set('javascript:f' 1x)",
    "-webkit-image-set(url(a) 1x, 'data:text/html,x' 2x)",
    "red; top: 0;",
    "a/;",
    '"</style>"',
  ])("a value refuses %s", (v) => {
    expect(attempt("<style>p { color: <<v>> }</style>", { v })).toEqual({
      page: "<style>p { color: unset }</style>",
      refused: [v],
    });
  });

  it.each([
    ["image-set(url(a.png) 1x, url(b.png) 2x)"],
    [`-webkit-image-set("a.avif" type("image/avif"), 'b.png' 2x)`],
    ["cross-fade(url(a.png) 50%, red)"],
    ['url(data:font/woff2;base64,AA==) format("woff2")'],
    ["red;", "red"],
    ["red !important; \n", "red !important"],
  ])("a value passes %s", (v, printed = v) =>
    expectPage("<style>p { a: <<v>> }</style>", v, `<style>p { a: ${printed} }</style>`),
  );

  it.each(['<p style="<<v>>">', '<p style="top: 0; <<v>>">', "<style>:root { <<v>> }</style>"])(
    "%s takes declarations, but no rule",
    (source) => {
      expect(render(source, { v: "--a: 1; --b: 2" })).toBe(source.replace("<<v>>", "--a: 1; --b: 2"));
      expect(attempt(source, { v: "} a { top: 0" }).page).toBe(source.replace("<<v>>", ""));
    },
  );

  it("judges the scheme in url(), in one value or two", () => {
    const values = { v: "javascript:f", a: "java", b: "script:f" };
    expect(attempt('<p style="background: url(<<v>>)">', values).page).toBe(
      '<p style="background: url(about:invalid)">',
    );
    expect(attempt('<p style="background: url(<<a>><<b>>)">', values).refused).toEqual(["script:f"]);
  });
});

it("keeps a line break that starts a <pre> or a <textarea>", async () => {
  await expectPage("<pre><<v>></pre>", "\na", "<pre>\n\na</pre>");
  await expectPage("<textarea>\n<<v>></textarea>", "\na", "<textarea>\n\na</textarea>");
});
