// Each case runs in a process of its own, which must end by itself, on the built package.
import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { makeProject } from "../../support/folder.js";

const PRELUDE = `
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createViews, isValid, render } from "lectern";
import { loadTemplates } from "lectern/node";
const outcome = async (action) => { try { return await action() } catch (error) { return error.code } };
const show = () => outcome(async () => createViews(await loadTemplates("views")).render("show"));
const print = (...values) => console.log(JSON.stringify(values));
`;

function run(files, script = "print(await show())", flags = [], packages = []) {
  const cwd = makeProject({ ...files, "main.mjs": PRELUDE + script }, packages);
  return JSON.parse(
    execFileSync(process.execPath, [...flags, "main.mjs"], { cwd, encoding: "utf8", timeout: 100_000 }),
  );
}

const PRESENTERS = {
  "lib/base.ts": `
    import { Presenter } from "lectern";
    export class Base extends Presenter { protected guarded() { return "g"; } protected opened() { return "o"; } }
    export class Row extends Presenter { private cost() { return 1; } cell(name?: string) { return name ?? "c"; } }`,
  "views/show.presenter.ts": `
    import { Base, Row } from "../lib/base.js";
    export default class Show extends Base {
      static presenters = { row: Row };
      private secret() { return "s"; }
      override opened() { return "O"; }
      greet(name?: string) { return name ?? "you"; }
      box({ a, b }: { a: string; b?: string }) { return a + (b ?? "-"); }
      rows() { return [1]; }
      mistyped(): number { return "a type error does not stop a load"; }
    }`,
};

it("lets a template leave out optional parameters, and use a member that a subclass made public", () => {
  const template = "<<greet>> <<box a=1>> <<opened>> <<*rows>><<cell>><</rows>>";
  expect(run({ ...PRESENTERS, "views/show.lectern": template })).toEqual(["you 1- O c"]);
});

it.each(["<<secret>>", "<<guarded>>", "<<*rows>><<cost>><</rows>>"])("refuses to load %s", (template) => {
  expect(run({ ...PRESENTERS, "views/show.lectern": template })).toEqual(["not-a-component"]);
});

it("makes isValid and render refuse private members of the class that the app imports", () => {
  const script = `
    import Show from "./views/show.presenter.js";
    await loadTemplates("views");
    print(isValid("<<greet>>", Show), isValid("<<secret>>", Show), await outcome(() => render("<<secret>>", new Show())));`;
  expect(run(PRESENTERS, script, ["--import", "tsx"], ["tsx"])).toEqual([true, false, "not-a-component"]);
});

it("follows a change of visibility under watch", () => {
  const presenter = (modifier) => `export default class { ${modifier} word() { return "w"; } }`;
  const script = `
    const templates = await loadTemplates("views", { watch: true });
    const now = () => outcome(() => createViews(templates).render("show"));
    const seen = [await now()];
    for (const text of ${JSON.stringify([presenter("private"), presenter("public")])}) {
      writeFileSync("views/show.presenter.ts", text);
      while ((await now()) === seen.at(-1)) await new Promise((resolve) => setTimeout(resolve, 20));
      seen.push(await now());
    }
    await templates.close();
    print(...seen);`;
  const files = { "views/show.lectern": "<<word>>", "views/show.presenter.ts": presenter("") };
  expect(run(files, script)).toEqual(["w", "not-a-component", "w"]);
});

it.each([
  ["js", false],
  ["ts", true],
])("loads TypeScript for a .%s presenter: %s", (extension, loads) => {
  const files = {
    "views/show.lectern": "<<word>>",
    [`views/show.presenter.${extension}`]: 'export default class { word() { return "w"; } }',
  };
  const script = `print(await show(), Object.keys(createRequire(import.meta.url).cache).some((path) => /node_modules.typescript/.test(path)))`;
  expect(run(files, script)).toEqual(["w", loads]);
});
