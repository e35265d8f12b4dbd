import { AssertionError } from "node:assert";
import { present, presents } from "lectern/present";
import { assertForwards, assertPresented, assertSerializes, buildPresenter } from "lectern/testing";
import { expect, it } from "vitest";
import { ProductPresenter, ReviewPresenter, User, UserPresenter } from "./fixtures/shop.js";
import { makeProduct } from "./support.js";

const product = buildPresenter(ProductPresenter, { product: makeProduct() });
const user = present(new User(), UserPresenter);

class Lying extends UserPresenter {
  toJSON() {
    return { name: "Bob" };
  }
}

it("pass for what is so", () => {
  expect(() => {
    assertPresented(product);
    assertPresented(product.owner, UserPresenter);
    assertPresented(present(new User(), [Lying, presents("row")]), UserPresenter);
    assertForwards(product, ["name"]);
    assertSerializes(product, ["owner", "reviews", "name", "price", "publishedAt", "summary"]);
  }).not.toThrow();
});

it.each([
  [() => assertPresented(new User()), "Expected a model presenter, not an instance of User."],
  [() => assertPresented(user, ReviewPresenter), "Expected ReviewPresenter, not an instance of UserPresenter."],
  [() => assertForwards(product, ["price"]), `"price" of ProductPresenter is '$10.00', but the model has 10.`],
  [() => assertForwards(product, ["cost"]), 'ProductPresenter has no "cost".'],
  [() => assertForwards(user, ["cost"]), /^UserPresenter has no "cost"\.$/],
  [() => assertForwards(present({}, UserPresenter), ["name"]), 'The model has no "name"'],
  [() => assertSerializes(product, ["name"]), "The list of keys in the JSON of ProductPresenter"],
  [() => assertSerializes(user, ["name", "link"]), "The list of keys"],
  [() => assertSerializes(present(new User(), Lying), ["name"]), "is 'Bob', but the presenter has 'Ada'."],
])("fail for what is not %#", (call, message) => {
  expect(call).toThrow(AssertionError);
  expect(call).toThrow(message);
});

it("refuse an empty list, which would prove nothing", () => {
  expect(() => assertForwards(product, [])).toThrow("at least one name, not an empty array");
});
