import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { eventually, lectern, output, presenter, startLectern } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";

const TITLE = presenter('title() { return "T"; }');

function found(files, ...flags) {
  const { status, stdout } = lectern(makeProject(files), "check", "views", "--format", "json", ...flags);
  const diagnostics = JSON.parse(stdout);
  expect(status).toBe(diagnostics.some(({ severity }) => severity === "error") ? 1 : 0);
  return diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);
}

it("passes a clean folder, and runs none of its code", () => {
  const folder = makeProject({
    "views/layouts/app.lectern": "<<content>><<content.side>>",
    "views/a.lectern": "<<title>>",
    "views/a.presenter.ts": `import "../effect.js";\n${TITLE}`,
    "effect.js": 'import { writeFileSync } from "node:fs";\nwriteFileSync("ran", "");',
  });
  expect(lectern(folder, "check", "views")).toEqual({
    status: 0,
    stdout: "Checked 2 templates: no problems.\n",
    stderr: "",
  });
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

it("reports a renamed method at the template's line, in each format", () => {
  const folder = makeProject({ "views/a, b.lectern": "<p>\n<h1><<titel>></h1>", "views/a, b.presenter.ts": TITLE });
  const check = (...flags) => lectern(folder, "check", "views", ...flags);
  expect(check()).toEqual({
    status: 1,
    stderr: "",
    stdout: `views/a, b.lectern:2:7 error unknown-component: Page has no component "titel".
  2 | <h1><<titel>></h1>
    |       ^^^^^ Did you mean "title"?

Checked 1 template: 1 error.
`,
  });
  expect(JSON.parse(check("--format=json").stdout)).toEqual([
    {
      code: "unknown-component",
      severity: "error",
      message: 'Page has no component "titel".',
      hint: 'Did you mean "title"?',
      ...{ file: "views/a, b.lectern", line: 2, column: 7, endLine: 2, endColumn: 12 },
    },
  ]);
  expect(check("--format=github").stdout.split("\n")[0]).toBe(
    '::error file=views/a%2C b.lectern,line=2,endLine=2,col=7,endColumn=12,title=unknown-component::Page has no component "titel". Did you mean "title"?',
  );
});

it("reports a broken presenter as that, once, and goes on with the rest", () => {
  const files = {
    "views/a.lectern": "<<title>>",
    "views/a.text.lectern": "<<title>>\n<<#open?>>",
    "views/a.presenter.ts": presenter("title(): string { return 1; }"),
    "views/b.lectern": "<<*items>><<name>><</items>>",
    "views/b.presenter.ts": presenter("items() { return [1]; }"),
    "views/item.presenter.ts": "export class Item {}",
    "views/unused.presenter.ts": "export default 1;",
    "views/latin.lectern": Buffer.from("caf\xe9", "latin1"),
  };
  expect(found(files, "--strict")).toEqual([
    "views/a.presenter.ts:3 presenter-does-not-compile",
    "views/item.presenter.ts:1 no-default-export",
    "views/unused.presenter.ts:1 export-not-a-class",
    "views/a.text.lectern:2 unclosed-block",
    "views/latin.lectern:1 wrong-encoding",
  ]);
});

it("finds the presenter of a block in the nearest folder, and refuses a private member", () => {
  const files = {
    "views/posts/show.curly": "{{*comments}}{{near}}\n{{far}}\n{{secret}}{{/comments}}",
    "logic/posts/show.presenter.ts": presenter("comments() { return [1]; }"),
    "logic/posts/comment.presenter.ts": presenter("near() { return 1; } private secret() { return 1; }"),
    "logic/comment.presenter.ts": presenter("far() { return 1; }"),
  };
  expect(found(files, "--presenters-dir", "logic")).toEqual([
    "views/posts/show.curly:2 unknown-component",
    "views/posts/show.curly:3 not-a-component",
  ]);
});

it("checks presenters that the tsconfig leaves out", () => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { rootDir: "src", composite: true }, include: ["src"] }),
    "src/app.ts": "export {};",
    "views/base.ts": TITLE,
    "views/a.presenter.ts": 'import Base from "./base.js";\nexport default class A extends Base {}',
    "views/a.lectern": "<<title>>",
  };
  expect(found(files)).toEqual([]);
});

it("checks plain HTML", () => {
  const files = {
    "views/a.html": '<h1 data-fill="title">A</h1>\n<p data-fill="titel">B</p>',
    "views/a.presenter.ts": TITLE,
  };
  expect(found(files)).toEqual(["views/a.html:2 unknown-component"]);
});

it("says which templates it could not prove, and refuses them when strict", () => {
  const files = { "views/a.lectern": "<<anything>>", "views/b.lectern": "text" };
  expect(output(lectern(makeProject(files), "check", "views"))).toContain("In 1, some tags are checked only as they");
  expect(found(files, "--strict")).toEqual(["views/a.lectern:1 unchecked-template"]);
});

it("passes with warnings, and keeps to JSON for a fault of the whole folder", () => {
  expect(found({ "views/a.lectern": "{{title}}", "views/a.presenter.ts": TITLE })).toHaveLength(1);
  expect(found({ "views/a.lectern": "", "views/a.curly": "" })).toEqual(["views:1 duplicate-view"]);
});

it("checks again when a template, a base class outside the folder or the list of files changes", async () => {
  const base = (name) => `export class Base { ${name}() { return 1; } }`;
  const folder = makeProject({
    "views/a.lectern": "<<title>>",
    "views/a.presenter.ts": 'import { Base } from "../lib/base.js";\nexport default class A extends Base {}',
    "lib/base.ts": base("title"),
  });
  const { printed } = startLectern(folder, "check", "views", "--watch", "--format", "json");
  const reports = (...codes) =>
    eventually(() => expect(JSON.parse(printed().split("\n").at(-2)).map(({ code }) => code)).toEqual(codes));
  await reports();
  writeFiles(folder, { "lib/base.ts": base("heading") });
  await reports("unknown-component");
  writeFiles(folder, { "views/a.lectern": "<<heading>>" });
  await reports();
  writeFiles(folder, { "views/b.presenter.ts": "export {};" });
  await reports("no-default-export");
  rmSync(join(folder, "views/b.presenter.ts"));
  await reports();
  writeFiles(folder, { "lib/base.ts": 'export { Base } from "../later/base.js";' });
  await reports("unresolved-base-class");
  writeFiles(folder, { "later/base.ts": base("heading") });
  await reports();
});
