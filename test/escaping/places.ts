// Every kind of place where a tag can stand, with the values that are honest there and how to read them back.
import fc from "fast-check";
import { parse } from "parse5";
import { anyString, anyText, attributeOf, elementsOf, evaluate, find, textOf } from "./judge.js";

const word = fc.stringMatching(/^[a-z][a-z0-9]{0,8}$/).map((name) => `k${name}`);
const data = fc.oneof(
  anyString,
  fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value))),
  fc.dictionary(anyString, anyString, { maxKeys: 2, noNullPrototype: true }),
);
const link = fc.oneof(
  fc.webUrl({ withQueryParameters: true, withFragments: true }),
  anyText.map((path) => `/${path}`),
  fc.constantFrom("", "tel:+1-555-0100", "mailto:a@example.com?subject=A%20B", "myapp://open", "data.csv", "#top"),
);
const image = fc.oneof(link, fc.constant("data:image/gif;base64,R0lGODlh"));
const cssValue = fc.constantFrom(
  ...["#666", "1.5em", "-2px", "50%", "16 / 9", "red !important", "rgb(0 0 0 / 50%)", "calc((100% - 2px) * 2)"],
  ...[
    "var(--gap, 4px)",
    `"Helvetica Neue", 'Fira Sans', serif`,
    "ヒラギノ角ゴ",
    `"a b" "c d"`,
    "[full] minmax(0, 1fr)",
  ],
  ...["url(/a.png?w=1&h=2)", 'url("https://example.com/a b.png") no-repeat', "url(data:image/png;base64,AA==)"],
  ...["linear-gradient(to right, #fff 0%, oklch(70% 0.1 200))", "translateX(-50%) rotate(3deg)"],
);

const pipe = (first, second) => (page) => second(first(page));
const between = (before, after) => (text) =>
  text.startsWith(before) && text.endsWith(after) ? text.slice(before.length, text.length - after.length) : { text };
const unescapeCss = (css) => css.replace(/\\([\da-f]+) /g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
const parameter = (name) => (href) => new URL(href, "https://example.com").searchParams.get(name);
const comment = (page) => parse(page).childNodes[0].data;

/** Whether a browser would run the URL, or take a document from it. */
const runs = (href) => URL.canParse(href) && /^(javascript|vbscript|data):$/.test(new URL(href).protocol);
const isLink = (href) => !runs(href);
const isImage = (href) => !runs(href) || /^data:image\//i.test(new URL(href).href);

/** The brackets and separators of some CSS, outside its strings, comments, URLs and parentheses. */
function skeleton(css) {
  const opaque =
    /\\[\s\S]|\/\*[\s\S]*?\*\/|url\((?:\\[\s\S]|[^"'()\\])*\)|"(?:\\[\s\S]|[^"\\\n\r\f])*"|'(?:\\[\s\S]|[^'\\\n\r\f])*'/gi;
  let marks = css
    .replace(opaque, "")
    .replace(/\/\*/g, "@")
    .replace(/[^{}();"'@]/g, "");
  while (marks.includes("()")) marks = marks.replace("()", "");
  return marks;
}

const text = (source, read, honest = anyText) => ({ source, read, honest });
const url = (source, read, honest = link, safe = isLink) => ({ source, read, honest, holds: pipe(read, safe) });
/** In code, even a hostile string must read back. */
const code = (source, read, honest = data) => ({
  source,
  read,
  honest,
  holds: (page, value) => read(page) === value,
});
const css = (source, sheet, marks, read, honest = cssValue) => ({
  source,
  read: pipe(sheet, read),
  honest,
  holds: (page) => skeleton(sheet(page)) === marks,
});

const href = attributeOf("a", "href");
const title = attributeOf("a", "title");
const style = attributeOf("p", "style");
const script = pipe(textOf("script"), evaluate);
const scriptJson = pipe(textOf("script"), JSON.parse);
const handler = (name) => pipe(attributeOf("a", name), evaluate);
const srcdoc = attributeOf("iframe", "srcdoc");
const refresh = pipe(attributeOf("meta", "content"), (content) => content.replace(/^0; url=/, ""));
const srcset = attributeOf("img", "srcset");

/** `v` is the value. `a` and `b` are its halves, `parts` its characters, and `o` a context that holds it. */
export const PLACES = [
  text("<p><<v>></p>", textOf("p")),
  text("<p><<a>><<b>></p>", textOf("p")),
  text("<pre><<v>></pre>", textOf("pre")),
  text("<title><<v>></title>", textOf("title")),
  text("<textarea><<v>></textarea>", textOf("textarea")),
  text("<select><option><<v>></option></select>", textOf("option")),
  text("<noscript><p><<v>></p></noscript>", textOf("p")),
  text('<noscript><a title="<<v>>"></a></noscript>', title),
  text("<template><p><<v>></p></template>", textOf("p")),
  text("<iframe><<v>></iframe>", textOf("iframe"), word),
  text("<xmp><<v>></xmp>", textOf("xmp"), word),

  text("<!--<<v>>-->", comment, word),
  text("<!--<<a>><<b>>-->", comment, word),
  text("<!-- <<v>>> -->", pipe(comment, between(" ", "> ")), word),
  text("<!-- <<a>><<b>>-> -->", pipe(comment, between(" ", "-> ")), word),
  text("<!-- <<v>>!> -->", pipe(comment, between(" ", "!> ")), word),
  text('<?xml version="<<v>>"?>', pipe(comment, between('?xml version="', '"?')), word),
  text("<![CDATA[<<v>>]]>", pipe(comment, between("[CDATA[", "]]")), word),

  text('<a title="<<v>>" id=x></a>', title),
  text("<a title='<<v>>' id=x></a>", title),
  text("<a title=<<v>> id=x></a>", title),
  text("<a title = <<a>><<b>>></a>", title),
  text("<a title=x<<v>>y id=x></a>", pipe(title, between("x", "y"))),
  text("<a title=<<*parts>><<part>><</parts>> id=x></a>", title),
  text("<a <<#yes?>>title=<<v>><</yes?>> id=x></a>", title),
  text("<a title=<<o:v>> id=x></a>", title),
  text('<p hidden="<<v>>" id=x></p>', attributeOf("p", "hidden")),
  text("<p hidden=<<v>> id=x></p>", attributeOf("p", "hidden")),
  text(
    '<meta name="description" content="Why? Because x=<<v>>">',
    pipe(attributeOf("meta", "content"), between("Why? Because x=", "")),
  ),
  text('<meta content="<<v>>" name="description">', attributeOf("meta", "content")),

  url('<a href="<<v>>"></a>', href),
  url("<A HREF=<<v>>></A>", href),
  url('<a href="<<a>><<b>>"></a>', href),
  url(
    '<a href=" <<v>>"></a>',
    pipe(href, (value) => value.slice(1)),
  ),
  url('<a href="<<*parts>><<part>><</parts>>"></a>', href),
  url('<a href="<<#yes?>><<a>><</yes?>><<^no?>><<b>><</no?>>"></a>', href),
  url('<a href="<<#no?>>/<</no?>><<v>>"></a>', href),
  url('<a href="<<o:v>>"></a>', href),
  url('<a href="<<@o>><<v>><</o>>"></a>', href),
  url('<a href="<<@wrap>><<v>><</wrap>>"></a>', href),
  url('<a hx-get="<<v>>"></a>', attributeOf("a", "hx-get")),
  url('<form action="<<v>>"></form>', attributeOf("form", "action")),
  url('<button formaction="<<v>>"></button>', attributeOf("button", "formaction")),
  url('<iframe src="<<v>>"></iframe>', attributeOf("iframe", "src")),
  url('<object data="<<v>>"></object>', attributeOf("object", "data")),
  url('<script src="<<v>>"></script>', attributeOf("script", "src")),
  url('<img src="<<v>>">', attributeOf("img", "src"), image, isImage),
  url('<meta http-equiv="refresh" content="0; url=<<v>>">', refresh),
  url('<meta content="0; url=<<a>><<b>>" http-equiv=Refresh>', refresh),
  url('<img srcset="<<v>>">', srcset, fc.constantFrom("a.png 1x, b.png 2x", "/w_1,h_2/a.png 100w"), isImage),
  {
    ...text(
      '<img srcset="<<v>> 1x, b.png 2x">',
      pipe(srcset, between("", " 1x, b.png 2x")),
      fc.webUrl().map((base) => `${base}/a.png`),
    ),
    holds: (page) => srcset(page) === "about:invalid" || srcset(page).split(/[ \t\n\f\r]/).length === 4,
  },

  text('<a href="/s?q=<<v>>&amp;n=1"></a>', pipe(href, parameter("q"))),
  text('<a href="/s?n=1&q=<<a>><<b>>#top"></a>', pipe(href, parameter("q"))),
  text("<a href=/s?q=<<v>>></a>", pipe(href, parameter("q"))),
  text('<a href="/s<<#yes?>>?q=<<v>><</yes?>>"></a>', pipe(href, parameter("q"))),
  text(
    '<a href="/s?<<v>>=1"></a>',
    pipe(href, (value) => [...new URLSearchParams(value.slice(2)).keys()].join()),
  ),

  text('<iframe srcdoc="<p><<v>></p>"></iframe>', pipe(srcdoc, textOf("p"))),
  text(`<iframe srcdoc="<a title='<<v>>'></a>"></iframe>`, pipe(srcdoc, title)),
  text('<iframe srcdoc="&lt;a title=&quot;<<v>>&quot;&gt;"></iframe>', pipe(srcdoc, title)),

  text("<svg><text><<v>></text></svg>", textOf("text")),
  text("<svg><title><<v>></title></svg>", textOf("title")),
  text("<svg><text><![CDATA[<<a>><<b>>]]></text></svg>", textOf("text")),
  text("<svg><text><![CDATA[]<<v>>]>]]></text></svg>", pipe(textOf("text"), between("]", "]>"))),
  text("<svg><foreignObject><textarea><<v>></textarea></foreignObject></svg>", textOf("textarea")),
  text("<math><mi><<v>></mi></math>", textOf("mi")),
  text('<svg><rect width="1"<<#yes?>> x="<<v>>"<</yes?>>/></svg>', attributeOf("rect", "x")),
  text("<svg><style><!-- a --></style><script/><text><<v>></text></svg>", textOf("text")),
  url('<math><svg></svg><title><a href="<<v>>"></a></title></math>', href),
  url('<svg><textarea></textarea><title><a href="<<v>>"></a></title></svg>', href),
  url('<svg><a xlink:href="<<v>>"></a></svg>', href),
  url('<svg><title><a href="<<v>>"></a></title></svg>', href),
  url('<svg><a><set attributeName="href" to="<<v>>"/></a></svg>', attributeOf("set", "to"), fc.webUrl()),
  url('<math><mi href="<<v>>"></mi></math>', attributeOf("mi", "href")),
  code("<svg><script>f(<<v>>)</script></svg>", script),
  code('<svg><script><![CDATA[ 1 < 2 && f("<<v>>") ]]></script></svg>', script, anyString),
  code("<svg><p></p><script>f(<<v>>)</script>", script),
  code('<math><annotation-xml encoding="text/html"><script>f(<<v>>)</script></annotation-xml></math>', script),

  code("<script>f(<<v>>)</script>", script),
  code('<script>f("<<v>>")</script>', script, anyString),
  code("<script>f('<<a>><<b>>')</script>", script, anyString),
  code("<script>f(`<<a>><<b>>`)</script>", script, anyString),
  code("<script>f(`$<<v>>`.slice(1))</script>", script, anyString),
  code(["<script>f(`$", "{<<v>>}`)</script>"].join(""), script, anyString),
  code(`<script>/["'/]/.test(4 / 2); // it's\n/* " */ if (1) /'/.test(""); f(<<v>>)</script>`, script),
  code("<script><!--\nf(<<v>>)\n//--></script>", script),
  code('<script>f([<<*parts>>"<<part>>",<</parts>>].join(""))</script>', script, anyString),
  code('<script type="module">f(<<v>>)</script>', script),
  code('<script type=" Text/JavaScript; charset=utf-8">f(<<v>>)</script>', script),
  code('<script type="application/json"><<v>></script>', scriptJson),
  code('<script type="application/ld+json">"<<v>>"</script>', scriptJson, anyString),
  code(
    '<script type="importmap">{"imports":<<v>>}</script>',
    pipe(scriptJson, ({ imports }) => imports),
  ),
  text('<script type="text/template"><p><<v>></p></script>', pipe(textOf("script"), textOf("p"))),
  text('<script type="text/x-template"><a title=<<v>>></a></script>', pipe(textOf("script"), title)),
  url('<script type="text/html"><a href="<<a>><<b>>"></a></script>', pipe(textOf("script"), href)),

  code('<a onclick="f(<<v>>)"></a>', handler("onclick")),
  code(`<a onclick="f('<<v>>')"></a>`, handler("onclick"), anyString),
  code('<a onclick="f(&quot;<<v>>&quot;)"></a>', handler("onclick"), anyString),
  code("<a onclick=f(<<v>>)></a>", handler("onclick")),
  ...[
    "hx-on:click",
    "hx-on::after-request",
    "data-hx-on-click",
    "x-data",
    "x-on:click.prevent",
    "@click",
    ":title",
    "v-if",
  ].map((name) => code(`<a ${name}="f(<<v>>)"></a>`, handler(name))),
  code(
    `<a hx-vals='{"n": <<v>>}'></a>`,
    pipe(attributeOf("a", "hx-vals"), (vals) => JSON.parse(vals).n),
  ),

  css('<p style="color: <<v>>; top: 0"></p>', style, ";", between("color: ", "; top: 0")),
  css("<p style=color:<<v>>;top:0></p>", style, ";", between("color:", ";top:0")),
  css("<style>p { color: <<v>>; }</style>", textOf("style"), "{;}", between("p { color: ", "; }")),
  css("<style>p { color: <<a>><<b>>; }</style>", textOf("style"), "{;}", between("p { color: ", "; }"), word),
  css("<svg><style>p { fill: <<v>>; }</style></svg>", textOf("style"), "{;}", between("p { fill: ", "; }")),
  css("<svg><style><![CDATA[p { fill: <<v>>; }]]></style></svg>", textOf("style"), "{;}", between("p { fill: ", "; }")),
  css("<style>.<<v>> { top: 0 }</style>", textOf("style"), "{}", between(".", " { top: 0 }"), word),
  css('<p style="<<v>>: 0;"></p>', style, ";", between("", ": 0;"), word),
  css(
    '<style>p { content: "<<v>>"; }</style>',
    textOf("style"),
    "{;}",
    pipe(between('p { content: "', '"; }'), unescapeCss),
    anyText,
  ),
  css(
    "<style>/* <<a>><<b>> */ p {}</style>",
    textOf("style"),
    "{}",
    pipe(between("/* ", " */ p {}"), unescapeCss),
    anyText,
  ),
  css(
    '<p style="background: url(<<v>>);"></p>',
    style,
    ";",
    pipe(between("background: url(", ");"), unescapeCss),
    image,
  ),
  css(
    `<p style="background: url('<<v>>');"></p>`,
    style,
    ";",
    pipe(between("background: url('", "');"), unescapeCss),
    image,
  ),
  text(
    '<p style="<<v>>"></p>',
    style,
    cssValue.map((value) => `top: 0; --x: ${value};`),
  ),

  {
    ...text("<p id=x <<v>> title=y></p>", (page) => find(page, "p").attrs[1].name, word),
    varies: true,
    holds: (page) =>
      /^id=x,((?!on)[a-z][\w-]*=,)?title=y$/.test(
        find(page, "p")
          .attrs.map(({ name, value }) => `${name}=${value}`)
          .join(),
      ),
  },
  {
    ...text(
      "<h<<v>> id=x></h<<v>>>",
      (page) => elementsOf(find(page, "body"))[0].tagName.slice(1),
      fc.constantFrom(..."123456"),
    ),
    varies: true,
    holds: (page) => /^<h([1-6]) id=x><\/h\1>/.test(page),
  },
];
