import { compile, html, render, tag } from "lectern";
import { afterEach, describe, expect, it, vi } from "vitest";
import { modes } from "../support/modes.js";

const u = "javascript:f()";
const watchWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(modes))("onUnsafeValue under %s", (_, renderIn) => {
  it("gets each value with its place, and the page still renders", async () => {
    const warnings = watchWarnings();
    const seen = [];
    const source = '<a href="<<u>>">\n<p style="top: <<u>>" <<u>>>\n  <h<<u>>><img src="<<none>><<u>>">\n<<link>>';
    const values = { u, none: "", link: tag("p", null, html`<a href="${u}"></a>`) };
    const page = await renderIn(source, values, {
      filename: "a.lectern",
      onUnsafeValue: (unsafe) => seen.push(unsafe),
    });
    expect(page).toBe(
      '<a href="about:invalid">\n<p style="top: unset" >\n  <h2><img src="about:invalid">\n<p><a href="about:invalid"></a></p>',
    );
    const at = (line, column, expected) => ({ file: "a.lectern", line, column, value: u, expected });
    expect(seen).toEqual([
      at(1, 10, "URL"),
      at(2, 16, "CSS value"),
      at(2, 23, "attribute name"),
      at(3, 5, "heading level"),
      at(3, 21, "URL"),
      at(4, 1, "URL"),
    ]);
    expect(warnings).toEqual([]);
  });

  it("can fail the render by throwing", async () => {
    const onUnsafeValue = ({ value }) => {
      throw new Error(`Refused ${value}`);
    };
    await expect(renderIn('<a href="<<u>>">', { u }, { onUnsafeValue })).rejects.toThrow(`Refused ${u}`);
  });
});

it("prefers the render's handler to the template's", () => {
  const [compiled, given] = [vi.fn(), vi.fn()];
  const template = compile('<a href="<<u>>">', { u }, { onUnsafeValue: compiled });
  render(template, { u });
  render(template, { u }, { onUnsafeValue: given });
  expect([compiled.mock.calls.length, given.mock.calls.length]).toEqual([1, 1]);
});

describe("the default", () => {
  it("warns once for each place, over passes and renders", () => {
    const warnings = watchWarnings();
    for (const value of [u, "vbscript:f()"]) {
      render(
        '<<*links>><a href="<<link>>"><</links>>\n<img src="<<u>>">',
        { u, links: [value, value] },
        { filename: "b.lectern" },
      );
    }
    expect(warnings).toEqual([
      ['b.lectern:1:20 warning unsafe-value: "javascript:f()" is not a safe URL.'],
      ['b.lectern:2:11 warning unsafe-value: "javascript:f()" is not a safe URL.'],
    ]);
  });

  it("keeps a long value with line breaks to one short line", () => {
    const warnings = watchWarnings();
    render('<form action="<<u>>">', { u: u + "\n".repeat(9000) });
    expect(warnings[0][0]).toMatch(/^.{1,250}$/);
  });

  it("warns once for each html literal that is turned into a string", () => {
    const warnings = watchWarnings();
    const pages = [1, 2].map(() => `${html`<a href="${u}">`}${html`<img src="${u}">`}`);
    expect(pages[1]).toBe('<a href="about:invalid"><img src="about:invalid">');
    expect(warnings).toHaveLength(2);
  });
});
