import { expect, it } from "vitest";
import { lectern, node, output, presenter, TSC, tsconfig } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";

const registration = (module) => `import { createViews } from "lectern";
import type {} from "${module}";
import templates from "./views.generated.js";
export const views = createViews(templates);
declare module "${module}" { interface Register { views: typeof views } }`;

const FILES = {
  "tsconfig.json": tsconfig({ skipLibCheck: true, declaration: true, noEmit: true }),
  "views/ui/line_item.lectern": "",
  "views/ui/line_item.presenter.ts": presenter(
    "",
    "{ lineItem: { id: number }; lineItemCounter: number; unit: string }",
  ),
  "views/card.lectern": "<<title>>",
  "views/card.presenter.ts": 'export type Props = { title: string; tone?: "dark" };',
  "views/plain.lectern": "",
  "views/tree.lectern": "<<children>>",
  "views/tree.presenter.ts": `import { Presenter } from "lectern";
type Props = { depth: number };
export default class Tree extends Presenter<Props> {
  children() { return this.context.render("tree", { depth: this.props.depth - 1 }); }
  again() { return this.context.render("tree", this); }
  genres() { return [""]; }
}`,
};

const CALLS = `import type { Context } from "lectern";
export function calls(context: Context, name: string) {
  context.render("card", { title: "", tone: "dark" }, { format: "text" });
  context.render("plain");
  context.render(name, { any: 1 });
  context.render(\`ui/\${name}\`);
  context.renderEach("ui/line_item", [{ id: 1 }, Promise.resolve({ id: 2 })], { unit: "" });
  context.renderEach("plain", new Set([1]));
  context.renderEach(name, null);
  /* wrong */ context.render("crad", { title: "" });
  /* wrong */ context.render("card");
  /* wrong */ context.render("card", { title: "", tone: "dim" });
  /* wrong */ context.renderEach("ui/line_item", ["a"], { unit: "" });
  /* wrong */ context.renderEach("ui/line_item", []);
}`;

const build = (folder) => output(lectern(folder, "build", "views", "--out", "views.generated.ts"));

it.each(["lectern", "lectern/hono"])("types context.render and renderEach from views registered with %s", (module) => {
  const calls = CALLS.replaceAll("/* wrong */", "// @ts-expect-error\n");
  const folder = makeProject({ ...FILES, "views.ts": registration(module), "calls.ts": calls }, ["hono"]);
  build(folder);
  expect(output(node(folder, TSC))).toBe("");
});

it("takes any name and any props where no views are registered", () => {
  const more = `export const generic = <Name extends string>(context: Context, name: Name) => context.render(name);
export const double: Pick<Context, "render"> = { render: (name, props) => { throw [name.length, props]; } };`;
  expect(output(node(makeProject({ ...FILES, "calls.ts": `${CALLS}\n${more}` }), TSC))).toBe("");
});

it("builds a new view that a presenter renders, though the registered types do not have it yet", () => {
  const folder = makeProject({ ...FILES, "views.ts": registration("lectern") });
  build(folder);
  writeFiles(folder, {
    "views/fresh.lectern": "",
    "views/card.presenter.ts": presenter('title() { return this.context.render("fresh"); }'),
  });
  build(folder);
  expect(output(node(folder, TSC))).toBe("");
});

it("lists the real props to a route that passes a component's name", () => {
  const route = 'import { views } from "./views.js";\nviews.render("tree", { genres: [""] });';
  const folder = makeProject({ ...FILES, "views.ts": registration("lectern"), "route.ts": route });
  build(folder);
  expect(node(folder, TSC).stdout).toMatch(/'genres' does not exist in type '.*\{ depth: number; \}/);
});
