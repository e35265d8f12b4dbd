// The checks between files, as each tool makes them.
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import lecternPlugin from "../../../src/esbuild.js";
import { compileTemplates, Presenter } from "../../../src/index.js";
import { analyseViews, finishViews } from "../../../src/views/compile.js";
import { eventually, lectern, node, output, presenter, startLectern } from "../../support/command.js";
import { makeProject, writeFiles } from "../../support/folder.js";
import { propsOnly } from "./support.js";

const CARD = { "views/card.lectern": "<<title>>", "views/card.presenter.ts": propsOnly("{ title: string }") };
const codes = (json) => JSON.parse(json).map(({ code }) => code);

describe("the command", () => {
  it("builds nothing from a folder with a wrong prop, and counts what types cannot tell", () => {
    const folder = makeProject({
      ...CARD,
      "views/a.lectern": "<<render card :title=loose>><<render card :title=3>>",
      "views/a.presenter.ts": presenter("loose(): any { return 1; }"),
    });
    const { status, stdout } = lectern(folder, "build", "views", "--out", "out.js");
    expect(status).toBe(1);
    expect(stdout).toContain("1 error. 1 value passed unchecked, because the types cannot tell. Nothing was written.");
  });

  it("takes translations from a module, and says what is wrong with them", () => {
    const folder = makeProject({
      "views/a.lectern": "<<t.title>>",
      "texts.ts": 'export const translations: object = { de: { title: "T", old: "O" } };',
      "function.js": "export default () => 1;",
      "broken/en.json": "{",
    });
    const check = (...flags) => lectern(folder, "check", "views", "--translations", ...flags);
    expect(output(check("texts.ts", "--fallback-locale", "de", "--unused"))).toContain(
      'texts.ts:1:57 warning unused-translation: Nothing uses the translation key "old".',
    );
    expect(check("texts.ts").stdout).toContain('no dictionary for the fallback locale "en", only for "de"');
    expect(check("function.js").stdout).toContain("function.js has no dictionaries.");
    expect(check("broken")).toMatchObject({ status: 1, stdout: expect.stringContaining("broken/en.json") });
    expect(check("gone").status).toBe(2);
  });

  it("watches callers, partials, their types and the translations", async () => {
    const folder = makeProject({
      ...CARD,
      "views/a.lectern": "<<render card :title=t.title>>",
      "texts.ts": 'import en from "./en.js";\nexport default { en };',
      "en.ts": 'export default { title: "T" };',
    });
    const { printed } = startLectern(folder, "check", "views", "--watch", "--format=json", "--translations=texts.ts");
    const after = (files, ...expected) => {
      writeFiles(folder, files);
      return eventually(() => expect(codes(printed().split("\n").at(-2))).toEqual(expected));
    };
    await after({});
    await after({ "views/a.lectern": "<<render card :heading=t.title>>" }, "missing-prop", "unknown-prop");
    await after({ "views/card.presenter.ts": propsOnly("{ heading: string }") }, "unknown-component");
    await after({ "views/card.lectern": "<<heading>>" });
    await after({ "en.ts": 'export default { other: "T" };' }, "missing-translation");
  });
});

describe("the plugins", () => {
  it.each(["./views/a.lectern", "virtual:lectern/views"])("fail the build of %s", async (specifier) => {
    const folder = makeProject({
      ...CARD,
      "app.js": `export { default } from "${specifier}";`,
      "views/a.lectern": "<<render card :title=3>>\n<<t.gone>>",
      "views/a.presenter.ts": presenter('side() { return this.context.render("crad"); }'),
      "locales/en.json": "{}",
    });
    const plugins = [lecternPlugin({ translations: "locales" })];
    const options = { absWorkingDir: folder, entryPoints: ["app.js"], bundle: true, write: false, logLevel: "silent" };
    const { errors } = await build({ ...options, plugins }).catch((error) => error);
    expect(errors.map(({ text }) => text)).toEqual([
      expect.stringContaining('The prop "title" of "card" takes string, but gets 3.'),
      expect.stringContaining('There is no text for "gone"'),
      expect.stringContaining('There is no view "crad"'),
    ]);
  });
});

describe("at start-up", () => {
  const load = (files) => {
    const script = `import { loadTemplates } from "lectern/node";
const { diagnostics = [] } = await loadTemplates("views").catch((error) => error);
console.log(JSON.stringify(diagnostics.map(({ file, line, code }) => \`\${file}:\${line} \${code}\`)));`;
    const folder = makeProject({ ...files, "load.js": script });
    return JSON.parse(output(node(folder, join(folder, "load.js"))));
  };

  it("loadTemplates reports the names of props and layouts", () => {
    expect(
      load({
        ...CARD,
        "views/_note.lectern": "<<text>>",
        "views/a.lectern": "<<render card titel=a>>\n<<render note>>\n<<render card title=a>><<render note text=a>>",
        "views/b.lectern": "",
        "views/b.presenter.ts": presenter('static layout = "layouts/gone";'),
      }),
    ).toEqual(["views/a.lectern:1 unknown-prop", "views/a.lectern:2 missing-prop", "views/b.lectern:1 unknown-view"]);
  });

  it("loadTemplates reports a presenter that renders no view, but not a comment or an optional view", () => {
    const page = (members) => load({ "views/a.lectern": "", "views/a.presenter.ts": presenter(members) });
    expect(page('x() { return this.context.render("gone"); }')).toEqual(["views/a.presenter.ts:3 unknown-view"]);
    expect(
      page(`// this.context.render("old")
        x() { return this.context.hasView("extra") ? this.context.render("extra") : ""; }`),
    ).toEqual([]);
  });

  it("finds a layout among all views where one view is compiled alone, as in a preview", () => {
    class Page extends Presenter {
      static layout = "layouts/site";
    }
    const views = [{ name: "page", format: "html", layout: false, source: "", presenter: Page }];
    expect(() => finishViews(analyseViews(views, {}, new Set(["page", "layouts/site"])))).not.toThrow();
    expect(() => finishViews(analyseViews(views, {}))).toThrow('static layout of Page is "layouts/site"');
  });

  it("compileTemplates reports what a template or static presents needs", () => {
    class Badge extends Presenter {
      static presents = ["user", "size"];
      static defaults = { size: 1 };
    }
    const compile = (page) =>
      compileTemplates({ page, note: "<<text>>", badge: { source: "", presenter: Badge } }, { partials: true });
    expect(() => compile("<<render badge user=a other=b>><<render note text=a>>")).not.toThrow();
    expect(() => compile("<<render badge>>")).toThrow('"badge" needs the prop "user".');
    expect(() => compile("<<render note txet=a>>")).toThrow('Did you mean "text"?');
  });
});
