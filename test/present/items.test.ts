// A block makes its first item with `new`, and the rest in a quicker way that must give the same.
import { Presenter, render } from "lectern";
import { present, presents } from "lectern/present";
import { expect, it } from "vitest";

class RowPresenter extends presents("row").exposing({ name: true }) {
  static defaults = { mark: "!" };
  mark() {
    return this.props.mark;
  }
}

class Shouting extends presents("row").exposing({ name: (name) => name.toUpperCase() }) {}

class Page extends Presenter {
  static presenters = { row: RowPresenter };
  rows() {
    return this.props.rows;
  }
}

const show = (rows) => render("<<*rows>><<name>><<mark>><</rows>>", new Page({ rows }));

it("gives each item its model and its defaults, and takes the model out of another presenter", () => {
  expect(show([{ name: "a" }, { name: "b" }, present({ name: "c" }, Shouting)])).toBe("a!b!c!");
});

it("names the prop of a later item that is missing", () => {
  expect(() => show([{ name: "a" }, null])).toThrow('RowPresenter needs the prop "row"');
});
