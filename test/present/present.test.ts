import { isValid, render, renderAsync } from "lectern";
import { currency, from, many, one, present, presentEach, presents, registerPresenter } from "lectern/present";
import { describe, expect, it } from "vitest";
import { ProductPresenter, User, UserPresenter } from "./fixtures/shop.js";
import { makeProduct } from "./support.js";

class Described {
  description = "*great*";
}
class Person extends Described {
  first = "John";
  last = "Doe";
  pay = 5;
}
class Admin extends Person {}

class DescribedPresenter extends presents("described").exposing({ description: (text) => text.replaceAll("*", "") }) {
  #word = "foo";
  baz() {
    return this.#word;
  }
  badge(kind, { size = "m" } = {}) {
    return `${kind}-${size}`;
  }
}
class PersonPresenter extends presents("person").exposing({ first: true, last: true }) {
  name() {
    return `${this.first} ${this.last}`;
  }
  baz() {
    return `${this.earlier?.baz() ?? ""}bar`;
  }
}
registerPresenter(Described, DescribedPresenter);
registerPresenter(Person, PersonPresenter);

describe("finding presenters", () => {
  it("goes by the identity of the model's class and its ancestors", () => {
    expect(present(new Described()).constructor).toBe(DescribedPresenter);
    expect(present(new Admin()).name()).toBe("John Doe");
    const Namesake = class Person {};
    expect(() => present(new Namesake())).toThrow("There is no presenter for an instance of Person.");
  });

  it("asks the model's own hook first", () => {
    class SignUp extends Person {
      presenterClass() {
        return this.first ? UserPresenter : undefined;
      }
    }
    expect(present(new SignUp()).constructor).toBe(UserPresenter);
    expect(present(Object.assign(new SignUp(), { first: "" }))).toBeInstanceOf(PersonPresenter);
    expect(() => present({ presenterClass: () => User })).toThrow("The result of presenterClass() must be");
    expect(() => present({ presenterClass: "UserPresenter" })).toThrow("no presenter");
  });

  it("does so for one and many, item by item", () => {
    const Project = presents("project").exposing({ owner: one(), parts: many() });
    const shown = present({ owner: new Person(), parts: [new Described(), new Person()] }, Project);
    expect(render("<<owner:name>><<*parts>> <<baz>><</parts>>", shown)).toBe("John Doe foo foobar");
  });

  it("reports a missing one to onMissing, and gives the model back", () => {
    const lines = [];
    const user = new User();
    expect(present(user, { onMissing: ({ code }) => lines.push(code) })).toBe(user);
    expect(lines).toEqual(["missing-presenter"]);
  });

  it("takes the latest registration", () => {
    class Thing {}
    registerPresenter(Thing, PersonPresenter);
    registerPresenter(Thing, UserPresenter);
    expect(present(new Thing()).constructor).toBe(UserPresenter);
  });

  it("presents each item, and nothing as nothing", () => {
    const shown = presentEach(new Set([new Person(), new Admin()]));
    expect(shown.map((one) => [one.name(), one.props.personCounter])).toEqual([
      ["John Doe", 1],
      ["John Doe", 2],
    ]);
    expect([present(null), present(undefined, UserPresenter), presentEach(null)]).toEqual([null, null, []]);
  });

  it.each([
    [() => present([new Person()]), "use presentEach"],
    [() => presentEach("abc", UserPresenter), "an array or another iterable"],
    [() => present(Promise.reject(new Error("late")), UserPresenter), "awaited first"],
    [() => present(new User(), User), "extends presents(…), not User"],
    [() => present(new User(), UserPresenter, { locale: "de" }), 'no option "locale"'],
    [() => present(new User(), { onMissing: "log" }), "a function"],
    [() => registerPresenter("User", UserPresenter), "the model's class"],
  ])("refuses bad input %#", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("stacks", () => {
  it("offer every layer's members, and a later one reaches the earlier", () => {
    const shown = present(new Person());
    expect([shown.description, shown.name(), shown.baz()]).toEqual(["great", "John Doe", "foobar"]);
    expect(present(new Person(), [PersonPresenter, DescribedPresenter]).baz()).toBe("foo");
    expect(shown.constructor).toBe(present(new Admin()).constructor);
  });

  it("keep signatures, styles and nested presenters for templates", () => {
    const shown = present(makeProduct({ first: "F" }), [ProductPresenter, DescribedPresenter, PersonPresenter]);
    const template = "<<badge.new size=s>> <<published_at style=iso>> <<owner:name>> <<first>>";
    expect(render(template, shown, { strict: true })).toBe("new-s 2024-12-25 Ada F");
    expect(["<<badge>>", "<<price style=x>>", "<<earlier>>"].map((one) => isValid(one, shown))).toEqual([
      false,
      false,
      false,
    ]);
  });

  it("offer nothing that a layer hides", () => {
    class Narrow extends presents("user").exposing({ name: true, passwordHash: true }) {
      static components = ["name"];
    }
    const shown = present(new User(), [Narrow, PersonPresenter]);
    expect([isValid("<<password_hash>>", shown), isValid("<<first>>", shown)]).toEqual([false, true]);
    const reversed = present(new User(), [PersonPresenter, Narrow]);
    expect([isValid("<<password_hash>>", reversed), isValid("<<first>>", reversed)]).toEqual([false, true]);
  });

  it("keep the data of exposingAll", () => {
    const shown = present(new Person(), [presents("row").exposingAll(), PersonPresenter]);
    expect(render("<<pay>> <<name>>", shown)).toBe("5 John Doe");
  });

  it("are narrowed by only, which ignores what does not match", () => {
    expect(present(new Person(), { only: DescribedPresenter }).constructor).toBe(DescribedPresenter);
    expect(present(new Person(), { only: [UserPresenter, PersonPresenter] }).baz()).toBe("bar");
    expect(() => present(new Person(), { only: UserPresenter })).toThrow("no presenter");
  });

  it("drop a layer that another extends", () => {
    class Special extends PersonPresenter {}
    expect(present(new Person(), [PersonPresenter, Special, Special]).constructor).toBe(Special);
  });

  it("grow when what is presented is presented again, and format nothing twice", () => {
    const first = present(makeProduct(), ProductPresenter, { context: { locale: "en-CA" } });
    expect(present(first).price).toBe("US$10.00");
    expect(present(first, presents("row").exposing({ euros: from("price", currency("EUR")) })).toJSON()).toMatchObject({
      price: "US$10.00",
      euros: "€10.00",
    });
    expect(new ProductPresenter({ product: first }).price).toBe("$10.00");
  });

  it("set up each layer in turn", async () => {
    const calls = [];
    const layer = (name) =>
      class extends presents("row") {
        async setup() {
          await null;
          calls.push(name);
        }
      };
    await renderAsync("", present({}, [layer("a"), presents("row"), layer("b")]));
    expect(calls).toEqual(["a", "b"]);
  });
});
