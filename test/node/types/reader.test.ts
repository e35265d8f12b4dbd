import { rmSync, symlinkSync } from "node:fs";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { isValid, TemplateError } from "lectern";
import { shapeOf } from "lectern/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { openTypes } from "../../../src/node/types/reader.js";
import { project } from "./project.js";

function open(files, names = ["a.ts"]) {
  const made = project(files);
  const reader = openTypes(names.map(made.path));
  onTestFinished(() => reader.close());
  const faults = (name = names[0]) =>
    reader
      .read(made.path(name))
      .diagnostics.map(({ file, line, code }) => `${relative(made.root, file)}:${line} ${code}`);
  const components = (name = names[0]) => {
    expect(faults(name)).toEqual([]);
    return [...reader.read(made.path(name)).shape.components.keys()].sort();
  };
  return { ...made, reader, faults, components };
}

const BASE = "export class Base { inherited() { return 1; } }";
const extending = (from) => `import { Base } from "${from}";\nexport default class A extends Base { own() {} }`;

describe("a presenter that cannot be read", () => {
  it.each([
    ["is missing", {}, ["a.ts:1 presenter-not-found"]],
    ["is empty", { "a.ts": "" }, ["a.ts:1 no-default-export"]],
    ["has a named export", { "a.ts": "\nexport class A {}" }, ["a.ts:2 no-default-export"]],
    ["exports an instance", { "a.ts": "class A {}\nexport default new A();" }, ["a.ts:2 export-not-a-class"]],
    ["is malformed", { "a.ts": "export default class {\n a( }" }, ["a.ts:2 presenter-does-not-compile"]],
    [
      "has a type error",
      { "a.ts": "export default class {\n a(): number { return '' } }" },
      ["a.ts:2 presenter-does-not-compile"],
    ],
    [
      "has a malformed base",
      { "a.ts": extending("./base.js"), "base.ts": "export class Base {" },
      ["base.ts:1 presenter-does-not-compile"],
    ],
    [
      "imports its base from nowhere",
      { "a.ts": extending("./gone.js") },
      ["a.ts:1 presenter-does-not-compile", "a.ts:2 unresolved-base-class"],
    ],
    [
      "has a base of any type",
      { "a.ts": extending("./base.js"), "base.ts": "export const Base: any = Object;" },
      ["a.ts:2 unresolved-base-class"],
    ],
    [
      "computes its nested presenters",
      { "a.ts": "export default class {\n static presenters = Object.fromEntries([]) }" },
      ["a.ts:2 unreadable-static"],
    ],
    [
      "has a tsconfig that extends nothing",
      { "a.ts": "export default class {}", "tsconfig.json": { extends: "./gone.json" } },
      ["tsconfig.json:1 unreadable-tsconfig"],
    ],
  ])("%s", (_, files, expected) => {
    const { reader, path, faults } = open(files);
    expect([...new Set(faults())]).toEqual(expected);
    expect(reader.read(path("a.ts")).shape).toBeUndefined();
  });

  it.each([
    '{ "compilerOptions":',
    '{ "extends": "./tsconfig.json" }',
    '{ "compilerOptions": { "baseUrl": 1 } }',
    '{ "compilerOptions": { "baseUrl": ".", "paths": { "a": 1 } } }',
  ])("has the tsconfig %s", (text) => {
    const { faults } = open({ "a.ts": "export default class {}", "tsconfig.json": text });
    expect(faults()).toEqual([expect.stringMatching(/^tsconfig.json:\d unreadable-tsconfig$/)]);
  });

  it("is reported in JavaScript too, which has no type errors to show it", () => {
    expect(open({ "a.js": extending("./gone.js") }, ["a.js"]).faults()).toEqual(["a.js:2 unresolved-base-class"]);
  });

  it("leaves the others readable", () => {
    const { components } = open({ "a.ts": "export default class {", "b.ts": "export default class { b() {} }" }, [
      "a.ts",
      "b.ts",
    ]);
    expect(components("b.ts")).toEqual(["b"]);
  });

  it("makes shapeOf throw, with the line", () => {
    const { path } = project({ "a.ts": "export class Forgotten {}" });
    expect(() => shapeOf(path("a.ts"))).toThrow(TemplateError);
    expect(() => shapeOf(pathToFileURL(path("a.ts")))).toThrow(/no default export[\s\S]*export class Forgotten/);
    expect(() => shapeOf(1)).toThrow(/a string or a file URL/);
  });
});

describe("projects", () => {
  it.each([
    ["no tsconfig", "./lib/base", {}],
    ["a .ts import", "./lib/base.ts", {}],
    ["paths", "~/base", { "tsconfig.json": { compilerOptions: { paths: { "~/*": ["./lib/*"] } } } }],
    [
      "options of TypeScript 5",
      "base",
      {
        "tsconfig.json": {
          compilerOptions: { baseUrl: "lib", moduleResolution: "node", module: "commonjs", target: "es5" },
        },
      },
    ],
    ["a tsconfig that leaves it out", "./lib/base", { "tsconfig.json": { include: ["lib"] } }],
    [
      "a tsconfig that only refers to others",
      "~/base",
      {
        "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
        "tsconfig.app.json": { compilerOptions: { paths: { "~/*": ["./lib/*"] } } },
      },
    ],
  ])("finds a base class with %s", (_, from, files) => {
    const { components } = open({ "a.ts": extending(from), "lib/base.ts": BASE, ...files });
    expect(components()).toEqual(["inherited", "own"]);
  });

  it.each([
    ["a.cjs", "module.exports = class { a() {} };"],
    ["a.cjs", "exports.default = class { a() {} };"],
    ["a.mts", "class A { a() {} }\nexport { A as default };"],
    ["a.ts", 'import show from "./show.lectern";\nexport default class { a() { return show; } }'],
  ])("reads %s: %s", (name, text) => {
    expect(open({ [name]: text }, [name]).components()).toEqual(["a"]);
  });

  it("sees the helpers of withHelpers, and the nested presenters of its base", () => {
    const { path } = project({
      "a.ts": `
        import { Presenter, t, withHelpers } from "lectern";
        class Row extends Presenter { cell() { return 1; } }
        class Base extends Presenter { static presenters = { row: Row }; rows() { return [1]; } protected hidden() {} }
        export default class extends withHelpers(Base, { t, asset: (kind: "css" | "js") => kind }) {}`,
    });
    const shape = shapeOf(path("a.ts"));
    expect(isValid("<<t.hello name=Ada>><<asset.css>><<*rows>><<cell>><</rows>>", shape)).toBe(true);
    expect(["<<asset.png>>", "<<t>>", "<<hidden>>"].filter((source) => isValid(source, shape))).toEqual([]);
  });
});

describe("changes", () => {
  const files = { "a.ts": extending("./base.js"), "base.ts": BASE, "other.ts": "", "tsconfig.json": {} };

  it("lists the files behind a presenter", () => {
    const { reader, path } = open(files);
    expect(reader.dependencies(path("a.ts"))).toEqual(
      expect.arrayContaining(["a.ts", "base.ts", "tsconfig.json"].map(path)),
    );
    expect(reader.dependencies(path("a.ts"))).not.toContain(path("other.ts"));
  });

  it("lists what the tsconfig extends, by path or in the workspace, but no installed package", () => {
    const { reader, path } = open({
      "a.ts": "export default class {}",
      "tsconfig.json": { extends: ["./config/first", "@team/config", "installed/base.json"] },
      "config/first.json": { extends: "../second.json" },
      "second.json": {},
      "packages/config/tsconfig.json": {},
      "node_modules/@team/.keep": "",
      "node_modules/installed/base.json": {},
    });
    symlinkSync(path("packages/config"), path("node_modules/@team/config"), "junction");
    expect(reader.dependencies(path("a.ts")).sort()).toEqual(
      ["a.ts", "config/first.json", "packages/config/tsconfig.json", "second.json", "tsconfig.json"].map(path),
    );
  });

  it("lists an extended file that is missing, so that a watcher sees it come", () => {
    const { reader, path, faults } = open({
      "a.ts": "export default class {}",
      "tsconfig.json": { extends: "./gone" },
    });
    expect(reader.dependencies(path("a.ts"))).toContain(path("gone.json"));
    expect(faults()).toEqual(["tsconfig.json:1 unreadable-tsconfig"]);
  });

  it("follows a file that is edited, removed and made again", () => {
    const { reader, path, write, components, faults } = open(files);
    expect(components()).toEqual(["inherited", "own"]);
    write({ "base.ts": BASE.replace("inherited", "renamed") });
    reader.update([path("base.ts")]);
    expect(components()).toEqual(["own", "renamed"]);
    rmSync(path("base.ts"));
    reader.update([path("base.ts")]);
    expect(faults()).toContain("a.ts:2 unresolved-base-class");
    write({ "base.ts": BASE, "b.ts": "export default class { b() {} }" });
    reader.update([path("base.ts"), path("b.ts")]);
    expect([components(), components("b.ts")]).toEqual([["inherited", "own"], ["b"]]);
  });
});
