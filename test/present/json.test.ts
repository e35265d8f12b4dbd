import { html } from "lectern";
import { many, one, present, presents } from "lectern/present";
import { expect, it } from "vitest";
import { ProductPresenter, ReviewPresenter, User, UserPresenter } from "./fixtures/shop.js";
import { makeProduct } from "./support.js";

const Value = presents("row").exposing({ value: true });
const jsonOf = (value) => present({ value }, Value).toJSON().value;

it("gives the entries, nested ones too, and nothing else", () => {
  const shown = present(makeProduct({ reviews: [{ stars: 4 }] }), ProductPresenter);
  const expected = {
    name: "Lamp <1>",
    price: "$10.00",
    publishedAt: "12/25/24",
    summary: "Bright",
    owner: { name: "Ada" },
    reviews: [{ stars: 4, replies: [] }],
  };
  expect(shown.toJSON()).toStrictEqual(expected);
  expect(JSON.stringify({ shown })).toBe(JSON.stringify({ shown: expected }));
});

it("gives a chosen list, which may name methods", () => {
  class Person extends presents("user").exposing({ first: true, last: true, email: true }) {
    static json = ["name", "gender", "email"];
    name() {
      return `${this.first} ${this.last}`;
    }
    gender() {
      return this.model.gender === "M" ? "Male" : "Female";
    }
  }
  const shown = present({ first: "John", last: "Smith", gender: "M", email: "jsmith@example.com" }, Person);
  expect(JSON.stringify(shown)).toBe('{"name":"John Smith","gender":"Male","email":"jsmith@example.com"}');
  Person.json = ["emial"];
  expect(() => shown.toJSON()).toThrow('There is no field "emial" in Person. Did you mean "email"?');
});

it("joins the layers of a stack, where the later wins", () => {
  class Masked extends presents("user").exposing({ initial: true }) {
    name() {
      return "***";
    }
  }
  expect(present(new User(), [UserPresenter, Masked]).toJSON()).toEqual({ name: "***", initial: "A" });
});

it("turns each value into plain data", () => {
  const values = [
    0,
    false,
    undefined,
    12345678901234567890n,
    new Date(0),
    html`<b>${"<"}</b>`,
    new Set([1]),
    { a: [null] },
  ];
  expect(jsonOf(values)).toStrictEqual([
    0,
    false,
    null,
    "12345678901234567890",
    "1970-01-01T00:00:00.000Z",
    "<b>&lt;</b>",
    [1],
    { a: [null] },
  ]);
});

it.each([[Number.NaN], [new Date(Number.NaN)], [new User()], [new Map()], [Symbol("s")]])(
  "names the field for %s",
  (value) => {
    expect(() => jsonOf([value])).toThrow("Cannot format ModelPresenter.value.0");
  },
);

it("refuses a promise", () => {
  expect(() => jsonOf(Promise.reject(new Error("late")))).toThrow("ModelPresenter.value is a promise");
});

it("shows the path of a cycle, and works again afterwards", () => {
  class Author extends presents("author").exposing({ books: many(() => Book) }) {}
  class Book extends presents("book").exposing({ author: one(Author) }) {
    toJSON() {
      return { ...super.toJSON(), kind: "book" };
    }
  }
  const author = { books: [] };
  author.books.push({ author });
  expect(() => JSON.stringify(present(author, Author))).toThrow("The JSON of Author.books.0.author contains itself.");
  expect(present({ books: [{ author: null }] }, Author).toJSON()).toEqual({ books: [{ author: null, kind: "book" }] });
  expect(() => jsonOf(author)).toThrow("value.books.0.author contains itself");
});

it("stops a cycle whose models are made anew for each read", () => {
  const endless = () => ({
    stars: 1,
    get replies() {
      return [endless()];
    },
  });
  expect(() => present(endless(), ReviewPresenter).toJSON()).toThrow("nested more than 200 deep");
});

it("takes the same model twice for no cycle", () => {
  const reply = { stars: 1 };
  expect(present({ stars: 2, replies: [reply, reply] }, ReviewPresenter).toJSON().replies).toHaveLength(2);
});
