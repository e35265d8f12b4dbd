// A method's result may be read from its body, which must come to the same as its signature.
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import { project } from "./project.js";

const { path } = project({
  "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", target: "esnext" } },
  "page.ts": `
    declare const text: string;
    class Base<T> {
      _held!: T;
      held() { return this._held; }
      annotated(): T { return this._held; }
      chosen(): this extends { own(): string } ? string[] : string { return null as never; }
    }
    export default class Page extends Base<string[]> {
      own() { return text; }
      literal() { return "a"; }
      async later() { return text; }
      *steps() { return text; }
      wider(): string | string[] { return text; }
      branches() { if (text) return 1; return text; }
      isPage(): this is Page { return true; }
    }`,
});

const shape = shapeOf(path("page.ts"));

it.each([
  ["held", "string[]"],
  ["annotated", "string[]"],
  ["chosen", "string[]"],
  ["own", "string"],
  ["literal", "string"],
  ["later", "string"],
  ["steps", "Generator<never, string, unknown>"],
  ["wider", "string | string[]"],
  ["branches", "string | 1"],
  ["isPage", "boolean"],
])("reads %s as %s", (name, text) => {
  expect(shape.components.get(name).returns.text).toBe(text);
});

it("proves a block on a result that a subclass gave its type", () => {
  expect(validate("<<*held>><<held_counter>><</held>>", shape)).toEqual([]);
});
