// The mapper, through the real compiler and the built package.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import cases from "../../conformance/cases.json";
import { makeProject, ROOT, writeFiles } from "../../support/folder.js";
import { PAGE, TSC, tsconfig } from "./project.js";

function tsc(cwd) {
  const { stdout, stderr } = spawnSync(process.execPath, [TSC, "--runExternalCode", "--pretty", "false"], {
    cwd,
    encoding: "utf8",
    timeout: 100_000,
  });
  return (stdout + stderr).split("\n").filter((line) => /^\S/.test(line));
}

const check = (files) => tsc(makeProject({ "tsconfig.json": tsconfig(), ...files }));
const places = (errors) => errors.map((line) => line.replace(/: error (\w+).*/, " $1"));

const VALID = [
  "<<title>><<author_name>><<authorName>><<#draft?>><<title>><</draft?>><<^odd?>><</odd?>><<#role.admin?>><</role.admin?>>",
  "<<size.small>><<tone.calm>><<badge>><<badge.x>><<badge size=l>><<badge.x size='l'>><<over>><<over.x>>",
  '<<box line_height=1>><<box lineHeight="a\\b" rows=3>><<loose>><<any>><<any data-x=1 a_b=2>>',
  "<<*comments>><<body>><<author:name>><<*replies>><<body>><</replies>><<else>><<title>><</comments>>",
  "<<*tags>><<tag>><<tag_counter>><</tags>><<*links>><<href>><<_id>><<inner:deep>><</links>>",
  "<<*events>><<#x?>><<x>><</x?>><<y>><</events>><<*people>><<name>><</people>><<form:action>>",
  "<<*records>><<a>><</records>><<anything:a:b.c d=e>><<*anything>><<a>><</anything>> << text | >>",
];

/** Each with the column and the code of its one error. */
const INVALID = {
  "😀<<titel>>": "5 TS2551",
  "<<author_nam>>": "3 TS2551",
  "<<#published?>><</published?>>": "4 TS2339",
  "<<secret>>": "3 TS2341",
  "<<_under>>": "3 TS2339",
  "<<props>>": "3 TS2339",
  "<<title.x>>": "9 TS2554",
  "<<size>>": "3 TS2554",
  "<<size.huge>>": "8 TS2345",
  "<<#role.root?>><</role.root?>>": "9 TS2345",
  "<<count.1>>": "9 TS2345",
  "<<title a=1>>": "9 TS2353",
  "<<badge size=s>>": "9 TS2322",
  "<<box rows=1>>": "3 TS2741",
  "<<*title>><</title>>": "4 TS2345",
  "<<*missing>><<a>><</missing>>": "4 TS2339",
  "<<*comments>><<title>><</comments>>": "16 TS2339",
  "<<*comments>><<else>><<body>><</comments>>": "24 TS2339",
  "<<*links>><<inner:shallow>><</links>>": "19 TS2339",
  "<<*tags>><<name>><</tags>>": "12 TS2339",
  "<<form:method>>": "8 TS2339",
  "<<#draft>><</draft>>": "1 lectern1",
  "<<title x>>": "9 lectern1",
};

it.each([
  ["strict", { noUnusedLocals: true, noPropertyAccessFromIndexSignature: true, exactOptionalPropertyTypes: true }],
  ["lax", { strict: false, module: "preserve" }],
])("reports each fault once, at its place, and agrees with the compiler (%s)", (_, compilerOptions) => {
  const folder = makeProject({
    "tsconfig.json": tsconfig(compilerOptions),
    "views/page.presenter.ts": PAGE,
    "views/page.lectern": [...Object.keys(INVALID), ...VALID].join("\r\n"),
  });
  const expected = Object.values(INVALID).map(
    (place, line) => `views/page.lectern(${line + 1},${place.replace(" ", ") ")}`,
  );
  expect(places(tsc(folder)).sort()).toEqual(expected.sort());

  const shape = shapeOf(join(folder, "views/page.presenter.ts"));
  const passes = (source) => validate(source, shape, { strict: false }).length === 0;
  expect([...Object.keys(INVALID), ...VALID].filter(passes)).toEqual(VALID);
});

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

it("reports a wrong option in the tsconfig", () => {
  expect(check({ "tsconfig.json": tsconfig({}, { viewDir: "a", presentersDir: 1 }), "a.lectern": "" })).toEqual([
    expect.stringMatching(/^tsconfig.json.*no option "viewDir".*"viewsDir"/),
    expect.stringMatching(/^tsconfig.json.*presentersDir must be a path/),
  ]);
});
