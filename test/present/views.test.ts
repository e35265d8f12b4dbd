import { compile, compileTemplates, createViews, html, Presenter, render, renderAsync } from "lectern";
import {
  inline,
  listFor,
  paginate,
  paginationFor,
  present,
  presentEach,
  presents,
  registerPresenter,
} from "lectern/present";
import { describe, expect, it } from "vitest";
import { modes } from "../support/modes.js";

class Item {
  name = "<thing>";
}
class Book extends Item {}

class ItemPresenter extends presents("item").exposing({ name: true }) {
  note() {
    return this.props.note;
  }
}
class BookPresenter extends presents("book").extending(ItemPresenter) {}
class RarePresenter extends BookPresenter {
  static views = "shop/rare";
}
registerPresenter(Item, ItemPresenter);
registerPresenter(Book, BookPresenter);

const views = createViews(
  compileTemplates({
    "items/card": { source: "item <<name>><<note>>", presenter: ItemPresenter },
    "items/card.text": { source: "text <<name>>", presenter: ItemPresenter },
    "items/row": "<td><<name>></td>",
    "books/_card": { source: "book <<name>><<note>>", presenter: BookPresenter },
    "shop/rare/row": "<td>rare</td>",
    "line_items/card": "line",
    "books/mail.text": { source: "<<render_as.card>>", presenter: BookPresenter },
  }),
);
const context = views.context();
const as = (owner, ...parameters) => `${present(new Book(), owner, { context }).renderAs(...parameters)}`;

describe("renderAs", () => {
  it("renders the view in the presenter's folder, or else in an ancestor's", () => {
    expect([ItemPresenter, BookPresenter, RarePresenter].map((owner) => as(owner, "card"))).toEqual([
      "item &lt;thing&gt;",
      "book &lt;thing&gt;",
      "book &lt;thing&gt;",
    ]);
    expect([as(BookPresenter, "row"), as(RarePresenter, "row")]).toEqual(["<td>&lt;thing&gt;</td>", "<td>rare</td>"]);
    expect(as(presents("lineItem"), "card")).toBe("line");
  });

  it("falls back along a stack", () => {
    expect(as([ItemPresenter, presents("other")], "card")).toBe("item &lt;thing&gt;");
  });

  it("takes a format, or keeps to that of the page", () => {
    expect(as(BookPresenter, "card", {}, { format: "text" })).toBe("text <thing>");
    expect(views.render("books/mail", { book: new Book() })).toBe("text <thing>");
  });

  it("takes extra props, for that render alone", () => {
    const shown = present(new Book(), { context });
    expect([`${shown.renderAs("card", { note: "!" })}`, shown.note()]).toEqual(["book &lt;thing&gt;!", undefined]);
  });

  it("sets no instance up twice", () => {
    class Counting extends ItemPresenter {
      #count = 0;
      setup() {
        this.#count++;
      }
      note() {
        return this.#count;
      }
    }
    expect(render("<<render_as.card>> <<note>>", present(new Item(), Counting, { context }))).toBe(
      "item &lt;thing&gt;1 1",
    );
  });

  it("says what is missing", () => {
    expect(() => as(RarePresenter, "tile")).toThrow(
      'RarePresenter has no view "tile". Add one of: shop/rare/tile, books/tile, items/tile.',
    );
    expect(() => as(ItemPresenter, "row", {}, { format: "text" })).toThrow("items/row.text");
    expect(() => present(new Item()).renderAs("card")).toThrow("only in views");
  });
});

describe("listFor", () => {
  const shown = presentEach([new Item(), new Book()], { context });

  it("renders each item by its own view", () => {
    expect(`${listFor(shown, "card", { props: { note: "!" } })}`).toBe(
      "<ul><li>item &lt;thing&gt;!</li><li>book &lt;thing&gt;!</li></ul>",
    );
    expect(`${listFor(shown.slice(1), "row", { as: "table", attributes: { id: "t" } })}`).toBe(
      '<table id="t"><tbody><tr><td>&lt;thing&gt;</td></tr></tbody></table>',
    );
  });

  it("has a text for no items, and refuses bare models", () => {
    expect([`${listFor([], "card")}`, `${listFor(null, "card", { empty: "<none>" })}`]).toEqual(["", "&lt;none&gt;"]);
    expect(() => listFor([new Item()], "card")).toThrow("Item 1 of listFor must be a presenter");
  });
});

describe("pages", () => {
  it.each([
    [undefined, 1, 0, 10],
    ["2", 2, 10, 20],
    [3, 3, 20, 25],
    ["99", 3, 20, 25],
    ["-1", 1, 0, 10],
    ["abc", 1, 0, 10],
    [["2", "3"], 1, 0, 10],
  ])("takes %j for page %i", (asked, page, offset, end) => {
    expect(paginate(25, { page: asked, perPage: 10 })).toEqual({ page, pages: 3, offset, end });
  });

  it("has one page for no items, and refuses a bad size", () => {
    expect(paginate(0)).toEqual({ page: 1, pages: 1, offset: 0, end: 0 });
    expect(() => paginate(5, { perPage: 0 })).toThrow("from 1");
  });

  it("takes a count as database drivers give it", () => {
    for (const count of ["60", 60n])
      expect(paginate(count, { page: 3 })).toEqual({ page: 3, pages: 3, offset: 50, end: 60 });
    for (const count of ["", "1,000", -1n, null]) expect(() => paginate(count)).toThrow("a whole number from 0");
  });

  const href = (page) => `?page=${page}&q=a`;

  it("links to the other pages", () => {
    expect(`${paginationFor({ page: 1, pages: 2 }, href)}`).toBe(
      '<nav class="pagination" aria-label="Pagination"><a href="?page=1&amp;q=a" aria-current="page">1</a> <a href="?page=2&amp;q=a">2</a> <a href="?page=2&amp;q=a" rel="next">Next</a></nav>',
    );
  });

  it.each([
    [1, 1, ""],
    [5, 9, "Previous 1 2 3 4 5 6 7 8 9 Next"],
    [50, 1e9, "Previous 1 … 48 49 50 51 52 … 1000000000 Next"],
    [20, 20, "Previous 1 … 18 19 20"],
  ])("shows page %i of %i", (page, pages, text) => {
    expect(render("<<links>>", { links: paginationFor({ page, pages }, href) }, { format: "text" })).toBe(text);
  });
});

describe("inline", () => {
  class Card extends Presenter {
    #setups = 0;
    setup() {
      this.#setups++;
    }
    name() {
      return "<Ada>";
    }
    link() {
      return this.props.link;
    }
    async late() {
      return this.#setups;
    }
    card() {
      return inline(this, this.props.source, this.props.options);
    }
  }

  it.each(Object.entries(modes))("is markup under %s", async (_, run) => {
    expect(await run("<<card>>", new Card({ source: "<b><<name>></b>" }))).toBe("<b>&lt;Ada&gt;</b>");
  });

  it("takes options, and a compiled template", () => {
    expect(`${new Card({ source: "{{name}}", options: { syntax: "curly" } }).card()}`).toBe("&lt;Ada&gt;");
    expect(`${html`${new Card({ source: compile("<i><<name>></i>", Card) }).card()}`}`).toBe("<i>&lt;Ada&gt;</i>");
    expect(render("<<card>>", new Card({ source: "<b><<name>>", options: { format: "text" } }))).toBe(
      "&lt;b&gt;&lt;Ada&gt;",
    );
  });

  it("is checked, in branches that never run too", () => {
    expect(() => new Card({ source: "<<#link?>><<nmae>><</link?>>" }).card()).toThrow(
      /inline template of Card:1:13 error unknown-component/,
    );
  });

  it("is part of the render that prints it", async () => {
    const refused = [];
    const presenter = new Card({ source: '<a href="<<link>>"><<late>></a>', link: "javascript:x" });
    expect(await renderAsync("<<card>>", presenter, { onUnsafeValue: ({ value }) => refused.push(value) })).toBe(
      '<a href="about:invalid">1</a>',
    );
    expect(refused).toEqual(["javascript:x"]);
  });
});
