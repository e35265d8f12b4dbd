import {
  compile,
  compileTemplates,
  createViews,
  html,
  isValid,
  Presenter,
  raw,
  render,
  renderAsync,
  tag,
  validate,
} from "lectern";
import { describe, expect, it } from "vitest";
import { failureOf, modes, tick } from "../support/modes.js";

const FILL = { syntax: "fill" };
const fill = (source, presenter, options) => render(source, presenter, { ...FILL, ...options });
const codes = (source, presenter, options) =>
  validate(source, presenter, { ...FILL, ...options }).map((one) => one.code);
const lines = (...all) => all.join("\n");

describe.each(Object.entries(modes))("the jobs of Shaven, by %s", (_, run) => {
  it("fills a document", async () => {
    const page = (title, text, a = "", b = "") =>
      `<!DOCTYPE html>\n<html><head><title${a}>${title}</title></head>\n<body><h1${a}>${title}</h1><p${b}>${text}</p></body></html>\n`;
    const source = page("Sample", "Lorem ipsum", ' data-fill="title"', ' data-fill="summary"');
    expect(await run(source, { title: "Tea & cake", summary: () => "<served>" }, FILL)).toBe(
      page("Tea &amp; cake", "&lt;served&gt;"),
    );
  });

  it("lets a presenter update, fill and replace elements", async () => {
    class Page extends Presenter {
      heading() {
        return () => tag("h1", { id: "top" }, "Menu");
      }
      signOut() {
        return (element) => element.update({ href: "/sign-out", data: { method: "delete" } });
      }
      home() {
        return tag("a", { href: "/", class: "home" }, "Home");
      }
    }
    const source = lines(
      '  <div data-fill="heading">Title</div>',
      '  <a href="#" data-fill="sign_out">Sign out</a>',
      '  <div data-fill="home">A link</div>',
    );
    expect(await run(source, new Page(), FILL)).toBe(
      lines(
        '  <h1 id="top">Menu</h1>',
        '  <a href="/sign-out" data-method="delete">Sign out</a>',
        '  <div><a href="/" class="home">Home</a></div>',
      ),
    );
  });

  it("opens objects and repeats lists", async () => {
    const source = lines(
      '<div data-fill="cook"><h2 data-fill="name">Name</h2></div>',
      "<ul>",
      '  <li data-fill="guests">',
      '    <span data-fill="name">Name</span>',
      "  </li>",
      "</ul>",
    );
    const guests = [
      { name: html`<b>Ada</b>` },
      { name: () => (element) => element.update({ class: "host" }, "Bo & Co") },
      { name: "Cy" },
    ];
    const item = (span) => `  <li>\n    ${span}\n  </li>`;
    const spans = ["<span><b>Ada</b></span>", '<span class="host">Bo &amp; Co</span>', "<span>Cy</span>"];
    expect(await run(source, { cook: { name: "Di" }, guests }, FILL)).toBe(
      lines("<div><h2>Di</h2></div>", "<ul>", ...spans.map(item), "</ul>"),
    );
  });

  it("keeps and removes by conditions", async () => {
    const source =
      '<p data-if="open?">a</p><p data-if="full?">b</p><p data-unless="full?">c</p><p data-unless=open>d</p>';
    expect(await run(source, { isOpen: true, full: [] }, FILL)).toBe("<p>a</p><p>c</p>");
  });

  it("drops dummies with their lines, unchecked", async () => {
    const source =
      '<ul>\n  <li>Real</li>\n  <li data-dummy="yes"><b data-fill="none">x</b></li>\n  <li data-dummy>y</li>\n</ul>';
    expect(await run(source, {}, FILL)).toBe("<ul>\n  <li>Real</li>\n</ul>");
  });
});

describe("values", () => {
  it.each([
    [0, "<p>0</p>"],
    ["", "<p></p>"],
    [false, "<p>false</p>"],
    [10n, "<p>10</p>"],
    [null, ""],
    [undefined, ""],
    [[], ""],
    [["a", null, 2], "<p>a</p><p>2</p>"],
    [new Set(["a", "b"]), "<p>a</p><p>b</p>"],
    [[["a", "b"], html`<i>c</i>`], "<p>ab</p><p><i>c</i></p>"],
    [new URLSearchParams("a=1&b=2"), "<p>a=1&amp;b=2</p>"],
  ])("prints %s", (value, expected) => {
    expect(fill('<p data-fill="value">x</p>', { value })).toBe(expected);
    const titled = fill('<p data-fill="value" data-fill-id="id">x</p>', { value, id: 1 });
    expect(titled).toBe(expected.replaceAll("<p>", '<p id="1">'));
  });

  it("never leaves sample text in place of an object", () => {
    expect(() => fill('<p data-fill="user">x</p>', { user: { name: "a" } })).toThrow(/Cannot print an object/);
  });

  it("never opens a model", () => {
    class User {
      destroy() {}
    }
    expect(() => fill('<p data-fill="user"><b data-fill="destroy"></b></p>', { user: new User() })).toThrow(
      /presenter/,
    );
  });

  it("gives a scalar item under its singular name", () => {
    const source = '<li data-fill="tags"><a data-fill="tag" data-fill-id="tag_counter">x</a></li>';
    expect(fill(source, { tags: ["a", "b"] })).toBe('<li><a id="1">a</a></li><li><a id="2">b</a></li>');
    expect(fill('<option data-fill="sizes" data-fill-value="size">M</option>', { sizes: ["S"] })).toBe(
      '<option value="S">S</option>',
    );
    expect(fill('<img data-fill="photos" data-fill-src="photo">', { photos: ["a", "b"] })).toBe(
      '<img src="a"><img src="b">',
    );
  });

  it("lets a scalar replace markup that does not use it", () => {
    expect(fill('<p data-fill="user"><b data-fill="name">x</b></p>', { user: "Guest" })).toBe("<p>Guest</p>");
    const source = '<p data-fill="note">Note: <b data-fill="note">x</b></p>';
    expect([fill(source, { note: "a" }), fill(source, { note: null })]).toEqual(["<p>Note: <b>a</b></p>", ""]);
  });

  it("looks a name up outwards, and stops at one that is null", () => {
    const source =
      '<i data-fill="a"><i data-fill="b"><b data-fill="x"></b><b data-fill="y"></b><b data-fill="z"></b></i></i>';
    const data = { x: 1, y: 1, z: 1, a: { x: 2, y: 2, b: [{ x: 3 }, { x: null }] } };
    expect(fill(source, data)).toBe("<i><i><b>3</b><b>2</b><b>1</b></i><i><b>2</b><b>1</b></i></i>");
    expect(() => fill(source, { a: { b: { x: 1 } } })).toThrow(/no component "y"/);
  });

  it("nests scopes to the limit of depth", () => {
    const nest = (depth) => '<i data-fill="next">'.repeat(depth) + "</i>".repeat(depth);
    const data = (depth) => (depth ? { next: data(depth - 1) } : "end");
    const limits = { depth: 500 };
    const source = nest(249).replace("</i>", '<b data-fill="last"></b></i>');
    expect(fill(source, { ...data(249), last: 1 }, { limits })).toBe(`${"<i>".repeat(249)}end${"</i>".repeat(249)}`);
    expect(codes(nest(5000), data(1), { strict: false })).toEqual(["too-deep"]);
  });

  it("passes identifiers, attributes and contexts as a tag does", () => {
    const presenter = { t: (key) => `[${key}]`, badge: (kind, { size }) => `${kind} ${size}`, user: { name: "Ada" } };
    const source = `<b data-fill="t.home.title" data-fill-title="t.tip"></b><b data-fill="badge.new size='x l'"></b><b data-fill="badge.a size=&quot;s&quot;"></b><b data-fill="user:name"></b>`;
    expect(fill(source, presenter)).toBe('<b title="[tip]">[home.title]</b><b>new x l</b><b>a s</b><b>Ada</b>');
  });

  it("repeats for a list in a shorthand, so that one element takes an item's text and attributes", () => {
    const source = '  <option data-fill="sizes:label" data-fill-value="id">Sample</option>';
    const sizes = [{ id: 1, label: "S" }, null, { id: 2, label: "L" }];
    expect(fill(source, { sizes })).toBe('  <option value="1">S</option>\n  <option value="2">L</option>');
    expect(() => fill(source, { sizes: [{ id: 1 }], label: "outer" })).toThrow(/no component "label"/);
  });

  it("prints a script's value as data", () => {
    const source = '<script type="application/json" data-fill="data">[1]</script>';
    const text = fill(source, { data: [{ a: "</script>" }] }).slice(32, -9);
    expect([JSON.parse(text), text.includes("<")]).toEqual([[{ a: "</script>" }], false]);
  });

  it("waits wherever a value may stand", async () => {
    const later = (value) => tick().then(() => value);
    const presenter = {
      async *rows() {
        yield later({ name: later("a"), url: later("/a") });
        yield later(null);
        yield {
          name: () => later((element) => later(element.update({ id: later("i") }, later("b")))),
          url: later(null),
        };
      },
    };
    const source = '<li data-fill="rows"><a data-fill="name" data-fill-href="url">x</a></li>';
    expect(await renderAsync(source, presenter, FILL)).toBe('<li><a href="/a">a</a></li><li><a id="i">b</a></li>');
  });
});

describe("presenters", () => {
  class Comment extends Presenter {
    body() {
      return `${Object.keys(this.props)}`;
    }
  }
  class Post extends Presenter {
    static presenters = { comment: Comment };
    title() {
      return "T";
    }
    comments() {
      return this.props.value;
    }
  }
  const source = '<p data-fill="comments"><b data-fill="body"></b><i data-fill="title"></i></p>';

  it("gives an item the props of a collection, and one value those of a context", () => {
    expect(fill(source, new Post({ value: [1] }))).toBe("<p><b>value,comment,commentCounter</b><i>T</i></p>");
    expect(fill(source, new Post({ value: 1 }))).toBe("<p><b>value,comments</b><i>T</i></p>");
    expect(() => fill(source, new Post({ value: () => 1 }))).toThrow(/returns a function, but a nested presenter/);
  });

  it("checks names, and points at the attribute", () => {
    expect(isValid(source, Post, FILL)).toBe(true);
    expect(validate('<p data-fill="comments">\n  <b data-fill="titel"></b></p>', Post, FILL)).toMatchObject([
      { code: "unknown-component", line: 2, column: 17, endColumn: 22, hint: 'Did you mean "title"?' },
    ]);
  });

  it("is strict only about what it cannot check", () => {
    expect(codes('<a data-fill="title" data-fill-id="title"></a>', Post)).toEqual([]);
    expect(codes('<a data-fill="title" data-fill-id="other"></a>', Post)).toEqual(["unchecked-block"]);
    expect(codes('<a data-fill="title"><b data-fill="other"></b></a>', Post)).toEqual(["unchecked-block"]);
  });

  it("points a presenter's error at the attribute", async () => {
    const presenter = { a: () => "", b: () => JSON.parse("{") };
    const template = compile('<p>\n<a data-fill="a" data-fill-id="b"></a>', presenter, { ...FILL, filename: "p.html" });
    expect(await failureOf(() => render(template, presenter))).toMatchObject({ file: "p.html", line: 2, column: 18 });
  });

  it("works as a view, a layout and a fragment", () => {
    const templates = compileTemplates(
      {
        "layouts/page": '<main data-fill="content">x</main>',
        post: { source: `<h1>Post</h1>${source}`, presenter: Post },
      },
      FILL,
    );
    const views = createViews(templates, { layout: "layouts/page" });
    const comment = "<p><b>value,comments</b><i>T</i></p>";
    expect(views.render("post", { value: 1 })).toBe(`<main><h1>Post</h1>${comment}</main>`);
    expect(views.render("post", { value: 1 }, { fragment: "comments" })).toBe(comment);
    expect(views.render("post", { value: [1, 2] }, { fragment: "title" })).toBe("<i>T</i><i>T</i>");
  });
});

describe("attributes", () => {
  it.each([
    ['<a href="#" class=x data-fill-href="v">', "/a?b&c", '<a href="/a?b&amp;c" class=x>'],
    ["<a data-fill-title=v TITLE='t'>", `"'`, "<a TITLE='&quot;&#39;'>"],
    ["<a title=t data-fill-title=v>", "a b", '<a title="a b">'],
    ['<a title="t" data-fill-title="v" id=i>', null, "<a id=i>"],
    ['<a title="t"id=i data-fill-title="v">', null, "<a id=i>"],
    ['<a data-fill-href="v">', "javascript:alert(1)", '<a href="about:invalid">'],
    ['<input disabled data-fill-disabled="v">', false, "<input>"],
    ['<input data-fill-draggable="v"/>', false, '<input draggable="false"/>'],
    ['<input value=a data-fill-id="v"/>', null, "<input value=a />"],
    ['<svg data-fill-r=v r="5"/>', 1, '<svg r="1"/>'],
    ['<svg data-fill-viewBox="v"></svg>', "0 0 1 1", '<svg viewBox="0 0 1 1"></svg>'],
    ['<p data-fill-style="v">', "color: red", '<p style="color: red">'],
    ['<p data-fill-onclick="v">', "a()", '<p onclick="&quot;a()&quot;">'],
    ['<p data-fill-data-id="v">', 7, '<p data-id="7">'],
  ])("%s with %j", (source, v, expected) => {
    expect(fill(source, { v }, { onUnsafeValue() {} })).toBe(expected);
  });
});

describe("edits", () => {
  const edit = (source, change) => fill(source, { v: () => change, id: 5 }, { onUnsafeValue() {} });

  it("get the name, the attributes and the sample", () => {
    let seen;
    edit(
      `<A Title='caf&eacute; &amp;' hidden data-fill=v data-fill-id=id>a <b>b</b><i data-dummy></i></A>`,
      (element) => {
        seen = { name: element.name, attributes: element.attributes, content: `${element.content}` };
        return null;
      },
    );
    expect(seen).toEqual({ name: "a", attributes: { title: "café &", hidden: "", id: "5" }, content: "a <b>b</b>" });
  });

  it("keep the bytes that they do not change, and escape the rest", () => {
    const change = (element) => element.update({ href: "javascript:x", hidden: null, rel: '"' });
    expect(edit("<a onclick='go()' HREF=# hidden data-fill=v >x</a >", change)).toBe(
      `<a onclick='go()' href="about:invalid" rel="&quot;" >x</a >`,
    );
    expect(edit("<title data-fill=v>x</title>", (element) => element.update({}, raw("</title>")))).toBe(
      "<title>&lt;/title&gt;</title>",
    );
    expect(edit("<input data-fill=v>", (element) => element.update({ value: 1 }))).toBe('<input value="1">');
  });

  it("remove the line with null, and must return something", () => {
    expect(edit("a\n  <b data-fill=v></b>\nc", () => null)).toBe("a\nc");
    expect(() => edit("<b data-fill=v></b>", () => {})).toThrow(/returned undefined/);
  });
});

describe("void elements", () => {
  it.each(['<img data-fill="v">', '<input data-fill="v" data-fill-id="id">', '<svg><path data-fill="v"/></svg>'])(
    "%s takes no content",
    (source) => expect(() => fill(source, { v: "x", id: 1 })).toThrow(/is a void element here/),
  );

  it("are not valid with a value that may be content", () => {
    expect(codes('<br data-fill="v">', { v: "x" })).toEqual(["void-content"]);
  });
});
