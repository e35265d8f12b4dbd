import { compileTemplates, createViews, html, Presenter, validate } from "lectern";
import { describe, expect, it } from "vitest";
import { everyWay, problemsOf } from "../support/ways.js";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const KIT = {
  "ui/_button": '<a class="<<variant>>" href="<<href>>"><<label>></a>',
  "ui/_modal":
    '<dialog class="<<#wide?>>wide<</wide?>>"><h2><<title>></h2><<content>><<#footer?>><footer><<footer>></footer><</footer?>></dialog>',
  show: "<<value>>",
};
const page = (source, props, options) => everyWay({ ...KIT, page: source }, props, options);

class Book {
  constructor(title) {
    this.title = title;
  }
  destroy() {
    throw new Error("reached");
  }
}

describe("a render tag", () => {
  it("passes text, values, numbers, flags and text with tags", async () => {
    const source = '<<render ui/button variant=primary :href="/books/<<id>>?a=1&b=<<id>>" :label=author:name>>';
    expect(await page(source, { id: "<7>", author: { name: "A & B" } })).toBe(
      '<a class="primary" href="/books/&lt;7&gt;?a=1&amp;b=&lt;7&gt;">A &amp; B</a>',
    );
    const seen = [];
    class Spy extends Presenter {
      setup() {
        seen.push(this.props);
      }
    }
    const tag =
      '<<render spy :list :n=-2.5 wide aria-label=x first_name=y :one="<<list>>" :on=draft? :gone=none:name>>';
    await everyWay(
      { page: tag, spy: { source: "", presenter: Spy } },
      { list: [1], isDraft: true, none: null, other: 1 },
    );
    const expected = {
      list: [1],
      n: -2.5,
      wide: true,
      ariaLabel: "x",
      firstName: "y",
      one: [1],
      on: true,
      gone: undefined,
    };
    expect(seen).toStrictEqual(Array(10).fill(expected));
  });

  it("escapes a value where the partial prints it", async () => {
    const render = { onUnsafeValue() {} };
    expect(
      await page("<<render ui/button variant=a :href label=x>>", { href: "javascript:a()" }, { render }),
    ).toContain("about:invalid");
  });

  it("prints as Html does, and works in curly syntax and plain HTML", async () => {
    expect(await page('<p title="<<render ui/button variant=a href=/ label=Go>>">')).toBe('<p title="Go">');
    expect(await page({ source: '{{render show :value="a{{n}}"}}', syntax: "curly" }, { n: 1 })).toBe("a1");
    const fill = {
      source: '<li data-fill="books"><p data-fill="render show :value=title">Sample</p></li>',
      syntax: "fill",
    };
    expect(await page(fill, { books: [{ title: "A" }, { title: "B" }] })).toBe("<li><p>A</p></li><li><p>B</p></li>");
  });

  it("resolves relative names, and calls itself", async () => {
    const sources = {
      page: "<<render posts/thread :comments>>",
      "posts/thread":
        "<<*comments>><li><<render ../show :value=text>><<render ./thread :comments=replies>></li><</comments>>",
      show: KIT.show,
    };
    const comments = [{ text: "a", replies: [{ text: "b", replies: [] }] }];
    expect(await everyWay(sources, { comments })).toBe("<li>a<li>b</li></li>");
    await expect(everyWay({ page: "<<render page>>" })).rejects.toMatchObject({ code: "too-deep" });
  });

  it("awaits promises first", async () => {
    const source = '<<render ui/button :variant=a :href="/<<b>>" :label=c:d>>';
    const props = () => ({ a: later("x"), b: later("y"), c: later({ d: later("z") }) });
    expect(await page(source, props, { waits: true })).toBe('<a class="x" href="/y">z</a>');
  });

  it("passes the item of a block, even a model, and never reaches its members", async () => {
    class Row extends Presenter {
      title() {
        return this.props.book.title;
      }
    }
    const sources = (body) => ({ page: `<<*books>>${body}<</books>>`, row: { source: "<<title>>", presenter: Row } });
    const books = [new Book("A"), new Book("B")];
    expect(await everyWay(sources("<<render row :book>><<^book_last?>>,<</book_last?>>"), { books })).toBe("A,B");
    await expect(everyWay(sources("<<render row :book>><<destroy>>"), { books })).rejects.toMatchObject({
      code: "item-needs-presenter",
    });
    await expect(everyWay(sources('<<render row :book="a<<book>>">>'), { books })).rejects.toMatchObject({
      code: "item-needs-presenter",
    });
  });

  it("leaves components named render and slot alone", async () => {
    expect(await page("<<render>><<slot a=b>><<#render?>>!<</render?>>", { render: "r", slot: ({ a }) => a })).toBe(
      "rb!",
    );
  });
});

describe("a slot", () => {
  it("sees the caller's components", async () => {
    const source =
      "<<#render ui/modal :title wide>><p><<title>></p><<#slot footer>><<render show :value=id>><</slot>><</render>>";
    expect(await page(source, { title: "T", id: 3 })).toBe(
      '<dialog class="wide"><h2>T</h2><p>T</p><footer>3</footer></dialog>',
    );
  });

  it("is absent if it holds only white space", async () => {
    const sources = {
      page: "<<#render box>>\n <<#slot a>> <</slot>>\n<</render>>",
      box: "<<#content?>>c<</content?>><<#a?>>a<</a?>>.",
    };
    expect(await everyWay(sources)).toBe(".");
  });

  it("can depend on a conditional, even one that waits", async () => {
    const source =
      "<<#render ui/modal title=T>>B<<#user:admin?>><<#slot footer>><<name>><</slot>><<else #guest?>><<#slot footer>>guest<</slot>><</user:admin?>><</render>>";
    const footer = async (props) => /<footer>(.*)<\/footer>/.exec(await page(source, props, { waits: true }))?.[1];
    expect(await footer(() => ({ user: later({ admin: later(true), name: "Ada" }) }))).toBe("Ada");
    expect(await footer(() => ({ user: null, guest: later(true) }))).toBe("guest");
    expect(await footer({ user: { admin: false } })).toBe(undefined);
  });

  it("runs only if it is printed, and at most once", async () => {
    const props = () => {
      let calls = 0;
      return { next: () => ++calls };
    };
    const sources = (box) => ({ page: "<<#render box>><b><<next>></b><</render>><<next>>", box });
    expect(await everyWay(sources('<<content>><<content>><i title="<<content>>">'), props)).toBe(
      '<b>1</b><b>1</b><i title="1">2',
    );
    expect(await everyWay(sources("<<#content?>>-<</content?>>"), props)).toBe("-1");
  });

  it("is Html to a presenter, and can be passed on", async () => {
    class Box extends Presenter {
      static exposes = ["content"];
      boxed() {
        return html`<b>${this.props.content}</b>${`${this.props.content}`.length}`;
      }
    }
    const box = { source: "<<boxed>><<render show :value=content>>", presenter: Box };
    expect(await everyWay({ ...KIT, box, page: "<<#render box>><<a>><</render>>" }, { a: "&" })).toBe(
      "<b>&amp;</b>5&amp;",
    );
  });

  it("holds back only what follows it in a stream", async () => {
    const templates = compileTemplates(
      { ...KIT, page: "<<#render ui/modal title=T>>a<<slow>>b<</render>>" },
      { partials: true },
    );
    let finish;
    const reader = createViews(templates)
      .renderStream("page", { slow: new Promise((resolve) => (finish = resolve)) })
      .getReader();
    const read = async () => new TextDecoder().decode((await reader.read()).value);
    expect(await read()).toBe('<dialog class=""><h2>T</h2>a');
    finish("!");
    expect(await read()).toBe("!b</dialog>");
  });

  it("fails at the caller's line, with the chain of calls", async () => {
    for (const waits of [false, true]) {
      const fail = () => {
        throw new Error("no");
      };
      const props = () => ({ bad: waits ? () => later().then(fail) : fail });
      const error = await page("<<#render ui/modal title=T>>\n<<bad>><</render>>", props, { waits }).catch(
        (thrown) => thrown,
      );
      expect([error.file, error.line, error.chain.map(({ file }) => file)]).toEqual(["page", 2, ["ui/_modal", "page"]]);
    }
  });

  it("sets a content block of the layout, in time for a streamed head", async () => {
    const sources = {
      "layouts/site": "<title><<content.title>></title><<content>><<render show :value=content.end>>",
      page: "<<slow>><<#slot title>><<title>> · Library<</slot>><<#slow?>><<#slot end>>.<</slot>><</slow?>>",
      show: KIT.show,
    };
    const options = { waits: true, views: { layout: "layouts/site" } };
    expect(await everyWay(sources, () => ({ title: "A&B", slow: later("x") }), options)).toBe(
      "<title>A&amp;B · Library</title>x.",
    );
  });

  it("adds to a content block at the place where it is printed", async () => {
    const sources = {
      "layouts/site": "<<content>><<content.scripts>>",
      page: "<<#render box>><<render chart>><</render>><<#slot scripts>>D<</slot>>",
      box: "<<#slot scripts>>A<</slot>><<content>><<#slot scripts>>C<</slot>>",
      chart: "<<#slot scripts>>B<</slot>>",
    };
    expect(await everyWay(sources, {}, { views: { layout: "layouts/site" } })).toBe("ABCD");
  });

  it("keeps a cached partial out of the store, but not its cached caller", async () => {
    let renders = 0;
    class Cached extends Presenter {
      static exposes = ["content", "name"];
      cacheKey() {
        return this.props.name ?? "same";
      }
      count() {
        return ++renders;
      }
    }
    const sources = {
      page: { source: "<<#render box>><<name>><<count>><</render>>", presenter: Cached },
      box: { source: "[<<content>>]", presenter: Cached },
    };
    const errors = [];
    const views = createViews(compileTemplates(sources, { partials: true }), {
      onCacheError: ({ code }) => errors.push(code),
    });
    expect(["a", "b", "a"].map((name) => views.render("page", { name }))).toEqual(["[a1]", "[b2]", "[a1]"]);
    expect(errors).toEqual(["caches-slot", "caches-slot"]);
  });

  it("can hold a fragment, and works in text e-mail", async () => {
    const source = "<<#render ui/modal title=T>>x<<#slot footer>><<*tags>><<tag>><</tags>><</slot>><</render>>";
    expect(await page(source, { tags: ["a", "b"] }, { render: { fragment: "tags" } })).toBe("ab");
    const mail = { "page.text": "<<#render box>>\n<<a>>\n<</render>>\n", "box.text": "[<<content>>]", box: "html" };
    expect(await everyWay(mail, { a: "<&>" }, { trimBlockLines: "text" })).toBe("[<&>\n]");
    expect(await page("<<#a?>>\nx\n<</a?>>\n", { a: 1 }, { trimBlockLines: "text" })).toBe("\nx\n\n");
  });

  it("counts towards the limits", async () => {
    const source = "<<#render ui/modal title=T>>a<</render>>";
    expect(await page(source, {}, { render: { limits: { iterations: 2 } } })).toContain("a");
    await expect(page(source, {}, { render: { limits: { iterations: 1 } } })).rejects.toMatchObject({
      code: "over-limit",
    });
  });
});

describe("a bound attribute of a component", () => {
  const translations = { en: { files: { one: "{count} file", other: "{count} files" }, hi: "Hi {name}" } };

  it("passes simple values, also to t in a block", async () => {
    const source = "<<*rows>><<t.files :count=size>>;<</rows>><<t.hi :name=user:name>> <<user:greet :to=name>>";
    const props = () => ({
      rows: [{ size: 1 }, { size: later(2) }],
      name: "Bo",
      user: { name: "Al", greet: ({ to }) => to },
    });
    expect(await page(source, props, { waits: true, views: { translations } })).toBe("1 file;2 files;Hi Al Bo");
  });

  it("never passes a model", async () => {
    const props = { book: new Book("A"), save: ({ book }) => book.destroy() };
    await expect(page("<<save :book>>", props)).rejects.toMatchObject({ code: "not-passable" });
  });
});

describe("bad input", () => {
  it.each([
    ["<<render ui/buton>>", '1:10 unknown-view: There is no view "ui/buton". Did you mean "ui/button"?'],
    ["<<render ../show>>", '1:10 unknown-view: "../show" leads out'],
    ['<<render "show">>', "1:10 malformed-tag: The name after render takes no quotes."],
    ['<<render show value="a<<b>>">>', "1:15 tag-in-attribute: "],
    ["<<render show value=<<b>>>>", "1:15 tag-in-attribute: "],
    ["<<render show value=/a/<<b>>/c>>", "1:15 tag-in-attribute: "],
    ["<<render show value=x, b=y>>", '1:15 comma-in-attribute: The comma is part of the value of "value"'],
    ["<<render show value=x,:b=y>>", "1:15 comma-in-attribute: "],
    ['<<render show value="x", b=y>>', "Separate attributes with spaces, and no commas."],
    ["<<render show :value=x, b=y>>", "Separate attributes with spaces, and no commas."],
    ["<<#render ui/modal>>a<</render>>", "as in :title=component or <<#slot title>>…<</slot>> inside the render block"],
    ["<<render show a=1 :a>>", '1:19 duplicate-slot: "a" is given twice: here, and at 1:15.'],
    ["<<#render show>><<#slot a>>1<</slot>><<#b?>><<#slot a>>2<</slot>><</b?>><</render>>", "1:45 duplicate-slot"],
    ["<<#render show>>x<<#slot content>>1<</slot>><</render>>", "1:18 duplicate-slot"],
    [
      "<<#render show>><<*as>><<#slot a>>1<</slot>><</as>><</render>>",
      '1:24 misplaced-slot: The slot "a" is inside a collection.',
    ],
    ["<<#slot a>><<#slot b>>1<</slot>><</slot>>", "1:12 misplaced-slot"],
    ["<<slot footer>>", "1:1 misplaced-slot: A slot is a block."],
    ['<<#render show>><a href="<</render>>', "1:17 ends-open: The slot ends"],
    ["<<#render show>>a<<else>>b<</render>>", "1:18 misplaced-else"],
    ["<<#render show>>a", "1:1 unclosed-block: The block <<#render show>> is never closed. End it with <</render>>."],
    ['<<render show :a="<<#b?>>x<</b?>>">>', "1:19 malformed-tag: The value of :a can hold only"],
    ["<<render show :value=!on>>", "Templates have no operators or expressions. Compute the value"],
    ["<<render show :value=a && b>>", "Templates have no operators or expressions."],
    ["<<render show :value=a - 1>>", "Templates have no operators or expressions."],
    ["<<render show :value=f(a)>>", "Templates have no operators or expressions."],
    ["<<render show :value={a + 1}>>", "Templates have no operators or expressions."],
    ["<<render show :value={title}>>", "write :value=title with no brackets."],
    ["<<render show :value={{ a:b }}>>", "write :value=a:b with no brackets."],
    ["<<render show :value=<<title>>>>", "write :value=title with no brackets."],
    ["<<link :to={title}>>", "write :to=title with no brackets."],
    ["<<render show :value=/books>>", 'For text, write value="…" with no colon'],
    ["<<render show :value=3px>>", 'For text, write value="…" with no colon'],
    ["<<render show :value=a>", "For a literal <<"],
    ["<<render show value=Top 10>>", 'put it in quotes: value="Top …".'],
    ["<<link label=Save all>>", 'put it in quotes: label="Save …". To pass the component "all", write :all.'],
    ['<<link label="Save" all>>', 'Write all="…", or :all'],
  ])("%s", (page, expected) => {
    expect(problemsOf({ ...KIT, page })[0]).toContain(expected);
  });

  it("rejects a layout's slot that would print itself", () => {
    const codes = (source) => problemsOf({ ...KIT, "layouts/admin": source }).map((one) => one.split(": ")[0]);
    expect(codes("<<#slot title>><<content.title>> · Admin<</slot>>")).toEqual(["1:18 slot-prints-itself"]);
    expect(codes("<<#slot a>><<content.b>><</slot>><<#slot b>><<render show :value=content.a>><</slot>>")).toHaveLength(
      2,
    );
    expect(codes("<<#slot a>><<content.b>><<content>><</slot>><<#slot b>>b<</slot>>")).toEqual([]);
    expect(codes("<<#render ui/modal title=T>>a<<#slot footer>><<content.footer>><</slot>><</render>>")).toEqual([]);
  });

  it("names a :name that is no component", () => {
    class Page {
      title() {}
    }
    const [problem] = problemsOf({ ...KIT, page: { source: "<<render show :value=titel>>", presenter: Page } });
    expect(problem).toBe('1:22 unknown-component: Page has no component "titel". Did you mean "title"?');
  });

  it.each([
    "<<render show>>hi<</render>>",
    "<<#a?>><<render show>>hi<</render>><</a?>>",
    "<<#render show>><<render show>>hi<</render>><</render>>",
  ])("says once that a render tag with a body needs a #: %s", (page) => {
    expect(problemsOf({ ...KIT, page })).toEqual([expect.stringContaining("Write <<#render …>>, or remove the end")]);
  });

  it("says to drop the colon only where the word may be meant as text", () => {
    const hint = (tag) => problemsOf({ ...KIT, page: { source: `<<render show ${tag}>>`, presenter: class {} } })[0];
    expect(hint(":value=primary")).toContain('To pass the text "primary", write value=primary with no colon.');
    for (const tag of [":value", ":value=on?", ":value=a:b", ':value="<<a>>"'])
      expect(hint(tag)).toMatch(/are not components\.$/);
  });

  it.each([
    ["/s?q=<<x>>", 1],
    ["?q=<<x>>&amp;r=<<x>>", 2],
    ["search?all&q=a<<x>>", 1],
    ["https://a.test/<<x>>?<<x>>=1#<<x>>", 1],
    ["<<x>>?q=<<x>>", 1],
    ["<<x>>&q=<<x>>", 1],
    ["mailto:<<x>>?subject=About <<x>>", 1],
    ["/books/<<x>>?page=2", 0],
    ["/s?<<x>>", 0],
    ["/s?p=2&<<x>>", 0],
    ["Delete <<x>>?", 0],
    ["Ready?<<x>>", 0],
    ["Sure? x=<<x>>", 0],
    ["Why?x=<<x>> is wrong", 0],
    ["Try /s?q=<<x>>", 0],
    ["Q&A=<<x>>", 0],
    ["1+?=<<x>>", 0],
  ])("warns of the values in the query of %s", (text, count) => {
    const found = validate(`<<link :to="${text}">>`, { link: ({ to }) => to, x: "" });
    expect(found.map(({ code, severity }) => `${severity} ${code}`)).toEqual(
      Array(count).fill("warning unencoded-query"),
    );
  });

  it("says how to pass true and false", () => {
    const [problem] = problemsOf({ ...KIT, page: { source: "<<render show :value=false>>", presenter: class {} } });
    expect(problem).toContain("write the prop's name alone to pass true, and leave it out otherwise");
  });

  it("warns of a tag in a plain attribute, and of a quoted component", () => {
    const found = validate('<<a x="<<b>>">><<a :x="b">>', { a: ({ x }) => x, b: 1 });
    expect(found.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
      "warning tag-in-attribute",
      "warning quoted-component",
    ]);
  });

  it("only warns of a comma after a component's attribute, and accepts one that is meant", () => {
    const presenter = { a: ({ x, y = "" }) => x + y };
    const found = (source) => validate(source, presenter).map(({ code, severity }) => `${severity} ${code}`);
    expect(found("<<a x=1, y=2>>")).toEqual(["warning comma-in-attribute"]);
    expect(found('<<a x=, y=1,2>><<a x="1," y=w=1,h=2>>')).toEqual([]);
  });

  it("says that a single template has no views", () => {
    expect(validate("<<render a>><<#slot b>>c<</slot>>", {}).map(({ code }) => code)).toEqual([
      "needs-views",
      "needs-views",
    ]);
  });

  it("gives a customer's template no other view and no translation, unless the app allows it", () => {
    const sources = { ...KIT, page: { source: "<<render show value=1>><<t.secret>>", presenter: class {} } };
    expect(problemsOf(sources, { partials: undefined })).toEqual([
      expect.stringContaining("partial-not-allowed"),
      expect.stringContaining("only with the option partials"),
    ]);
    expect(problemsOf(sources, { partials: ["ui/button"] })).toEqual([expect.stringContaining("partial-not-allowed")]);
    expect(problemsOf(sources, { partials: ["show"] })).toEqual([]);
    // An unlisted view and a missing one get the same message.
    expect(problemsOf({ page: "<<render show>>" }, { partials: ["a"] })).toEqual(
      problemsOf({ ...KIT, page: "<<render show>>" }, { partials: ["a"] }),
    );
  });
});

it.each(["pre", "textarea"])("keeps the first line break in <%s> of a value that is still waiting", async (name) => {
  const sources = {
    box: `<${name}><<content>></${name}>`,
    page: "<<#render box>>\n<<late>><</render>><<render box :content=list>>",
  };
  const props = () => ({ late: Promise.resolve("a"), list: [Promise.resolve("\nb")] });
  expect(await everyWay(sources, props, { waits: true })).toBe(`<${name}>\n\na</${name}><${name}>\n\nb</${name}>`);
});

it("suggests quotes where a word of a value is read as a prop", () => {
  const [problem] = problemsOf({ button: "<<label>>", page: "<<render button label=Save all>>" });
  expect(problem).toContain('label="Save all"');
});
