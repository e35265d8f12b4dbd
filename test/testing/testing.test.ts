import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileTemplates, createViews, html, Presenter } from "lectern";
import { assertValidTemplates, buildPresenter, renderView, testContext } from "lectern/testing";
import { describe, expect, it } from "vitest";
import { makeProject } from "../support/folder.js";
import { failureOf } from "../support/modes.js";

const folderOf = (files) => join(makeProject(files), "views");

describe("testContext", () => {
  it("stands in for partials, and keeps the calls", () => {
    const context = testContext();
    expect(`${context.render("a/<b>", { x: 1 })}${context.renderEach("row", [1, 2])}`).toBe("[a/&lt;b&gt;][row]");
    expect(context.rendered).toEqual([
      { name: "a/<b>", props: { x: 1 } },
      { name: "row", props: {}, items: [1, 2] },
    ]);
  });

  it("gives content blocks back as a layout would get them", () => {
    const context = testContext();
    context.contentFor("title", "A & ");
    context.contentFor("title", html`<b>B</b>`);
    context.contentFor("foot", null);
    expect([`${context.content("title")}`, context.content("foot")]).toEqual(["A &amp; <b>B</b>", undefined]);
    expect(testContext().content("title")).toBeUndefined();
  });

  it("translates to the fallback or the key", () => {
    expect([testContext().t("a.b"), testContext().t("a.b", {}, "B")]).toEqual(["a.b", "B"]);
  });

  it("takes overrides, and refuses a misspelt one", () => {
    expect(testContext({ locals: { user: "u" }, locale: undefined })).toMatchObject({
      locals: { user: "u" },
      locale: "en",
    });
    expect(() => testContext({ local: {} })).toThrow(/has no option "local"\. Did you mean/);
  });
});

describe("buildPresenter", () => {
  class Greeting extends Presenter {
    static defaults = { word: "Hi" };
    setup() {
      this.context.contentFor("title", this.props.word);
    }
    text() {
      return `${this.props.word} ${this.context.locals.user}`;
    }
  }

  it("applies defaults and runs setup", () => {
    const context = testContext({ locals: { user: "Ada" } });
    expect(buildPresenter(Greeting, {}, context).text()).toBe("Hi Ada");
    expect(`${buildPresenter(Greeting).context.content("title")}`).toBe("Hi");
  });

  it("waits for an async setup", async () => {
    class Slow extends Presenter {
      async setup() {
        this.value = await "ready";
      }
    }
    expect((await buildPresenter(Slow)).value).toBe("ready");
  });

  it("takes the context of real views", () => {
    const context = createViews(compileTemplates({})).context({ locals: { user: "Bo" } });
    expect(buildPresenter(Greeting, { word: "Yo" }, context).text()).toBe("Yo Bo");
  });

  it("says what a presenter and a context must be", () => {
    expect(() => buildPresenter(new Greeting())).toThrow("must be a class, not an instance of Greeting");
    expect(() => buildPresenter(Greeting, {}, { locals: {} })).toThrow("testContext(…)");
  });
});

describe("renderView", () => {
  it("renders a view of a folder, with a layout only if one is named", async () => {
    const folder = folderOf({
      "views/layouts/site.lectern": "(<<content>>)",
      "views/hello.lectern": "<<text>>",
      "views/hello.presenter.ts": `import { Presenter } from "lectern";
        export default class extends Presenter {
          static layout = "layouts/site";
          async text() { return this.context.helpers.loud(this.context.t("hi", this.props)); }
        }`,
    });
    const options = { helpers: { loud: (text) => `${text}!` }, translations: { de: { hi: "Hallo" } }, locale: "de" };
    expect(await renderView(folder, "hello", {}, options)).toBe("Hallo!");
    expect(await renderView(pathToFileURL(folder), "hello", {}, { ...options, layout: "layouts/site" })).toBe(
      "(Hallo!)",
    );
  });

  it("fails on a refused value, unless told what to do with it", async () => {
    const templates = compileTemplates({ link: '<a href="<<to>>"></a>' });
    const props = { to: "javascript:go()" };
    expect(await failureOf(() => renderView(templates, "link", props))).toMatchObject({
      code: "refused-value",
      column: 10,
    });
    expect(await renderView(templates, "link", props, { onUnsafeValue() {} })).toBe('<a href="about:invalid"></a>');
  });

  it("refuses an unknown option", async () => {
    await expect(renderView(compileTemplates({ a: "" }), "a", {}, { helper: {} })).rejects.toThrow('"helpers"');
  });
});

describe("assertValidTemplates", () => {
  const presenter = "export default class { title() { throw new Error('called'); } }";

  it("passes a folder whose templates fit, and calls no method", async () => {
    const folder = folderOf({ "views/a.lectern": "<<title>>", "views/a.presenter.js": presenter });
    await expect(assertValidTemplates(folder)).resolves.toBeUndefined();
  });

  it("lists the problems of every template", async () => {
    const folder = folderOf({
      "views/a.lectern": "<<titel>>",
      "views/a.presenter.js": presenter,
      "views/b.lectern": "<<title>>\n<<body>>",
      "views/b.presenter.js": presenter,
    });
    const { diagnostics } = await failureOf(() => assertValidTemplates(folder));
    expect(diagnostics.map(({ file, line }) => `${file.slice(-9)}:${line}`)).toEqual(["a.lectern:1", "b.lectern:2"]);
  });

  it("does not pass what it cannot check, unless strict is off", async () => {
    const folder = folderOf({ "views/a.lectern": "<<title>>" });
    expect((await failureOf(() => assertValidTemplates(folder))).name).toBe("TemplateError");
    await expect(assertValidTemplates(folder, { strict: false })).resolves.toBeUndefined();
  });

  it("fails for a folder with no template", async () => {
    expect((await failureOf(() => assertValidTemplates(folderOf({ "views/a.txt": "" })))).code).toBe("no-templates");
  });
});
