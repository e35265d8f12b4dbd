// A task may talk to TypeScript directly while the replies to a batch are still unread.
import { expect, it, onTestFinished } from "vitest";
import { runTask } from "../../../src/node/types/batch.js";
import { openTypes } from "../../../src/node/types/reader.js";
import { forAll } from "../../../src/node/types/typescript.js";
import { project } from "./project.js";

const { path } = project({ "page.ts": "export default class Page {}" });
const NUMBERS = Array.from({ length: 700 }, (_, index) => index);

function open() {
  const types = openTypes([path("page.ts")]);
  onTestFinished(() => types.close());
  const { api, checker } = types.presentersOf(path("page.ts")).questions;
  const echo = function* (number) {
    return (yield* checker.getNumberLiteralType.gen(number)).value;
  };
  return { api, checker, echo };
}

it("returns each task its own replies, across batches and among other requests", () => {
  const { api, checker, echo } = open();
  const tasks = forAll(NUMBERS, function* (number) {
    const first = yield* echo(number);
    const direct = checker.getStringLiteralType(`${number}`).value;
    return [
      first,
      direct,
      runTask(api, echo(number + 0.5)),
      ...(yield* forAll([1000, 2000], (more) => echo(number + more))),
    ];
  });
  expect(runTask(api, tasks)).toEqual(NUMBERS.map((one) => [one, `${one}`, one + 0.5, one + 1000, one + 2000]));
});

it("throws TypeScript's error, and leaves no reply behind for the next request", () => {
  const { api, echo } = open();
  const tasks = forAll(NUMBERS, function* (number) {
    return number === 3 ? yield { method: "noSuchMethod", params: {} } : yield* echo(number);
  });
  expect(() => runTask(api, tasks)).toThrow("noSuchMethod");
  expect(runTask(api, echo(7))).toBe(7);
});
