// The forms that save writing a method: exposes, shared, loop positions and chained conditionals.
import { Presenter, render, validate } from "lectern";
import { describe, expect, it } from "vitest";
import { everyWay } from "../support/ways.js";

const page = (source, presenter, props, options) => everyWay({ page: { source, presenter } }, props, options);

describe("static exposes", () => {
  class Card extends Presenter {
    static exposes = ["title", "isNew"];
  }

  it("makes those props components, and no others", async () => {
    expect(await page("<<title>><<#new?>>!<</new?>>", Card, { title: "A", isNew: true })).toBe("A!");
    expect(validate("<<secret>>", Card)).toMatchObject([{ code: "unknown-component" }]);
  });

  it("is inherited, and gives way to a subclass's method", async () => {
    class Loud extends Card {
      static exposes = ["by"];
      title() {
        return this.props.title.toUpperCase();
      }
    }
    expect(await page("<<title>>", Card, () => new Loud({ title: "a" }))).toBe("A");
    expect(render("<<by>><<new?>>", new Loud({ by: "b", isNew: 1 }))).toBe("b1");
  });
});

describe("static shared", () => {
  class Row extends Presenter {
    static exposes = ["row"];
  }
  class Page extends Presenter {
    static shared = ["icon", "isAdmin", "name"];
    static exposes = ["rows", "items"];
    static presenters = { row: Row };
    icon(name) {
      return `[${name}]`;
    }
    isAdmin() {
      return true;
    }
    name() {
      return "page";
    }
    secret() {
      return "!";
    }
  }

  it("reaches into blocks that have no component of that name", async () => {
    const source =
      "<<*rows>><<icon.a>><<row>><</rows>><<*items>><<#admin?>><<name>><</admin?>><<*tags>><<icon.b>><</tags>><</items>>";
    const props = { rows: [1], items: [{ name: "own", tags: ["x"] }, { tags: [] }] };
    expect(await page(source, Page, props)).toBe("[a]1own[b]page");
  });

  it("is named where another component is used in a block", async () => {
    const hint = expect.stringContaining('static shared = ["secret"] to Page');
    expect(validate("<<*rows>><<secret>><</rows>>", Page)).toMatchObject([{ code: "unknown-component", hint }]);
    await expect(page("<<*items>><<secret>><</items>>", Page, { items: [{}] })).rejects.toMatchObject({
      message: hint,
    });
  });
});

describe("loop positions", () => {
  const source =
    "<<*books>><<#book_first?>>(<</book_first?>><<book_counter>><<#book_last?>>)<<else>>,<</book_last?>><</books>>";
  function* three() {
    yield* [{}, {}, {}];
  }

  it("work for arrays, sets, iterators and async iterators", async () => {
    for (const books of [() => [...three()], () => new Set(three()), three]) {
      expect(await page(source, undefined, () => ({ books: books() }))).toBe("(1,2,3)");
    }
    const books = async function* () {
      yield* three();
    };
    expect(await page(source, undefined, { books }, { waits: true })).toBe("(1,2,3)");
  });

  it("read ahead only for last, and by one item", async () => {
    const props = () => {
      let read = 0;
      function* books() {
        while (read < 3) yield { n: ++read, read: () => read };
      }
      return { books };
    };
    expect(await page("<<*books>><<book_first?>><<read>><</books>>", undefined, props)).toBe("true1false2false3");
    expect(await page("<<*books>><<book_last?>><<read>><</books>>", undefined, props)).toBe("false2false3true3");
  });

  it("give way to the item's own names, and reach into inner blocks", async () => {
    const books = [{ bookCounter: "own", tags: ["a"] }];
    expect(
      await page("<<*books>><<book_counter>><<*tags>><<book_counter>><</tags>><</books>>", undefined, { books }),
    ).toBe("own1");
  });
});

it("chains conditionals under one end tag", async () => {
  const source = "<<#a?>>a<<else #b?>>b<<else ^c?>>not c<<else>>c<</a?>>";
  const results = [];
  for (const props of [{ a: 1, b: 1 }, { b: 1 }, {}, { c: 1 }]) results.push(await page(source, undefined, props));
  expect(results).toEqual(["a", "b", "not c", "c"]);
  expect(render("{{*as}}a{{else #b?}}b{{/as}}", { as: [], b: true }, { syntax: "curly" })).toBe("b");
});
