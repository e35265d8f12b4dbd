import { html, isValid, Presenter, render, renderAsync, t, validate, withHelpers } from "lectern";
import { currency, date, from, many, one, present, presents, trim, truncate } from "lectern/present";
import { describe, expect, it } from "vitest";
import { modes } from "../support/modes.js";
import { OpenUserPresenter, ProductPresenter, SalePresenter, User, UserPresenter } from "./fixtures/shop.js";
import { makeProduct } from "./support.js";

const show = (table, model, options) => present(model, presents("row").exposing(table, options));

describe("entries", () => {
  it("are getters", () => {
    const shown = present(makeProduct(), ProductPresenter);
    expect([shown.name, shown.price, shown.publishedAt, shown.summary]).toEqual([
      "Lamp <1>",
      "$10.00",
      "12/25/24",
      "Bright",
    ]);
    expect(shown.headline()).toBe("Lamp <1> at $10.00");
    expect(shown.owner).toBeInstanceOf(UserPresenter);
    expect(shown.reviews.map(({ stars }) => stars)).toEqual([4, 5]);
    expect(shown.cost).toBeUndefined();
    expect(present(makeProduct({ publishedAt: null }), ProductPresenter).publishedAt).toBe("Not yet");
  });

  it.each(Object.entries(modes))("are components under %s", async (_, run) => {
    const template =
      "<<name>> <<price>> <<owner:link>><<*reviews>> <<stars>><<*replies>>(<<stars>>)<</replies>><</reviews>>";
    expect(await run(template, new ProductPresenter({ product: makeProduct() }))).toBe(
      "Lamp &lt;1&gt; $10.00 <a>Ada</a> 4(1) 5",
    );
  });

  it("fill plain HTML", () => {
    const page = '<h1 data-fill="price">$0</h1><p data-fill="reviews"><b data-fill="stars">0</b></p>';
    expect(render(page, present(makeProduct(), ProductPresenter), { syntax: "fill" })).toBe(
      "<h1>$10.00</h1><p><b>4</b></p><p><b>5</b></p>",
    );
  });

  it("read the model anew each time, and leave it alone", () => {
    const product = makeProduct();
    const shown = present(product, ProductPresenter);
    product.price = 11;
    expect(shown.price).toBe("$11.00");
    expect(present(Object.freeze(product), ProductPresenter).model).toBe(product);
  });

  it("can be renamed, reach down a path, and stop at null", () => {
    const table = { heading: from("title"), nick: from("profile.nick", trim), city: from("address.city") };
    expect(show(table, { title: "T", profile: { nick: " n " }, address: null }).toJSON()).toEqual({
      heading: "T",
      nick: "n",
      city: null,
    });
  });

  it("can have a prefix", () => {
    const shown = show(
      { firstName: true, pal: one(UserPresenter) },
      { firstName: "Al", pal: new User() },
      { prefix: "user" },
    );
    expect(render("<<user_first_name>> <<user_pal:name>>", shown)).toBe("Al Ada");
    expect(shown.firstName).toBeUndefined();
  });

  it("call a model's method that they name, on the model", () => {
    class Box {
      #items = ["a", "b"];
      size() {
        return this.#items.length;
      }
    }
    expect(show({ size: true, text: from("size", String) }, new Box()).toJSON()).toEqual({ size: 2, text: "2" });
  });

  it("run functions in order, each with one argument and the presenter as this", () => {
    class Priced extends presents("row").exposing({
      count: [trim, Number.parseInt, (count) => count + 1],
      price(euros) {
        return this.convert(euros);
      },
    }) {
      convert(euros) {
        return `${euros * this.props.rate} CHF`;
      }
    }
    const shown = present({ count: " 12px", price: 10 }, Priced, { props: { rate: 2 } });
    expect([shown.count, shown.price]).toEqual([13, "20 CHF"]);
  });

  it("escape text, and keep Html", () => {
    const shown = show(
      { a: truncate(9), b: (text) => html`<p>${text}</p>`, c: trim.orElse("<none>") },
      { a: "<i>", b: "<i>" },
    );
    expect(render("<<a>><<b>><<c>>", shown)).toBe("&lt;i&gt;<p>&lt;i&gt;</p>&lt;none&gt;");
  });

  it("wait for a field that is a promise", async () => {
    const model = {
      price: Promise.resolve(5),
      users: Promise.resolve([new User()]),
      owner: Promise.resolve(new User()),
    };
    const shown = show({ price: currency("USD"), users: many(UserPresenter), boss: from("owner.name") }, model);
    expect(await renderAsync("<<price>> <<*users>><<name>><</users>> <<boss>>", shown)).toBe("$5.00 Ada Ada");
    await expect(show({ at: date() }, { at: Promise.resolve("soon") }).at).rejects.toThrow('Cannot format "at"');
  });

  it("name the field and the presenter for a value that they cannot format", () => {
    const shown = present(makeProduct({ price: "ten", reviews: "many" }), ProductPresenter);
    expect(() => shown.price).toThrow('Cannot format "price" of ProductPresenter: it is "ten".');
    expect(() => shown.reviews).toThrow('Cannot format "reviews" of ProductPresenter');
    expect(() => render("<<price>>", shown)).toThrow(expect.objectContaining({ code: "unformattable-value", line: 1 }));
  });

  it.each([
    [() => presents("row").exposing({ a: false }), 'The entry "a" must be true'],
    [() => presents("row").exposing({ a: [trim, "x"] }), 'The entry "a" must be true'],
    [() => presents("row").exposing({ a: UserPresenter }), "one or many"],
    [() => presents("row").exposing({ model: true }), 'from("model")'],
    [() => presents("row").exposing({ _id: true }), 'from("_id")'],
    [() => presents("row").exposing({ toJSON: true }), "every model presenter"],
    [() => presents("row").exposing({ context: true }), "a reserved name"],
    [() => presents("row").exposing(["a"]), "a plain object"],
    [() => presents("row").exposing({}, { prefx: "a" }), 'Did you mean "prefix"?'],
    [() => presents(User), "the name of a prop"],
    [() => from("a..b"), "The path of from"],
    [() => one(undefined), "defined later"],
    [() => many(Presenter), "extends presents(…), not Presenter"],
    [() => new ProductPresenter({ item: {} }), 'ProductPresenter needs the prop "product"'],
  ])("refuse bad input %#", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("one and many", () => {
  it("give null and an empty list for nothing", () => {
    const shown = present(makeProduct({ owner: undefined, reviews: null }), ProductPresenter);
    expect([shown.owner, shown.reviews]).toEqual([null, []]);
    expect(render("<<@owner>>x<<else>>none<</owner>>", shown)).toBe("none");
  });

  it("pass on the context and the props, with the item's position", () => {
    class Line extends presents("line").exposing({ price: currency("EUR", { style: "name" }) }) {
      place() {
        return `${this.props.lineCounter}/${this.props.row.id}`;
      }
    }
    const Order = presents("row").exposing({ line_items: many(Line) });
    const shown = present({ id: 7, line_items: new Set([{ price: 1 }, { price: 2 }]) }, Order, {
      context: { locale: "de" },
    });
    expect(render("<<*line_items>><<place>> <<price>>;<</line_items>>", shown, { strict: true })).toBe(
      "1/7 1,00 Euro;2/7 2,00 Euro;",
    );
  });
});

describe("a tag's attributes", () => {
  const shown = present(makeProduct(), ProductPresenter);

  it("override a style and the text for blanks", () => {
    expect(render("<<published_at style=long>>|<<published_at>>|<<price style=name>>", shown)).toBe(
      "December 25, 2024|12/25/24|10.00 US dollars",
    );
    const blank = present(makeProduct({ publishedAt: null, summary: "" }), ProductPresenter);
    expect(render('<<published_at or_else="–">>|<<published_at style=long>>|<<summary or_else="<">>', blank)).toBe(
      "–|Not yet|&lt;",
    );
  });

  it("reach the formatter inside a chain", () => {
    expect(render("<<at style=iso>>", show({ at: [date(), truncate(8)] }, { at: "2024-12-25" }))).toBe("2024-12…");
  });

  it("work in a block that is checked as it renders", () => {
    expect(render("<<*items>><<published_at style=iso>><</items>>", { items: [shown] })).toBe("2024-12-25");
    expect(() => render("<<*items>><<published_at style=x>><</items>>", { items: [shown] })).toThrow('"short"');
  });
});

describe("subclasses", () => {
  it("add a table, override an entry, and declare more presenters", () => {
    const shown = present(makeProduct(), SalePresenter);
    expect(render("<<price>> <<seller_name>> <<owner:name>><<buyer:name>>", shown)).toBe("only $10.00 Ada Ada");
    expect(isValid("<<seller_name>>", ProductPresenter)).toBe(false);
  });

  it("narrow the model with extending", () => {
    class Book extends presents("book").extending(ProductPresenter).exposing({ pages: true }) {}
    const shown = new Book({ book: makeProduct({ pages: 3 }) });
    expect([shown.headline(), shown.pages, shown instanceof ProductPresenter]).toEqual(["Lamp <1> at $10.00", 3, true]);
  });

  it("take helpers, defaults and a list of components", () => {
    class Guest extends withHelpers(presents("user"), { t }).exposing({ name: true, initial: true }) {
      static defaults = { user: () => new User() };
      static components = ["name", "t"];
    }
    expect(new Guest({}).name).toBe("Ada");
    expect([isValid("<<name>><<t.a>>", Guest), isValid("<<initial>>", Guest)]).toEqual([true, false]);
  });

  it("present their props on the way in", () => {
    class Page extends presents().exposing({ user: one(UserPresenter), url: true }) {}
    expect(render("<<user:link>> <<url>>", new Page({ user: new User(), url: "/" }))).toBe("<a>Ada</a> /");
  });
});

describe("exposingAll", () => {
  const shown = present(Object.assign(new User(), { isAdmin: true, notify() {}, _token: "t" }), OpenUserPresenter);

  it("forwards fields and getters", () => {
    expect(shown.initial).toBe("A");
    expect(render("<<name>> <<initial>> <<#admin?>>admin<</admin?>><<#guest?>>guest<</guest?>>", shown)).toBe(
      "Ada A admin",
    );
    expect(shown.toJSON()).toEqual({ name: "Ada", isAdmin: true, initial: "A" });
  });

  it.each(["destroy", "notify", "password_hash", "_token", "model", "props", "constructor", "nmae"])(
    "never offers %s",
    (name) => {
      expect(() => render(`<<${name}>>`, shown)).toThrow(expect.objectContaining({ code: "unknown-component" }));
    },
  );

  it("gives way to entries and methods, and keeps to static components", () => {
    class Row extends presents("row")
      .exposing({ price: currency("USD") })
      .exposingAll() {
      static components = ["price", "name", "id"];
      name() {
        return "own";
      }
    }
    const row = present({ price: 1, name: "n", id: 2, cost: 3 }, Row);
    expect(render("<<price>> <<name>> <<id>>", row)).toBe("$1.00 own 2");
    expect(() => render("<<cost>>", row)).toThrow('no component "cost"');
  });

  it("lets no key of parsed JSON change the presenter", () => {
    const model = JSON.parse('{"__proto__":{"a":1},"model":1,"setup":1,"toJSON":1,"earlier":1,"id":2}');
    expect(present(model, presents("row").exposingAll()).toJSON()).toEqual({ id: 2 });
  });

  it("takes no other tool's braces for a tag of its own", () => {
    expect(validate("<p>{{message}}</p>", OpenUserPresenter)).toEqual([]);
  });

  it("is not passed by a strict check that has no types", () => {
    expect(validate("<<name>>", OpenUserPresenter).map(({ code }) => code)).toEqual(["unchecked-field"]);
    expect(isValid("<<name>>", OpenUserPresenter, { strict: false })).toBe(true);
  });
});
