// A method's result may be read from its body, which must come to the same as its signature.
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import { project } from "./project.js";

const { path } = project({
  "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", target: "esnext" } },
  "page.ts": `
    declare const text: string;
    interface Book { title: string }
    interface Box<T> { held: T }
    declare const book: Book;
    function boxing<T>(held: T) {
      interface Local { held: T }
      return class { local() { return { held } as Local; } };
    }
    class Base<T> extends boxing(1) {
      list() { return [this._held]; }
      box() { return { held: this._held } as Box<T>; }
      selves() { return [this]; }
      _held!: T;
      held() { return this._held; }
      annotated(): T { return this._held; }
      chosen(): this extends { own(): string } ? string[] : string { return null as never; }
    }
    export default class Page extends Base<string[]> {
      book() { return book; }
      books() { return [book]; }
      letters() { return ["a"]; }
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
  ["list", "string[][]"],
  ["box", "Box<string[]>"],
  ["selves", "Page[]"],
  ["book", "Book"],
  ["books", "Book[]"],
  ["letters", "string[]"],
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

it("reads an interface that takes a type parameter from the function around it", () => {
  expect(shape.components.get("local").returns.shape.components.get("held").returns.text).toBe("number");
});

it("proves a block on a result that a subclass gave its type", () => {
  expect(validate("<<*held>><<held_counter>><</held>>", shape)).toEqual([]);
});
