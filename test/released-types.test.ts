// Programs that compiled against the declarations of 0.1, at the places where those have changed since.
import { expect, it } from "vitest";
import { node, output, TSC, tsconfig } from "./support/command.js";
import { makeProject } from "./support/folder.js";

const HEAD = `
import { compileTemplates, type Context, createViews, html, Presenter, type Templates, type TemplatesOptions, type Views } from "lectern";
import lectern from "lectern/hono";
import type { PropsOf } from "lectern/runtime";
export class Card extends Presenter<{ title: string }> { title() { return this.props.title; } }
declare const templates: Templates<{ card: PropsOf<typeof Card>; "ui/row": { row: number } }>;
export const views = createViews(templates);`;

const PROGRAM = `
export const instance = (given: PropsOf<typeof Card>): Card => (given instanceof Card ? given : new Card(given));
export const title = (props: Exclude<PropsOf<typeof Card>, Card>): string => props.title;
export const compiled = (options: TemplatesOptions): Templates => compileTemplates({}, options);

export const double: Views = {
  render: () => "",
  renderAsync: async () => "",
  renderStream: () => new ReadableStream(),
  has: () => true,
  context: () => views.context(),
};
lectern(double);
const wrap = <Props>(inner: Views<Props>): Views<Props> => ({ ...inner, has: () => true });
wrap(views).render("card", { title: "" });
// @ts-expect-error
wrap(views).render("card", { title: 1 });
export const page = <Props extends object>(all: Views<{ page: Props }>, props: Props) => all.render("page", props);

export function calls<Name extends string>(context: Context, name: Name, text: string, props: object): Context {
  context.render(name);
  context.render(text, props, { format: "text" });
  context.render(\`ui/\${name}\`, props);
  context.renderEach(name, [1], props);
  context.renderEach(text, null);
  return {
    ...context,
    render: (name, props) => context.render(name, props),
    renderEach: (name, items, props) => html\`\${name}\${context.renderEach(name, items, props)}\`,
  };
}`;

const REGISTRATION = `
declare module "lectern/hono" { interface Register { views: typeof views } }
// @ts-expect-error
views.context().render("crad");`;

it.each([
  ["that registers no views", ""],
  ["that registers its views", REGISTRATION],
])("compiles a program %s", (_, registration) => {
  const files = {
    "tsconfig.json": tsconfig({ skipLibCheck: true, declaration: true, noEmit: true }),
    "main.ts": HEAD + PROGRAM + registration,
  };
  expect(output(node(makeProject(files, ["hono"]), TSC))).toBe("");
});
