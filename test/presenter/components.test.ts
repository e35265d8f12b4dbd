import { transformSync } from "esbuild";
import { compile, html, isValid, Presenter, RenderError, render, validate } from "lectern";
import { describe, expect, it } from "vitest";
import { failureOf } from "../support/modes.js";

const codes = (source, presenter, options) => validate(source, presenter, options).map(({ code }) => code);

describe("components", () => {
  class Base extends Presenter {
    inherited() {
      return "i";
    }
  }
  class Page extends Base {
    field = "f";
    get getter() {
      return "g";
    }
    authorName() {
      return "camel";
    }
    isAdmin() {
      return true;
    }
    hasAdmin() {
      return false;
    }
    _hidden() {}
    setup() {}
    cacheKey() {}
  }

  it("are public methods and getters", () => {
    expect(render("<<inherited>><<getter>> <<author_name>> <<admin?>>", new Page())).toBe("ig camel true");
  });

  it.each([
    "field",
    "_hidden",
    "constructor",
    "toString",
    "__proto__",
    "props",
    "context",
    "setup",
    "cacheKey",
    "cache_key",
  ])("never include %s", (name) => {
    expect([isValid(`<<${name}>>`, Page), isValid(`<<#${name}?>><</${name}?>>`, new Page())]).toEqual([false, false]);
  });

  it("can be narrowed", () => {
    class Narrow extends Page {
      static components = ["getter"];
    }
    expect([codes("<<getter>>", Narrow), codes("<<inherited>>", Narrow)]).toEqual([[], ["not-a-component"]]);
  });

  it("of a plain object are its own enumerable properties, whatever their names", () => {
    const data = {
      props: 1,
      _a: 2,
      constructor: 3,
      sum() {
        return this.props + this._a;
      },
    };
    expect(render("<<props>><<_a>><<constructor>><<sum>>", data)).toBe("1233");
    expect(codes("<<toString>><<__proto__>>", data)).toEqual(["unknown-component", "unknown-component"]);
  });

  it("are never called by a check", () => {
    const trap = {
      get a() {
        throw new Error("called");
      },
      b() {
        throw new Error("called");
      },
    };
    expect(isValid("<<a>><<b>>", trap)).toBe(true);
  });

  it("are called directly by the generated code", () => {
    expect(compile("<<author_name>>", Page).code).toContain("target.authorName()");
  });

  it("are checked again for a subclass, and for an object of another shape", () => {
    class Changed extends Page {
      inherited(required) {
        return required;
      }
    }
    expect(() => render(compile("<<inherited>>", Page), new Changed())).toThrow(/needs an identifier/);
    expect([{ a: 1 }, { a: () => 2 }].map((data) => render("<<a>>", data))).toEqual(["1", "2"]);
    expect(() => render("<<a>>", { b: 1 })).toThrow(/no component "a"/);
  });
});

describe.each([false, true])("signatures, minified: %s", (minify) => {
  const { code } = transformSync(
    `export default class {
      none() { return "n"; }
      needs(kind) { return kind; }
      may(kind = ")") { return kind; }
      sized(kind, { size, tone: renamed = "calm", "data-x": x = "" }) { return kind + size + renamed + x; }
      any({ first = "", ...others } = {}) { return first + Object.keys(others); }
      async *later(/* { a } */ kind) {}
      two(a, b) {}
    }`,
    { minify, format: "cjs" },
  );
  const module = {};
  new Function("module", code)(module);
  const Class = module.exports.default;

  it("pass what a tag gives", () => {
    const source = "<<may>><<may.x>> <<sized.a size=b tone=c data-x=d>> <<any>><<any first=1 b=2 __proto__=3>>";
    expect(render(source, new Class())).toBe(")x abcd 1b,__proto__");
  });

  it.each([
    ["<<none.x>>", "unexpected-identifier"],
    ["<<none a=1>>", "unknown-attribute"],
    ["<<needs>>", "missing-identifier"],
    ["<<later>>", "missing-identifier"],
    ["<<sized.a>>", "missing-attribute"],
    ["<<sized.a size=1 renamed=1>>", "unknown-attribute"],
    ["<<two.a>>", "unsupported-signature"],
    ["<<^none?>><<needs>><</none?>>", "missing-identifier"],
  ])("refuse %s", (source, expected) => expect(codes(source, Class)).toEqual([expected]));
});

describe("props", () => {
  class Card extends Presenter {
    static presents = ["name"];
    static defaults = { size: "m", label: ({ name, size }) => `${name}/${size}` };
    #calls = 0;
    setup() {
      this.#calls++;
    }
    text() {
      return `${this.props.label} ${this.#calls}`;
    }
  }

  it("have defaults, and setup runs once", () => {
    expect(render("<<text>>, <<text>>", new Card({ name: "a" }))).toBe("a/m 1, a/m 1");
  });

  it("are named when missing, at the block's place", async () => {
    expect(() => new Card({})).toThrow(/Card.*"name"/);
    const error = await failureOf(() => render("\n<<@card>><</card>>", { card: 1 }, { presenters: { card: Card } }));
    expect([error.code, error.line]).toEqual(["missing-prop", 2]);
  });
});

describe("nested presenters", () => {
  class Author extends Presenter {
    static presenters = { comment: () => Comment };
    comments() {
      return this.props.author.comments;
    }
  }
  class Comment extends Presenter {
    static presenters = { reply: Comment, author: Author };
    text() {
      const { site, comment, reply, commentCounter } = this.props;
      return `${site}${commentCounter}${(reply ?? comment).text}`;
    }
    replies() {
      return this.props.comment.replies;
    }
    author() {
      return this.props.comment.author;
    }
  }
  const options = { presenters: { comment: Comment } };

  it("get the parent's props, and may refer to themselves and each other", () => {
    const source =
      "<<*comments>><<text>>(<<*replies>><<text>><</replies>>|<<*author:comments>><<text>><<else>>-<</author:comments>>)<</comments>>";
    const comments = [{ text: "a", replies: [{ text: "b" }], author: { comments: [{ text: "c" }] } }, { text: "d" }];
    expect(render(source, { site: "#", comments }, options)).toBe("#1a(#1b|#1c)#2d(|-)");
  });

  it("take an item that already is one as it is", () => {
    const comments = [new Comment({ site: "own", commentCounter: 9, comment: { text: "" } })];
    expect(render("<<*comments>><<text>><</comments>>", { comments }, options)).toBe("own9");
  });

  it("hide the parent's components, and say so", () => {
    expect(validate("<<*comments>><<site>><</comments>>", { site: 1, comments: [] }, options)[0].hint).toMatch(
      /belongs to/,
    );
  });

  it("can be wrapped", () => {
    const form = () => (inner) => html`<form>${inner({ name: "<" })}</form>`;
    expect(render("<<@form>><<name>><</form>>", { form })).toBe("<form>&lt;</form>");
  });
});

describe("blocks with no declared presenter", () => {
  it.each([
    ["a Set", () => new Set(["a", "b"])],
    [
      "a Map's values",
      () =>
        new Map([
          [1, "a"],
          [2, "b"],
        ]).values(),
    ],
    [
      "a generator",
      function* () {
        yield* "ab";
      },
    ],
  ])("take each item of %s once", (_, tags) => {
    expect(render("<<*tags>><<tag_counter>><<tag>><</tags>>", { tags })).toBe("1a2b");
  });

  it("print nothing for an item's null, not the parent's value", () => {
    expect(render("<<*items>>[<<name>>]<</items>>", { name: "parent", items: [{ name: null }] })).toBe("[]");
  });

  it("take a missing key for false in a conditional, and for an error elsewhere", () => {
    expect(render("<<*items>><<^a?>>no<</a?>><</items>>", { items: [{}] })).toBe("no");
    expect(() => render("<<*items>><<a>><</items>>", { items: [{}] })).toThrow(/no component "a"/);
  });

  it("never open a model, and are refused when strict", () => {
    class User {
      destroy() {}
    }
    const source = "<<*users>><<destroy>><</users>>";
    expect(() => render(source, { users: [new User()] })).toThrow(/User/);
    expect([codes(source, { users: [] }), codes(source, { users: [] }, { strict: false })]).toEqual([
      ["unchecked-block"],
      [],
    ]);
  });
});

describe("values", () => {
  it("print as String prints them, and lists in turn", () => {
    expect(render("<<v>>", { v: [null, undefined, 0, -1.5, 2n, false, ["<"], new Set("s")] })).toBe("0-1.52false&lt;s");
  });

  it.each([[0], [""], [Number.NaN], [null], [[]], [new Set()], [new Map()]])("%o is false", (v) => {
    expect(render("<<#v?>>yes<<else>>no<</v?>>", { v })).toBe("no");
  });

  const cycle = [];
  cycle.push(cycle);
  const unprintable = {
    object: {},
    bare: Object.create(null),
    function: () => 1,
    symbol: Symbol("s"),
    map: new Map(),
    cycle,
  };
  it.each(Object.keys(unprintable))("%s cannot be printed", async (kind) => {
    const error = await failureOf(() => render("\n  <<v>>", { v: () => unprintable[kind] }));
    expect([error.code, error.line, error.column]).toEqual(["unprintable-value", 2, 3]);
  });

  it.each(["text", 1, {}])("%o is no collection", (v) => {
    expect(() => render("<<*v>><</v>>", { v })).toThrow(/collection/);
  });

  it("that throw give a RenderError at the tag", async () => {
    const cause = new TypeError("broken");
    const presenter = {
      a() {
        throw cause;
      },
    };
    const error = await failureOf(() => render("<p>\n<b><<a>></b>", presenter, { filename: "p.lectern" }));
    expect([error instanceof RenderError, error.cause === cause]).toEqual([true, true]);
    expect(error.message).toMatchInlineSnapshot(`
      "p.lectern:2:4 error presenter-threw: <<a>> threw TypeError: broken
        2 | <b><<a>></b>
          |    ^^^^^"
    `);
  });
});
