// The mapper, through the real compiler and the built package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import cases from "../../conformance/cases.json";
import { makeProject, ROOT, writeFiles } from "../../support/folder.js";
import { PAGE, tsc, tsconfig } from "./project.js";

const check = (files) => tsc(makeProject({ "tsconfig.json": tsconfig(), ...files }));
const places = (errors) => errors.map((line) => line.replace(/: error (\w+).*/, " $1"));

it("passes every valid conformance case, in both spellings", () => {
  const factory = readFileSync(join(ROOT, "test/conformance/presenters.mjs"), "utf8");
  const body = factory.slice(factory.indexOf("  class "), factory.lastIndexOf("  return {"));
  const files = {
    "tsconfig.json": tsconfig({ allowJs: true }),
    "page.js": `import { Presenter, html, raw } from "lectern";\n${body}\nexport default PagePresenter;`,
  };
  const valid = cases.filter((one) => one.valid);
  for (const [index, { angle, curly }] of [...valid, { angle: "<<absent>>", curly: "{{absent}}" }].entries()) {
    const name = index < valid.length ? index : "control";
    files[`${name}.presenter.js`] = 'export { default } from "./page.js";';
    if (angle !== undefined) files[`${name}.lectern`] = angle;
    if (curly !== undefined) files[`${name}.curly`] = curly;
  }
  expect(places(check(files))).toEqual(["control.curly(1,3) TS2339", "control.lectern(1,3) TS2339"]);
});

it("reports errors of syntax and of escaping in its own words, beside type errors", () => {
  expect(
    check({
      "a.lectern": "<<#a?>>",
      "b.curly": "<p>\n<script>// {{a}}\n</script>",
      "b.text.curly": "<script>// {{a}}\n</script>",
      "c.json.lectern": "",
      "d.lectern": "<<a>>",
      "d.presenter.ts": "export class D {}",
      "main.ts": "export const n: number = '';",
    }),
  ).toEqual([
    expect.stringMatching(/^a.lectern\(1,1\): error lectern1: unclosed-block: .*<<\/a\?>>/),
    expect.stringMatching(/^b.curly\(2,1\d\): error lectern1: .*comment/),
    expect.stringMatching(/^c.json.lectern\(1,1\): error lectern1: unsupported-format/),
    expect.stringMatching(/^d.lectern\(1,1\): error lectern1: no-default-export: d.presenter.ts/),
    expect.stringMatching(/^main.ts\(1,14\): error TS2322/),
  ]);
});

it("turns any text into TypeScript that parses, so that no template hides the errors of another", () => {
  const pieces = [
    ..."#^*@/!?.:= \"'\\\n-1é😀\u2028\ufeff",
    "<<",
    "<<",
    "<<",
    ">>",
    ">>",
    "title",
    "a_b",
    "else",
    "tags",
    "<<box a=",
    "<<render ",
    "<<#render page ",
    "<<#slot ",
    " :a=",
  ];
  const texts = fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: "max" }), {
    seed: 5,
    numRuns: 150,
  });
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.lectern`, text.join("")]));
  const errors = check({
    ...files,
    "deep.lectern": "<<@a>>".repeat(300),
    "page.presenter.ts": PAGE,
    "page.lectern": "\ufeff<<titel>>",
  });
  // TS1117 is an attribute that is given twice.
  expect(places(errors.filter((line) => !/error (lectern1|TS1117):/.test(line)))).toEqual(["page.lectern(1,3) TS2551"]);
});

it("finds presenters as the folder loader does", () => {
  const errors = check({
    "tsconfig.json": tsconfig({}, { viewsDir: "templates", presentersDir: "code" }),
    "templates/posts/_list.html.curly": "{{*line_items}}{{price}}{{cost}}{{/line_items}}",
    "code/posts/list.presenter.mts": "export default class { lineItems() { return [1]; } }",
    "code/line-item.presenter.cts": "export default class { price() { return 1; } }",
    "templates/layouts/main.lectern": "<<content>><<#content.side?>><<content.side>><</content.side?>>\n<<title>>",
    "templates/plain.lectern":
      "<<anything.goes here=1>><<*items>><<a>><</items>>\n<<*line_items>><<cost>><</line_items>>",
  });
  expect(places(errors)).toEqual([
    "templates/layouts/main.lectern(2,3) TS2339",
    "templates/plain.lectern(2,18) TS2339",
    "templates/posts/_list.html.curly(1,27) TS2339",
  ]);
});

it("finds partials as the folder loader does, even where every template import has a declaration", () => {
  const errors = check({
    "types.d.ts": '/// <reference types="lectern/modules" />',
    "views/feed.xml.lectern": "<<render entry id=1>>\n<<render entry title=a>>",
    "views/entry.xml.lectern": "<<id>>",
    "views/entry.lectern": "<<title>>",
    "views/entry.text.curly": "{{plain}}",
    "views/mail.text.lectern": "<<render entry plain=a>>\n<<render missing>>",
    "loose/page.lectern": "<<render parts/card name=a>>\n<<render parts/card>>",
    "loose/parts/_card.curly": "{{name}}",
  });
  expect(places(errors)).toEqual([
    "loose/page.lectern(2,10) TS2741",
    "views/feed.xml.lectern(2,16) TS2353",
    "views/mail.text.lectern(2,10) lectern1",
  ]);
});

it("passes the example blog", () => {
  const config = { ...JSON.parse(tsconfig({ types: ["node"] })), include: [join(ROOT, "examples/blog/views")] };
  expect(tsc(makeProject({ "tsconfig.json": JSON.stringify(config) }, ["@types"]))).toEqual([]);
});

it("sees the entries of model presenters and of withHelpers, in a CommonJS package", () => {
  const errors = check({
    "package.json": "{}",
    "a.presenter.ts": `
      import { t, withHelpers } from "lectern";
      import { date, many, presents } from "lectern/present";
      interface Review { stars: number; replies: { text: string }[] }
      class Reply extends presents<Review["replies"][0]>("reply").exposing({ text: true }) {}
      class Rating extends presents<Review>("review").exposing({ stars: true, replies: many(Reply) }) {}
      const Base = presents<{ soldAt: Date; reviews: Review[] }>("product").exposing({ soldAt: date("short"), reviews: many(Rating) });
      export default class extends withHelpers(Base, { t }) {}`,
    "a.lectern": [
      "<<sold_at>><<sold_at style=long or_else=x>><<t.hi name=Ada>><<*reviews>><<stars>><</reviews>>",
      "<<sold_at style=tiny>>",
      "<<*reviews>><<*replies>><<stars>><</replies>><</reviews>>",
      "<<t>>",
    ].join("\n"),
  });
  expect(places(errors)).toEqual(["a.lectern(2,11) TS2322", "a.lectern(3,27) TS2339", "a.lectern(4,3) TS2554"]);
});

it("types an imported template by its presenter, which may import it too", () => {
  const folder = makeProject({
    "tsconfig.json": tsconfig({ noEmit: false, declaration: true, outDir: "out" }),
    "card.lectern": "<<name>>",
    "card.presenter.ts": `import { render } from "lectern"; import card from "./card.lectern";
      export default class Card { name() { return 1; } _page() { return render(card, this); } }`,
    "main.ts": `import { render } from "lectern"; import card from "./card.lectern"; import Card from "./card.presenter.js";
      render(card, new Card());
      render(card, { other: 1 });`,
  });
  expect(tsc(folder)).toEqual([expect.stringMatching(/^main.ts\(3,/)]);
  expect(readFileSync(join(folder, "out/card.d.lectern.ts"), "utf8")).not.toContain("rules");
});

it("follows a renamed method in an incremental build", () => {
  const presenter = (name) => ({ "a.presenter.ts": `export default class { ${name}() { return 1; } }` });
  const folder = makeProject({
    "tsconfig.json": tsconfig({ incremental: true }),
    "a.lectern": "<<one>>",
    ...presenter("one"),
  });
  expect(tsc(folder)).toEqual([]);
  writeFiles(folder, presenter("two"));
  expect(places(tsc(folder))).toEqual(["a.lectern(1,3) TS2339"]);
});

it("follows a static list in an incremental build", () => {
  const presenter = (name) => ({
    "a.presenter.ts": `export default class { static exposes = ["${name}"]; props = { one: 1, two: 2 }; }`,
  });
  const files = { "tsconfig.json": tsconfig({ incremental: true }), "a.lectern": "<<one>>", ...presenter("one") };
  const folder = makeProject(files);
  expect(tsc(folder)).toEqual([]);
  writeFiles(folder, presenter("two"));
  expect(places(tsc(folder))).toEqual(["a.lectern(1,3) lectern1"]);
  writeFiles(folder, presenter("one"));
  expect(tsc(folder)).toEqual([]);
});

it("types an imported template by its Props, if it has no class", () => {
  const types = { card: "Props = { name: string }", list: "Props<T> = { items: T[] }", free: "Props = any" };
  const files = Object.entries(types).flatMap(([name, type]) => [
    [`${name}.lectern`, ""],
    [`${name}.presenter.ts`, `export type ${type};`],
  ]);
  const folder = makeProject({
    ...Object.fromEntries(files),
    "tsconfig.json": tsconfig({ noEmit: false, declaration: true, outDir: "out" }),
    "main.ts": `import { render } from "lectern"; import card from "./card.lectern"; import list from "./list.lectern";
      import free from "./free.lectern"; render(card, { name: "a" }); render(list, { items: [1] }); render(free, { a: 1 });
      render(card, { name: 1 });
      render(list, {});`,
  });
  expect(tsc(folder)).toEqual([expect.stringMatching(/^main.ts\(3,/), expect.stringMatching(/^main.ts\(4,/)]);
  expect(readFileSync(join(folder, "out/card.d.lectern.ts"), "utf8")).not.toContain("rules");
});

it("reports a wrong option in the tsconfig", () => {
  expect(check({ "tsconfig.json": tsconfig({}, { viewDir: "a", presentersDir: 1 }), "a.lectern": "" })).toEqual([
    expect.stringMatching(/^tsconfig.json.*no option "viewDir".*"viewsDir"/),
    expect.stringMatching(/^tsconfig.json.*presentersDir must be a path/),
  ]);
});
