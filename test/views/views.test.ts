import { compileTemplates, createViews, html, LayoutPresenter, Presenter, raw, t, withHelpers } from "lectern";
import { describe, expect, it } from "vitest";
import { failureOf, viewModes } from "../support/modes.js";
import { make, view } from "../support/views.js";

describe.each(Object.entries(viewModes))("%s", (_, render) => {
  it("takes the props as the presenter of a view that has none", async () => {
    const views = make({ hello: "Hi <<name>><<*tags>> <<tag>><</tags>>" });
    expect(await render(views, "hello", { name: "<A>", tags: ["x", "y"] })).toBe("Hi &lt;A&gt; x y");
  });

  it("never offers the methods of a model that is passed as the props", async () => {
    const model = new (class {
      destroy() {
        return "gone";
      }
    })();
    expect((await failureOf(() => render(make({ a: "<<destroy>>" }), "a", model))).code).toBe("unknown-component");
  });

  it("wraps a view in nested layouts, which get its props and its content blocks", async () => {
    class Admin extends LayoutPresenter {
      static layout = "layouts/site";
      user() {
        return this.props.user;
      }
    }
    const views = make(
      {
        "layouts/site": "<title><<content.title>></title><<content>><<#content.foot?>>!<<else>>.<</content.foot?>>",
        "layouts/admin": { source: "[<<user>>:<<content>>]", presenter: Admin },
        page: view("body", {
          setup() {
            this.context.contentFor("title", "A & ");
            this.context.contentFor("title", html`<b>B</b>`);
            this.context.contentFor("foot", null);
          },
        }),
      },
      { layout: "layouts/admin" },
    );
    expect(await render(views, "page", { user: "u" })).toBe("<title>A &amp; B</title>[u:body].");
    expect(await render(views, "page", {}, { layout: false })).toBe("body");
    expect(await render(views, "page", {}, { layout: "layouts/site" })).toBe("<title>A &amp; B</title>body.");
  });

  it("lets a presenter pick its layout, or none", async () => {
    const sources = { "layouts/a": "a(<<content>>)", "layouts/b": "b(<<content>>)" };
    const views = make(
      { ...sources, one: view("1", {}, { layout: "layouts/b" }), two: view("2", {}, { layout: false }) },
      { layout: "layouts/a" },
    );
    expect([await render(views, "one"), await render(views, "two")]).toEqual(["b(1)", "2"]);
  });

  it("sets a content block from a block of the template", async () => {
    const side = view("<<@side>><i><<text>></i><</side>>main", {
      side() {
        return (inner) => this.context.contentFor("side", inner({ text: "<" }));
      },
    });
    const views = make({ "layouts/a": "<<content.side>>|<<content>>", side }, { layout: "layouts/a" });
    expect(await render(views, "side")).toBe("<i>&lt;</i>|main");
  });

  it("keeps raw content raw", async () => {
    const page = view("", {
      setup() {
        this.context.contentFor("code", raw("a<b;"));
        this.context.contentFor("code", raw("c()"));
      },
    });
    const views = make({ "layouts/a": "<script><<content.code>></script>", page }, { layout: "layouts/a" });
    expect(await render(views, "page")).toBe("<script>a<b;c()</script>");
  });

  it("renders partials, and collections of them with counters", async () => {
    const views = make({
      list: view("<<head>><<rows>><<none>>", {
        head() {
          return this.context.render("parts/head", { title: "T" });
        },
        rows() {
          return this.context.renderEach("parts/line_item", new Set(["a", "<"]), { mark: "!" });
        },
        none() {
          return this.context.renderEach("parts/line_item", null);
        },
      }),
      "parts/_head": "<h1><<title>></h1>",
      "parts/_line_item": "<p><<line_item_counter>><<line_item>><<mark>></p>",
    });
    expect(await render(views, "list")).toBe("<h1>T</h1><p>1a!</p><p>2&lt;!</p>");
  });

  it("adds no indentation to the lines of a partial, and drops its byte-order mark", async () => {
    const page = view("  <<code>>\n", {
      code() {
        return this.context.render("code");
      },
    });
    expect(await render(make({ page, code: "\ufeff<pre>a\nb</pre>" }), "page")).toBe("  <pre>a\nb</pre>\n");
  });

  it("renders an HTML and a text e-mail from one presenter", async () => {
    const { presenter } = view("", {
      name: () => "A & B",
      sign() {
        return this.context.render("sign");
      },
    });
    const views = make(
      {
        mail: "<p><<name>></p><<sign>>",
        "mail.text": "<<name>> <<sign>>",
        sign: "<i>X &amp; Y</i>",
        "layouts/a": "(<<content>>)",
      },
      { layout: "layouts/a" },
      { presenters: { mail: presenter } },
    );
    expect(await render(views, "mail")).toBe("(<p>A &amp; B</p><i>X &amp; Y</i>)");
    expect(await render(views, "mail", {}, { format: "text" })).toBe("A & B X & Y");
    expect((await failureOf(() => render(views, "sign", {}, { format: "text" }))).code).toBe("missing-format");
  });

  it("escapes a text partial in an HTML view", async () => {
    const page = view("<<note>>", {
      note() {
        return this.context.render("note", { text: "<b>" });
      },
    });
    expect(await render(make({ page, "note.text": "<<text>> <i>" }), "page")).toBe("&lt;b&gt; &lt;i&gt;");
  });

  it("finds a block's presenter in the view's folder, then above", async () => {
    const named = (name) => view("", { name: () => name }).presenter;
    const presenters = { "posts/line_item": named("near"), lineItem: named("far") };
    const source = "<<*lineItems>><<name>><</lineItems>>";
    const views = make({ "posts/show": source, "users/show": source }, {}, { presenters });
    expect(await render(views, "posts/show", { lineItems: [1] })).toBe("near");
    expect(await render(views, "users/show", { lineItems: [1] })).toBe("far");
  });

  it("renders one named block, with no layout and under its conditionals", async () => {
    const source = "a<<#open?>>b<ul><<*items>><li><<item>></li><<else>>none<</items>></ul><</open?>>c";
    const views = make({ page: source, "layouts/a": "(<<content>>)" }, { layout: "layouts/a" });
    const fragment = (props, name = "items") => render(views, "page", props, { fragment: name });
    expect(await fragment({ open: true, items: [1, 2] })).toBe("<li>1</li><li>2</li>");
    expect(await fragment({ open: true, items: [] })).toBe("none");
    expect(await fragment({ open: false, items: [1] })).toBe("");
    expect((await failureOf(() => fragment({}, "itemz"))).message).toContain('Did you mean "items"?');
    expect((await failureOf(() => fragment({}, "constructor"))).code).toBe("unknown-fragment");
  });

  it("never lets props act as options", async () => {
    const views = make(
      { page: "<<layout>> <<cache>> <<locals>>", "layouts/a": "(<<content>>)" },
      { layout: "layouts/a" },
    );
    expect(await render(views, "page", { layout: "x", cache: false, locals: 1 })).toBe("(x false 1)");
  });

  it("names the partial, its place and its caller in an error", async () => {
    const page = view("\n <<part>>", {
      part() {
        return this.context.render("part");
      },
    });
    const part = view("\n\n  <<boom>>", { boom: () => JSON.parse("{") });
    const error = await failureOf(() => render(make({ page, part }), "page"));
    expect(error).toMatchObject({ file: "part", line: 3, column: 3, chain: [{ file: "page", line: 2, column: 2 }] });
    expect(error.cause).toBeInstanceOf(SyntaxError);
    expect(error.message).toContain("rendered from page:2:2");
  });

  it("stops a partial that renders itself without end", async () => {
    const loop = view("<<again>>", {
      again() {
        return this.context.render("loop");
      },
    });
    expect((await failureOf(() => render(make({ loop }), "loop"))).code).toBe("too-deep");
  });

  it("refuses content that is set after it was read", async () => {
    class Layout extends LayoutPresenter {
      late() {
        this.context.contentFor("head", "x");
      }
    }
    const views = make(
      { "layouts/a": { source: "<<content.head>><<late>>", presenter: Layout }, page: "" },
      { layout: "layouts/a" },
    );
    expect((await failureOf(() => render(views, "page"))).code).toBe("content-too-late");
  });

  it("gives presenters the locals, helpers and locale, and offers helpers as components", async () => {
    const asset = (name, { size = "m" } = {}) => `/${size}/${name}`;
    class Page extends withHelpers(Presenter, { asset, t }) {
      who() {
        const { locals, locale, helpers } = this.context;
        return `${locals.user} ${locale} ${helpers.asset("x")}`;
      }
    }
    const page = { source: "<<who>> <<asset.a.png size=s>> <<t.hi.there name=Al>>", presenter: Page };
    const views = make({ page }, { helpers: { asset }, translations: { de: { hi: { there: "Hallo {name}" } } } });
    expect(await render(views, "page", {}, { locals: { user: "u" }, locale: "de" })).toBe(
      "u de /m/x /s/a.png Hallo Al",
    );
    expect(() => make({ page: { ...page, source: "<<asset.a sise=s>>" } })).toThrow('Did you mean "size"?');
  });
});

describe("names", () => {
  const views = make({ "posts/linkJs": "x", "layouts/a": "<<content>>" });

  it.each(["posts/linkjs", "linkJs", "posts/linkJs.lectern", "posts\\linkJs"])(
    "suggests the real name for %s",
    (name) => {
      expect(() => views.render(name)).toThrow('Did you mean "posts/linkJs"?');
    },
  );

  it.each(["../../etc/hosts", "/posts/linkJs", "__proto__", "constructor", ""])("knows no view %j", (name) => {
    expect(() => views.render(name)).toThrow("There is no view");
  });

  it("spells a Windows path with forward slashes", () => {
    expect(make({ "posts\\_show": "x" }).render("posts/show")).toBe("x");
  });

  it("refuses two sources of one name, and a format that it would escape wrongly", () => {
    expect(() => make({ a: "", "_a.html": "" })).toThrow('"a" and "_a.html" both claim the name "a".');
    expect(() => make({ "feed.json": "" })).toThrow('put ".text" after ".json"');
    expect(make({ "feed.json.text": "<<a>>" }).render("feed.json", { a: '"' })).toBe('"');
  });
});

describe("bad input", () => {
  it("reports the errors of every template at once", async () => {
    const error = await failureOf(() => make({ a: view("<<x>>"), b: "<<#y>>", c: "<a href='" }));
    expect(error.diagnostics.map(({ file, code }) => `${file} ${code}`)).toEqual([
      "a unknown-component",
      "b missing-question-mark",
      "c ends-open",
    ]);
    expect(error.message).toContain("1 | <<#y>>");
  });

  it("refuses a view with no presenter when strict", () => {
    expect(() => make({ a: "<<x>>" }, {}, { strict: true })).toThrow("unchecked-template");
  });

  it("names a misspelt option, a missing layout, a missing await and wrong props", () => {
    const templates = compileTemplates({ a: "" });
    expect(() => createViews(templates, { layuot: "x" })).toThrow('Did you mean "layout"?');
    expect(() => createViews(templates, { layout: "x" })).toThrow('There is no view "x"');
    expect(() => createViews(Promise.resolve(templates))).toThrow("await loadTemplates");
    expect(() => createViews(templates).render("a", {}, { lcals: {} })).toThrow('Did you mean "locals"?');
    expect(() => createViews(templates).render("a", null)).toThrow('The props of "a" must be an object, not null.');
  });

  it("refuses a layout that could not print the view", () => {
    expect(() => make({ shell: "<<content>>", a: "" }, { layout: "shell" }).render("a", { content: "x" })).toThrow(
      /layouts\//,
    );
  });

  it("refuses layouts that wrap each other", () => {
    const views = make({ a: view("", {}, { layout: "b" }), b: view("", {}, { layout: "a" }) });
    expect(() => views.render("a")).toThrow("These layouts wrap each other: b, a.");
  });

  it("names a missing prop and its view", () => {
    expect(() => make({ a: view("", {}, { presents: ["post"] }) }).render("a")).toThrow(
      /^a:1:1 .*needs the prop "post"/,
    );
  });
});
