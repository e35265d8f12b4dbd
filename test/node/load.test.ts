// Node's own module loader is under test, so each case runs in a process of its own, on the built package.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { makeProject, writeFiles } from "../support/folder.js";

const PRELUDE = `
import { rmSync, writeFileSync } from "node:fs";
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
const print = (text) => process.stdout.write(text);
process.on("uncaughtException", (error) => print(error.code + ": " + error.message));
`;
const SHOW = 'print(createViews(await loadTemplates("views")).render("show", { name: "<A>" }));';

function run(folder, script = SHOW, flags = []) {
  writeFiles(folder, { "main.mjs": PRELUDE + script });
  return execFileSync(process.execPath, [...flags, "main.mjs"], { cwd: folder, encoding: "utf8", timeout: 100_000 });
}

const presenter = (body, head = "") =>
  `import { Presenter } from "lectern";\n${head}\nexport default class extends Presenter { ${body} }`;

describe("presenters", () => {
  it("loads TypeScript with no set-up, with the app's modules, in a package of either type", () => {
    const files = {
      "views/show.lectern": "<<a>> <<b>> <<c>> <<url>>",
      "views/show.presenter.ts": presenter(
        "a(): string { return Kind.A } b() { return b } c() { return c } url() { return import.meta.url.split('/').at(-1) }",
        'import { Kind } from "../lib/kind.js"; import { b } from "../lib"; import { c } from "~/c";',
      ),
      "lib/kind.ts": 'export enum Kind { A = "a" }',
      "lib/index.ts": 'export const b: string = "b";',
      "lib/c.ts": 'export const c = "c";',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    };
    expect(run(makeProject(files))).toBe("a b c show.presenter.ts");
    expect(run(makeProject({ ...files, "package.json": "{}" }))).toBe("a b c show.presenter.ts");
  });

  it.each([
    ["js", []],
    ["ts", ["--import", "tsx"]],
  ])("loads a %s module that the app shares once", (extension, flags) => {
    const folder = makeProject(
      {
        [`state.${extension}`]: "export const state = { count: 0 };",
        "views/show.lectern": "<<count>>",
        "views/show.presenter.ts": presenter("count() { return state.count }", 'import { state } from "../state.js";'),
      },
      ["tsx"],
    );
    expect(run(folder, `import { state } from "./state.js"; state.count = 7; ${SHOW}`, flags)).toBe("7");
  });

  it("takes presenters from a folder of their own, CommonJS too", () => {
    const folder = makeProject({
      "views/posts/show.html.curly": "{{*comments}}{{body}}{{/comments}}",
      "code/posts/show.presenter.cjs": "exports.default = class { comments() { return [1] } }",
      "code/comment.presenter.ts": presenter("body() { return 'c' }"),
    });
    expect(
      run(folder, 'print(createViews(await loadTemplates("views", { presentersDir: "code" })).render("posts/show"))'),
    ).toBe("c");
  });

  it.each([
    ["export class A {}", "no-default-export: views/show.presenter.ts has no class as its default export."],
    ["export default class {", "unloadable-presenter: Cannot load views/show.presenter.ts"],
    ['import "./gone.js"; export default class {}', "gone.js"],
    [presenter(""), 'views/show.lectern:1:3 error unknown-component: views/show.presenter.ts has no component "name".'],
  ])("reports %j", (source, message) => {
    expect(run(makeProject({ "views/show.lectern": "<<name>>", "views/show.presenter.ts": source }))).toContain(
      message,
    );
  });
});

it.each(["esm", "cjs"])("says that it cannot run from inside a bundle, in %s", (format) => {
  const folder = makeProject({
    "views/show.lectern": "",
    "views/show.presenter.ts": presenter(""),
    "app.js":
      'import { loadTemplates } from "lectern/node"; loadTemplates("views").catch((error) => console.log(error.code));',
  });
  const outfile = join(folder, format === "esm" ? "out.mjs" : "out.cjs");
  buildSync({
    entryPoints: [join(folder, "app.js")],
    outfile,
    format,
    bundle: true,
    platform: "node",
    logLevel: "error",
  });
  expect(execFileSync(process.execPath, [outfile], { cwd: folder, encoding: "utf8" })).toBe("bundled-loader\n");
});

describe("files", () => {
  const page = (charset) => `<meta charset="${charset}">\r\n<p>“é€” <<name>></p>`;
  const expected = '<meta charset="utf-8">\r\n<p>“é€” &lt;A&gt;</p>';
  const cp1252 = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1");
  const show = (content) => run(makeProject({ "views/show.lectern": content }));

  it.each([
    ["UTF-8 with a mark", `\ufeff${page("utf-8")}`],
    ["UTF-16LE", Buffer.from(`\ufeff${page("utf-16")}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${page("utf-8")}`, "utf16le").swap16()],
    ["a declared code page", cp1252(page("windows-1252"))],
  ])("gives the same page for %s", (_, content) => {
    expect(show(content)).toBe(expected);
  });

  it.each([
    [cp1252(page("utf-8")), "views/show.lectern:2 has the byte 0x93, which is not UTF-8"],
    [cp1252(`<!-- ${page("latin1")} -->`), "which is not UTF-8"],
    [cp1252(page("klingon")), 'declares "klingon", which is no known encoding'],
    [Buffer.from("<p>", "utf16le"), "UTF-16 with no byte-order mark"],
  ])("names the file and the cause of bad bytes (%#)", (content, message) => {
    expect(show(content)).toContain(message);
  });

  it.each([
    [
      { "views/show.lectern": "", "views/_show.curly": "" },
      'views/_show.curly and views/show.lectern both claim the name "show".',
    ],
    [{ "views/a.presenter.ts": "", "views/a.presenter.js": "" }, "both claim"],
    [{ "views/show.lectern": "", "views/Show.presenter.ts": "" }, "differ in case"],
    [{}, "Cannot read views: it does not exist."],
  ])("refuses a folder with %j", (files, message) => {
    expect(run(makeProject(files))).toContain(message);
  });

  it("skips hidden files, and a link to a folder that it is in", () => {
    const folder = makeProject({ "views/show.lectern": "ok", "views/._show.lectern": "\0", "views/notes.txt": "<<" });
    symlinkSync(join(folder, "views"), join(folder, "views/again"), "junction");
    expect(run(folder)).toBe("ok");
  });
});

it("watches templates, presenters and what they import from the folder", () => {
  const folder = makeProject({
    "state.js": "globalThis.loads = (globalThis.loads ?? 0) + 1;",
    "views/show.lectern": "<<word>>",
    "views/word.ts": 'export const word = "one";',
    "views/show.presenter.ts": presenter(
      "cacheKey() { return 1 } word() { return word }",
      'import "../state.js"; import { word } from "./word.js";',
    ),
  });
  const script = `
    const templates = await loadTemplates("views", { watch: true });
    const views = createViews(templates);
    const now = (name) => { try { return views.render(name) } catch (error) { return error.code } };
    async function after(change, name = "show") {
      const before = now(name);
      change();
      while (now(name) === before) await new Promise((resolve) => setTimeout(resolve, 20));
      print(now(name) + " ");
    }
    await after(() => writeFileSync("views/show.lectern", "(<<word>>)"));
    await after(() => writeFileSync("views/word.ts", 'export const word = "two";'));
    await after(() => writeFileSync("views/show.presenter.ts", "export default class {}"));
    await after(() => writeFileSync("views/show.presenter.ts", "export default class { word() { return 3 } }"));
    await after(() => writeFileSync("views/new.lectern", "new"), "new");
    await after(() => rmSync("views/new.lectern"), "new");
    await templates.close();
    print("" + loads);`;
  expect(run(folder, script)).toBe("(one) (two) unknown-component (3) new unknown-view 1");
});
