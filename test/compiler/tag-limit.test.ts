import { validate } from "lectern";
import { expect, it } from "vitest";
import { node, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const DATA = { a: 1, on: true, box: { a: 1 }, echo: ({ x }) => x };

it.each([
  ["angle", "<<a>>", 1],
  ["angle", "<<#on?>><<a>><<else>><</on?>>", 4],
  ["angle", "<<box:a>>", 2],
  ["angle", '<<echo :x="<<a>>-<<box:a>>">>', 5],
  ["curly", "{{a}}", 1],
  ["curly", "{{echo :x=a}}", 2],
  ["fill", '<b data-fill="a"></b>', 1],
  ["fill", '<a data-if="on" data-fill="box:a" data-fill-href="a"></a>', 4],
])("in %s syntax, counts %s as %i", (syntax, source, count) => {
  const codes = (tags) =>
    validate(source.repeat(5), DATA, { syntax, strict: false, limits: { tags } }).map(({ code }) => code);
  expect([codes(count * 5), codes(count * 5 - 1)]).toEqual([[], ["too-many-tags"]]);
});

const APP = `import { compileTemplates, createViews, Presenter } from "lectern";
class Page extends Presenter {
  static presenters = { row: Page, box: Page };
  a() { return "é"; }
  rows() { return [1]; }
  box() { return 1; }
  isOn(name) { return true; }
}
const [syntax, before, piece, count, after] = JSON.parse(process.argv[2]);
const source = before + Array.from({ length: count }, (_, index) => piece.replaceAll("%", index)).join("") + after;
try {
  const views = createViews(compileTemplates({ page: { source, presenter: Page, syntax }, part: "<<content>>" }, { partials: true }));
  console.log(views.render("page").split("é").length - 1, views.renderBytes("page").filter((byte) => byte === 0xa9).length);
} catch (error) {
  console.log(error.diagnostics.map(({ code }) => code).join());
}`;

function underSmallHeap(syntax, piece, count, before = "", after = "") {
  const template = JSON.stringify([syntax, before, piece, count, after]);
  return output(node(makeProject({ "app.js": APP }), "--max-old-space-size=512", "app.js", template)).trim();
}

it.each([
  ["angle", "<<a>>", 1_900_000],
  ["curly", "{{a}}", 250_001],
  ["fill", '<b data-fill="a"></b>', 450_000],
])("in %s syntax, rejects %s %i times under a heap of 512 MB", (syntax, piece, count) => {
  expect(underSmallHeap(syntax, piece, count)).toBe("too-many-tags");
});

it.each([
  ["angle", "<<*rows>><<box:a>><</rows>>", 62_500],
  ["curly", "{{#render part}}{{a}}{{/render}}", 83_333],
  ["fill", '<b data-fill="a">x</b>', 100_000],
])("in %s syntax, renders %s up to the limit under a heap of 512 MB", (syntax, piece, count) => {
  expect(underSmallHeap(syntax, piece, count)).toBe(`${count} ${count}`);
});

it("renders many fragments in deep blocks under a heap of 512 MB", () => {
  const [before, after] = ["<<#on.all?>>".repeat(190), "<</on.all?>>".repeat(190)];
  expect(underSmallHeap("angle", "<<#on.n%?>><<a>><</on.n%?>>", 20_000, before, after)).toBe("20000 20000");
});
