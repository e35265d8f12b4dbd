import { html, isValid, render, TemplateError, validate } from "lectern";
import { describe, expect, it } from "vitest";

const values = { v: "x", on: true, items: [] };
const spell = ({ line, column, code, message, hint }) => `${line}:${column} ${code}: ${message}\n${hint}`;

const UNSAFE = [
  "<div<<v>>>",
  "<p>x</<<v>>>",
  "<h<<v>>x>",
  '<p data-<<v>>="1">',
  '<p <<v>>="1">',
  "<p <<#on?>><<v>><</on?>>-x>",
  "<p>{{ a<b }} <<v>></p>",
  "<!DOCTYPE <<v>>>",
  "<!<<v>>>",
  "<script>// <<v>>\n</script>",
  "<script>/* <<v>> */</script>",
  "<script>f(/a<<v>>/)</script>",
  "<script>f(/<<v>>/)</script>",
  "<script>var chart<<v>></script>",
  '<input x-model="form.<<v>>">',
  '<script>f("\\<<v>>")</script>',
  '<style>p { content: "\\<<v>>" }</style>',
  '<script>f("</<<v>>")</script>',
  "<title></ti<<v>></title>",
  `<a onclick="f('&<<v>>')">`,
  "<svg><script>f('&quo<<v>>')</script></svg>",
  '<iframe srcdoc="&<<v>>"></iframe>',
  "<!-- --<<v>>> -->",
  "<!-- --<<v>>!<<v>>> -->",
  "<!-- --<<v>><<#on?>>><</on?>> -->",
  "<!-- -<<v>><<#on?>>-<</on?>>> -->",
  '<!--[if mso]><a href="javascript:<<v>>"><![endif]-->',
  '<!--[if mso]><a href="<<v>>--><p>">',
  '<script type="x-shader/x-vertex"><<v>></script>',
  '<script type="text/babel">const a = <p><<v>></p>;</script>',
  '<script type="<<v>>"><<v>></script>',
  "<svg><script><!-- a -->f(<<v>>)</script></svg>",
  "<svg><style>a { top: <<v>> } <g></g> <<v>></style></svg>",
  '<a href="javascript:f(<<v>>)">',
  '<a href=" Java&#83;cript:<<v>>">',
  '<iframe src="data:text/html,<<v>>"></iframe>',
  '<script src="data:image/png;base64,<<v>>"></script>',
  `<iframe srcdoc="<a href='<<v>>'>"></iframe>`,
  '<iframe srcdoc="<script>f(<<v>>)</script>"></iframe>',
  '<p class="a" class="<<v>>">',
  "<input value=<<v>>/>",
  '<a <<#on?>>href="<<v>><<else>>href="/<</on?>>">',
  "<<#on?>><script><</on?>><<v>>",
  '<a <<#on?>>title<<else>>onclick<</on?>>="<<v>>">',
  '<a href="/<<#on?>>?q=<</on?>><<v>>">',
  '<script>f(<<#on?>>"<</on?>><<v>>)</script>',
  '<<#on?>><a title="<</on?>>',
  "<script><<*items>>f(<</items>></script>",
];

describe("a place that cannot be made safe", () => {
  it("is one error, with the element, where it opened, and the fix", async () => {
    const reports = UNSAFE.map((source) => {
      const diagnostics = validate(`<main>\n  ${source}`, values, { strict: false });
      expect(diagnostics, source).toHaveLength(1);
      expect(diagnostics[0].message).toMatch(/opened at 2:\d/);
      return `${source}\n${spell(diagnostics[0])}\n`;
    });
    await expect(reports.join("\n")).toMatchFileSnapshot("errors.snapshot.txt");
  });

  it("is no error in the text format", () => {
    expect(UNSAFE.filter((source) => !isValid(source, values, { format: "text", strict: false }))).toEqual([]);
  });

  it("is an error in a branch that never runs", () => {
    expect(() => render("<<^on?>><p data-<<v>>><</on?>>", values)).toThrow(TemplateError);
  });

  it("does not hide the next one", () => {
    const diagnostics = validate('<p a<<v>>></p>\n<a href="javascript:<<v>>">', values);
    expect(diagnostics.map(({ line, code }) => [line, code])).toEqual([
      [1, "tag-in-name"],
      [2, "tag-in-code-url"],
    ]);
  });

  it("names the element's own line when other tags stand between", () => {
    const [{ message }] = validate('\n<script nonce="<<v>>">\nf(<<v>>);\n// <<v>>\n</script>', values);
    expect(message).toContain("<script>, which opened at 2:1");
  });

  it("shows the literal in an error of the html tag", () => {
    expect(() => html`<p>\n<a href="javascript:${1}"></a>`).toThrowErrorMatchingInlineSnapshot(`
      [TemplateError: html\`…\`:2:21 error tag-in-code-url: A value cannot be used in a javascript: URL, as it does in the "href" attribute of <a>, which opened at 2:1.
        2 | <a href="javascript:\${…}"></a>
          |                     ^^^^ Use an event handler, or pass the value in a "data-" attribute.]
    `);
  });
});

describe("markup that ends with something open", () => {
  it("is an error where other markup may follow", () => {
    expect(() => html`<p><a title="${1}`).toThrowErrorMatchingInlineSnapshot(`
      [TemplateError: html\`…\`:1:4 error ends-open: The markup ends in the "title" attribute of <a>, which would swallow what follows it.
        1 | <p><a title="\${…}
          |    ^ Close it.]
    `);
    expect(() => html`<script>`).toThrow("ends inside <script>");
    expect(() => html`<!-- a`).toThrow("ends in a comment");
  });

  it("is fine as a whole template, and so are unbalanced elements anywhere", () => {
    expect(render('<a title="<<v>>', values)).toBe('<a title="x');
    expect(String(html`</td><td>${1}`)).toBe("</td><td>1");
  });
});
