// What `lectern check` passes, loads: here, signatures that a class does not show at run time.
import { expect, it } from "vitest";
import { lectern, node, output, tsconfig } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";

const MAIN = `
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
const templates = await loadTemplates("views").catch((error) => console.log(error.code));
for (const name of templates ? process.argv.slice(2) : []) console.log(createViews(templates).render(name));`;

/** Each case is a template and its presenter's source. Each presenter is in a folder's file of its own. */
function checkAndLoad(extension, cases, others = {}) {
  const views = cases.flatMap(([template, source], index) => [
    [`views/v${index}.lectern`, template],
    [`views/v${index}.presenter.${extension}`, source],
  ]);
  const folder = makeProject({ ...others, ...Object.fromEntries(views), "main.js": MAIN });
  output(lectern(folder, "check", "views"));
  return output(node(folder, "main.js", ...cases.map((_, index) => `v${index}`)));
}

const page = (members, head = "") => `${head}\nexport default class {\n${members}\n}`;
const DATE = 'date(style) { return style ?? "ok"; }';
const KEYED = 'date({ style }) { return style ?? "ok"; }';

it("knows each way in which JSDoc makes a parameter optional, wherever the method is written", () => {
  const cases = [
    ["<<date>>", page(`/** @param {string} [style] */\n${DATE}`)],
    ["<<date>>", page(`/** @param {string=} style */\n${DATE}`)],
    ["<<date>>", page(`/** @param {string} [style="long"] */\n${DATE}`)],
    ["<<date>>", page(`/** @param {{ style?: string }} options */\n${KEYED}`)],
    ["<<date>>", page(`/**\n * @param {object} options\n * @param {string} [options.style]\n */\n${KEYED}`)],
    ["<<date.ok>>", page("/**\n * @param {string} a\n * @param {string} [b]\n */\ndate(a, b) { return b ?? a; }")],
    ["<<date>>", 'import { Base } from "../base.js"; export default class extends Base {}'],
    ["<<date>>", 'import { Kit } from "kit/index.js"; export default class extends Kit {}'],
    [
      "<<*rows>><<date>><</rows>>",
      page("static presenters = { row: Base }; rows() { return [1]; }", 'import { Base } from "../base.js";'),
    ],
  ];
  const others = {
    "base.js": `export class Base {\n/** @param {string} [style] */\n${DATE} }`,
    "node_modules/kit/package.json": '{ "type": "module" }',
    "node_modules/kit/index.js": `export class Kit { ${DATE} }`,
    "node_modules/kit/index.d.ts": "export declare class Kit { date(style?: string): string; }",
  };
  expect(checkAndLoad("js", cases, others)).toBe("ok\n".repeat(cases.length));
});

const X = "x({ size }: { size: string }) { return size; }";

it("sees through standard decorators", () => {
  const head = 'import { all, one, spread, uses } from "../wrap.js";';
  const cases = [
    ["<<x size=ok>>", page(`@spread ${X}`, head)],
    ["<<x size=ok>>", page(`@one ${X}`, head)],
    ["<<x size=ok>>", page(`@uses ${X}`, head)],
    ["<<x>>", page('@one x() { return "ok"; }', head)],
    ["<<x.o end=k>>", page("@spread x(start: string, { end }: { end?: string }) { return start + end; }", head)],
    ["<<x size=ok>>", `${head}\n@all class Page { ${X} }\nexport default Page;`],
    ["<<x size=ok>>", `${head}\nclass Base { @spread ${X} }\nexport default class extends Base {}`],
  ];
  const wrap = `
    export const spread = (method: any, _?: unknown): any => function (this: unknown, ...all: unknown[]) { return method.apply(this, all); };
    export const one = (method: any, _: unknown): any => function (this: unknown, only: unknown) { return method.call(this, only); };
    export const uses = (method: any, _: unknown): any => function (this: unknown) { return method.apply(this, arguments); };
    export function all(owner: any, _: unknown) { owner.prototype.x = spread(owner.prototype.x); }`;
  expect(checkAndLoad("ts", cases, { "wrap.ts": wrap })).toBe("ok\n".repeat(cases.length));
});

it("sees through a legacy decorator that turns a method into a getter", () => {
  const head = `const bound = (_: object, __: string, { value }: PropertyDescriptor): any => ({ get() { return value.bind(this); } });`;
  const others = { "tsconfig.json": tsconfig({ experimentalDecorators: true }) };
  expect(checkAndLoad("ts", [["<<x size=ok>>", page(`@bound ${X}`, head)]], others)).toBe("ok\n");
});

it("sees through a wrapper that JavaScript applies by hand", () => {
  const source = `
    export default class Page { x({ size }) { return size; } }
    const { x } = Page.prototype;
    Object.defineProperty(Page.prototype, "x", { value(...all) { return x.apply(this, all); } });`;
  expect(checkAndLoad("js", [["<<x size=ok>>", source]])).toBe("ok\n");
});

it.each([
  ["<<x colour=red size=1>>", "unknown-attribute"],
  ["<<x>>", "missing-attribute"],
])("still rejects %s for a decorated method", (template, code) => {
  const source = page(`@((method: any) => (...all: unknown[]) => method(...all)) ${X}`);
  const folder = makeProject({ "views/a.lectern": template, "views/a.presenter.ts": source, "main.js": MAIN });
  expect(output(node(folder, "main.js"))).toBe(`${code}\n`);
});
