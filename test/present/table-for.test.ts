import { compileTemplates, createViews, html } from "lectern";
import { createDisplay, currency, presentEach, tableFor } from "lectern/present";
import { expect, it } from "vitest";
import { ProductPresenter } from "./fixtures/shop.js";
import { makeProduct } from "./support.js";

const users = [
  { login: "<ada>", posts: 0 },
  { login: "bob", posts: null },
];
const HEAD = '<thead><tr><th scope="col">Login</th><th scope="col">Posts</th></tr></thead>';

it("has a header, and odd and even rows", () => {
  expect(`${tableFor(users, ["login", "posts"])}`).toBe(
    `<table>${HEAD}<tbody><tr class="odd"><td>&lt;ada&gt;</td><td>0</td></tr><tr class="even"><td>bob</td><td class="blank">Not specified</td></tr></tbody></table>`,
  );
});

it("has columns with their own format, content and attributes", () => {
  const columns = [
    { name: "posts", format: currency("USD"), attributes: { label: { class: "n" }, content: { class: "n" } } },
    { label: "Actions", value: ({ login }) => html`<a href="/users?login=${login}">delete</a>` },
  ];
  const options = {
    attributes: { table: { id: "t" }, row: { class: "r" } },
    rowAttributes: (_, index) => ({ id: `u${index}` }),
  };
  expect(`${tableFor(users.slice(0, 1), columns, options)}`).toBe(
    '<table id="t"><thead><tr><th scope="col" class="n">Posts</th><th scope="col">Actions</th></tr></thead>' +
      '<tbody><tr class="odd r" id="u0"><td class="n">$0.00</td><td><a href="/users?login=%3Cada%3E">delete</a></td></tr></tbody></table>',
  );
});

it("has extra rows, if it has any row", () => {
  const extraRows = [html`<em>An extra row</em>`, ["<Sum>", 0]];
  expect(`${tableFor(users, ["login", "posts"], { extraRows })}`).toContain(
    '</tbody><tfoot><tr><td colspan="2"><em>An extra row</em></td></tr><tr><td>&lt;Sum&gt;</td><td>0</td></tr></tfoot>',
  );
  expect(`${tableFor([], ["login"], { extraRows, headerWhenEmpty: true })}`).not.toContain("extra");
});

it("gives a message for no rows, with or without the header", () => {
  expect(`${tableFor(null, ["login"])}`).toBe('<p class="empty">No entries found</p>');
  expect(`${tableFor([], ["login"], { empty: "<none>", tags: { empty: "em" } })}`).toBe(
    '<em class="empty">&lt;none&gt;</em>',
  );
  expect(`${tableFor([], ["login", "posts"], { headerWhenEmpty: true })}`).toBe(
    `<table>${HEAD}<tbody><tr><td colspan="2"><p class="empty">No entries found</p></td></tr></tbody></table>`,
  );
});

it("translates the message, and takes the context of presenters", () => {
  const de = {
    lectern: { empty: "Nichts" },
    tables: { user: { empty: "Niemand" } },
    attributes: { product: { price: "Preis" } },
  };
  const context = createViews(compileTemplates({}), { translations: { de } }).context({ locale: "de" });
  expect(`${tableFor([], [], { context })}${tableFor([], [], { context, scope: "user" })}`).toMatch(/Nichts.*Niemand/);
  expect(`${tableFor(presentEach([makeProduct()], ProductPresenter, { context }), ["price"])}`).toMatch(/Preis.*10,00/);
});

it("takes an app's defaults", () => {
  const display = createDisplay({
    orElse: "–",
    empty: "None",
    tags: { label: "b" },
    table: { attributes: { table: { class: "grid" } } },
  });
  expect(`${display.tableFor(users, ["posts"])}`).toMatch(/^<table class="grid"><thead><tr><th .*"blank">–</);
  expect(`${display.tableFor([], ["posts"])}`).toContain("None");
});

it("reads a generator, and rows of which only some have a field", () => {
  const rows = [{ a: 1 }, { a: 2, b: 3 }].values();
  expect(`${tableFor(rows, ["b"], { orElse: "–" })}`).toMatch(/–.*3/);
});

it.each([
  [() => tableFor(users, ["logn"]), 'Did you mean "login"?'],
  [() => tableFor([users[0], null], ["login"]), "Row 2 of tableFor"],
  [() => tableFor(users[0], ["login"]), "an array or another iterable"],
  [() => tableFor(users, ["login"], { extraRow: [] }), 'Did you mean "extraRows"?'],
  [() => tableFor(users, ["login"], { rowAttributes: {} }), "a function"],
  [() => tableFor(users, ["login"], { tags: { wrapper: "p" } }), 'no option "wrapper"'],
])("refuses bad input %#", (call, message) => {
  expect(call).toThrow(message);
});

it("passes the model's name to the message for no rows", () => {
  const de = { lectern: { empty: "{model}: nichts gefunden" }, models: { user: "Benutzer" } };
  const context = createViews(compileTemplates({}), { translations: { de } }).context({ locale: "de" });
  const names = ["user", "lineItem", undefined].map(
    (scope) => /(?<=>)[^:]+/.exec(tableFor([], ["a"], { context, scope }))[0],
  );
  expect(names).toEqual(["Benutzer", "Line item", "Entry"]);
});
