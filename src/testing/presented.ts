// Assertions about model presenters. They throw as `node:assert` does, so any test runner shows them.
import { AssertionError } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { describe } from "../diagnostics/catalogue/render.js";
import { readMember } from "../present/members.js";
import { isModelPresenter, layersOf, ownerOf } from "../present/model/brand.js";
import { jsonOf } from "../present/model/json.js";
import type { ModelPresenter } from "../present/model/presenter.js";
import { expectArgument } from "../present/values.js";
import type { PresenterClass } from "../shapes/shape.js";

/** If given an operator, Node would extend or replace the message. */
function fail(message: string, actual: unknown, expected: unknown): never {
  throw new AssertionError({ message, actual, expected });
}

/** Asserts that a value is a model presenter. If you pass a class, it or a layer of its stack must be of that class. */
export function assertPresented(value: unknown, presenter?: PresenterClass): asserts value is ModelPresenter {
  const wanted = presenter?.name ?? "a model presenter";
  const layers = isModelPresenter(value) ? layersOf(ownerOf(value)) : [];
  const fits = layers.some((layer) => !presenter || layer === presenter || layer.prototype instanceof presenter);
  if (!fits) fail(`Expected ${wanted}, not ${describe(value)}.`, describe(value), wanted);
}

/** Asserts that the presenter returns each of these fields unchanged from its model. */
export function assertForwards<P extends ModelPresenter>(presenter: P, fields: readonly (keyof P & string)[]): void {
  assertPresented(presenter);
  const { name } = ownerOf(presenter);
  for (const field of namesOf(fields)) {
    const expected = readMember(presenter.model, field);
    if (!(field in presenter)) fail(`${name} has no "${field}".`, undefined, expected);
    // Otherwise any getter that returns undefined would pass.
    if (expected === undefined)
      fail(`The model has no "${field}", so give it one for this test.`, undefined, "a value");
    expectSame(`"${field}" of ${name}`, readMember(presenter, field), "the model", expected);
  }
}

/** Asserts that the presenter's JSON has these keys and no other, each with the value of the member of that name. */
export function assertSerializes<P extends ModelPresenter>(presenter: P, fields: readonly (keyof P & string)[]): void {
  assertPresented(presenter);
  const { name } = ownerOf(presenter);
  const json = presenter.toJSON();
  const wanted = [...new Set(namesOf(fields))].sort();
  expectSame(`The list of keys in the JSON of ${name}`, Object.keys(json).sort(), "the test", wanted);
  for (const field of wanted) {
    expectSame(
      `"${field}" in the JSON of ${name}`,
      json[field],
      "the presenter",
      jsonOf(field, readMember(presenter, field)),
    );
  }
}

function namesOf(fields: readonly string[]): readonly string[] {
  expectArgument(Array.isArray(fields) && fields.length > 0, "The fields", "an array of at least one name", fields);
  return fields;
}

function expectSame(what: string, actual: unknown, source: string, expected: unknown): void {
  if (isDeepStrictEqual(actual, expected)) return;
  fail(`${what} is ${inspect(actual)}, but ${source} has ${inspect(expected)}.`, actual, expected);
}
