// After a class's first item, the engine may skip its constructor. No presenter must be able to tell.
import { compileTemplates, createViews, Presenter, render } from "lectern";
import { presents } from "lectern/present";
import { describe, expect, it } from "vitest";
import { viewModes } from "../support/modes.js";
import { view } from "../support/views.js";

class Plain extends Presenter {
  text() {
    return `${this.props.item}${this.context.locale}${this instanceof Plain && this.constructor.name}`;
  }
}
class Field extends Plain {
  double = this.props.item * 2;
  text() {
    return this.double;
  }
}
class Private extends Plain {
  #double() {
    return this.props.item * 2;
  }
  text() {
    return this.#double();
  }
}
let made = 0;
class Counting extends Plain {
  constructor(props, context) {
    super(props, context);
    made++;
  }
}
class Replacing extends Plain {
  props = { item: this.props.item * 2 };
}
class Defaults extends Plain {
  static presents = ["item"];
  static defaults = { double: ({ item }) => item * 2 };
  text() {
    return this.props.double;
  }
}
function Old(props) {
  this.props = { item: props.item * 2 };
}
Old.prototype.text = function () {
  return this.props.item;
};

const list = (item, items = [1, 2, 3]) => render("<<*items>><<text>> <</items>>", { items }, { presenters: { item } });

it.each([
  [Plain, "1enPlain 2enPlain 3enPlain "],
  [Field, "2 4 6 "],
  [class Below extends Field {}, "2 4 6 "],
  [Private, "2 4 6 "],
  [Replacing, "2enReplacing 4enReplacing 6enReplacing "],
  [Defaults, "2 4 6 "],
  [Old, "2 4 6 "],
])("makes each item as new would: %#", (item, expected) => expect(list(item)).toBe(expected));

it("runs an ancestor's constructor, and checks props, for every item", () => {
  list(class extends Counting {});
  expect(made).toBe(3);
  expect(() => list(Defaults, [1, 2, undefined])).toThrow(/needs the prop "item"/);
});

describe("a model presenter presents the item of its block, whatever that is called", () => {
  class Post extends presents("post").exposing({ title: true }) {}
  const props = { post: { title: "page" }, others: [{ title: "a" }, { title: "b" }], other: { title: "c" } };

  it.each([
    ["<<*others>><<title>><</others>><<other:title>>", "angle", "abc"],
    ['<p data-fill="others"><b data-fill="title"></b></p>', "fill", "<p><b>a</b></p><p><b>b</b></p>"],
    ["<<*groups>><<*others>><<title>><</others>><</groups>>", "angle", "ab"],
  ])("in %s", (source, syntax, expected) => {
    expect(render(source, { ...props, groups: [props] }, { syntax, presenters: { other: Post } })).toBe(expected);
  });

  it.each(Object.entries(viewModes))("in renderEach, by %s", async (_, run) => {
    const page = view("<<cards>>", {
      cards() {
        return this.context.renderEach("card", [...this.props.others, new Post(props)], this.props);
      },
    });
    const views = createViews(compileTemplates({ page, card: { source: "<<title>>", presenter: Post } }));
    expect(await run(views, "page", props)).toBe("abpage");
  });
});

it("reads a forwarded field as its getter would", () => {
  class Row extends presents("item").exposing({ text: true }) {}
  class Loud extends Row {
    get text() {
      return "overridden";
    }
  }
  const items = [{ text: "field" }, { text: () => "method" }, new Loud({ item: { text: "" } }), {}];
  expect(list(Row, items)).toBe("field method overridden  ");
  expect(list(Loud, items.slice(0, 1))).toBe("overridden ");
});
