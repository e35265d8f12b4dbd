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

it("loads two views that share a nested presenter which declares itself, as a form does", () => {
  const page = `
    import { Presenter } from "lectern";
    import { Tree } from "../lib/tree.js";
    export default class extends Presenter { static presenters = { tree: Tree }; tree() { return 1; } }`;
  const files = {
    "lib/tree.ts": `
      import { Presenter } from "lectern";
      export class Tree extends Presenter {
        static presenters = { branch: () => Tree };
        branch() { return 1; }
        label(name?: string) { return name ?? "leaf"; }
      }`,
    "views/show.lectern": "<<tree:branch:label>>",
    "views/show.presenter.ts": page,
    "views/edit.lectern": "<<tree:label>>",
    "views/edit.presenter.ts": page,
  };
  expect(run(files, undefined, ["--max-old-space-size=200"])).toEqual(["leaf"]);
});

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

const STARTED =
  "Object.keys(createRequire(import.meta.url).cache).some((path) => /node_modules.typescript/.test(path))";
const WORD = 'word() { return "w"; }';

it.each([
  ["JavaScript", { "views/show.presenter.js": `export default class { ${WORD} }` }],
  [
    "optional props",
    { "views/show.presenter.ts": `export default class {\nprops?: { a?: 1 }; ${WORD} say(a: string) {} }` },
  ],
  [
    "words that only look like modifiers",
    {
      "views/show.presenter.ts": `// private?)\nexport default class { ${WORD} say(a: string) { return "protected"; } }`,
    },
  ],
  ["a required identifier", { "views/show.presenter.ts": `export default class { ${WORD} say(a: string) {} }` }],
  [
    "a base in another file, and a model that has private members",
    {
      "lib/base.ts": `import { Presenter } from "lectern"; export class Base extends Presenter { ${WORD} }`,
      "lib/model.ts": "export class Model { private save() {} }",
      "views/show.presenter.ts": `
        import { Base } from "../lib/base.js";
        import { Model } from "../lib/model.js";
        export default class extends Base { static presenters = { row: () => Base }; model() { return new Model(); } }`,
    },
  ],
])("does not load TypeScript for %s", (_, files) => {
  expect(run({ "views/show.lectern": "<<word>>", ...files }, `print(await show(), ${STARTED})`)).toEqual(["w", false]);
});

const extending = (from) => `import { Base } from "${from}"; export default class extends Base {}`;

it.each([
  [
    "a base in a package",
    {
      "node_modules/kit/package.json": '{ "type": "module" }',
      "node_modules/kit/index.js": `export class Base { ${WORD} }`,
      "node_modules/kit/index.d.ts": "export declare class Base { private word; }",
      "views/show.presenter.ts": extending("kit/index.js"),
    },
  ],
  [
    "a base whose twin is public",
    {
      "lib/base.ts": `export class Base { protected ${WORD} }`,
      "lib/twin.ts": `export class Base { ${WORD} }`,
      "views/show.presenter.ts": `import "../lib/twin.js"; ${extending("../lib/base.js")}`,
    },
  ],
  [
    "a class that the file only passes on",
    {
      "lib/base.ts": `export default class { private ${WORD} }`,
      "views/show.presenter.ts": 'export { default } from "../lib/base.js";',
    },
  ],
  ["JSDoc's @private", { "views/show.presenter.js": `export default class {\n/** @private */\n${WORD} }` }],
  [
    "a base in another JavaScript file",
    {
      "lib/base.js": `export class Base {\n/** @private */\n${WORD} }`,
      "views/show.presenter.js": extending("../lib/base.js"),
    },
  ],
  ["JSDoc's @protected", { "views/show.presenter.js": `export default class {\n/** @protected */\n${WORD} }` }],
])("refuses a hidden member of %s", (_, files) => {
  expect(run({ "views/show.lectern": "<<word>>", ...files })).toEqual(["not-a-component"]);
});

it("refuses a private member of a base that the app imported first", () => {
  const files = {
    "lib/base.ts": `export class Base { private ${WORD} }`,
    "views/show.presenter.ts": extending("../lib/base.js"),
    "views/show.lectern": "<<word>>",
  };
  const script = 'await import("./lib/base.js"); print(await show())';
  expect(run(files, script, ["--import", "tsx"], ["tsx"])).toEqual(["not-a-component"]);
});

it.each([
  ['word(name?: string) { return name ?? "w"; }', "<<word>>"],
  ["word(name: string, more?: string) { return more ?? name; }", "<<word.w>>"],
  ['word( // a comment;\nname?: string) { return name ?? "w"; }', "<<word>>"],
  ["word({ a, b }: Partial<Record<string & ('a' | 'b'), string>>) { return b ?? a; }", "<<word a=w>>"],
])("knows what is optional in %s", (method, template) => {
  const files = { "views/show.presenter.ts": `export default class { ${method} }`, "views/show.lectern": template };
  expect(run(files)).toEqual(["w"]);
});

it("says what to do if TypeScript cannot start, and needs it only for what it erased", () => {
  const script = `
    const { default: Module } = await import("node:module");
    const { _load: load } = Module;
    Module._load = (name, ...rest) => {
      if (name.startsWith("typescript/")) throw new Error("No binary for this system.\\nRequire stack:");
      return load(name, ...rest);
    };
    const error = await loadTemplates("hiding").catch((error) => error);
    print(await show(), error.code, error.message, error.cause.message, "GOGC" in process.env);`;
  const files = {
    "views/show.lectern": "<<word>>",
    "views/show.presenter.ts": `export default class { ${WORD} }`,
    "hiding/show.presenter.ts": `export default class { private other() {} }`,
  };
  expect(run(files, script)).toEqual([
    "w",
    "typescript-unavailable",
    expect.stringMatching(/did not start: No binary for this system\.\s+Install the packages/),
    expect.stringContaining("Require stack"),
    "GOGC" in process.env,
  ]);
});

it.each([
  [{ compilerOptions: { baseUrl: 1 } }, "such as baseUrl or paths, has a value of the wrong type"],
  [{ compilerOptions: { paths: { "~/*": 1 } } }, "such as baseUrl or paths, has a value of the wrong type"],
  [{ compilerOptions: { paths: { "~/*": [1] } } }, "such as baseUrl or paths, has a value of the wrong type"],
  [{ extends: "./gone.json" }, "gone.json"],
])("names the tsconfig %j, and reads it again when it is mended", (tsconfig, reason) => {
  const files = {
    "tsconfig.json": JSON.stringify(tsconfig),
    "lib/base.ts": `export class Base { ${WORD} }`,
    "views/show.lectern": "<<word>>",
    "views/show.presenter.ts": extending("~/base"),
  };
  const script = `
    const { message } = await loadTemplates("views").catch((error) => error);
    writeFileSync("tsconfig.json", '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }');
    writeFileSync("views/touched.ts", "");
    print(message, await show());`;
  const [message, mended] = run(files, script);
  expect(message).toContain("tsconfig.json, or a file that it extends, cannot be used.");
  expect(message).toContain(reason);
  expect(mended).toBe("w");
});

it("loads under strict a block that only types prove, and rejects one that they do not", () => {
  const files = (type) => ({
    "views/show.lectern": "<<*tags>><<tag>><</tags>>",
    "views/show.presenter.ts": `export default class { tags(): ${type}[] { return ["a"]; } }`,
  });
  const script = `print(await loadTemplates("views", { strict: true }).then(() => "loaded", (error) => error.code));`;
  expect(run(files("string"), script)).toEqual(["loaded"]);
  expect(run(files("unknown"), script)).toEqual(["unchecked-block"]);
});

it.each([
  "<<*books>><<book:title>><</books>>",
  "<<*books>><<book.title>><</books>>",
  "<<#book:title?>><<book:title>><</book:title?>>",
])("says that the names in a block already refer to its value: %s", (template) => {
  const files = {
    "views/show.lectern": template,
    "views/show.presenter.ts": "export type Props = { book: { title: string }; books: { title: string }[] };",
  };
  const [message] = run(files, 'print(await loadTemplates("views").catch((error) => error.message));');
  expect(message).toContain("In this block, names already refer to the book.");
});
