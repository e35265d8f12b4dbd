// Where `eval` is banned, the interpreter takes over. The flag bans it for real, as Cloudflare Workers do.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { node, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";
import cases from "./cases.json";

const factory = readFileSync(new URL("presenters.mjs", import.meta.url), "utf8");

const valid = Object.entries({ angle: "lectern", curly: "curly" }).flatMap(([syntax, extension]) =>
  cases
    .filter((entry) => entry.valid && syntax in entry)
    .map((entry, index) => ({
      name: `${syntax}-${index}`,
      source: entry[syntax],
      html: entry.html,
      syntax,
      extension,
    })),
);

const APP = `import assert from "node:assert";
import * as lectern from "lectern";
import { loadTemplates } from "lectern/node";
import { inline } from "lectern/present";
import Page from "./page.js";
assert.throws(() => new Function(""), EvalError);
const cases = ${JSON.stringify(valid)};
const props = { site: "s" };
const sources = Object.fromEntries(cases.map(({ name, source, syntax }) => [name, { source, syntax, presenter: Page }]));
const all = [lectern.compileTemplates(sources), await loadTemplates("views")].map((one) => lectern.createViews(one));
const pages = [];
for (const { name, source, syntax } of cases) {
  const outputs = [\`\${inline(new Page(props), source, { syntax })}\`];
  for (const way of ["render", "renderAsync", "renderBytes", "renderBytesAsync", "renderStream"]) {
    outputs.push(lectern[way](source, new Page(props), { syntax }), ...all.map((views) => views[way](name, props)));
  }
  pages.push([...new Set(await Promise.all(outputs.map(async (one) => new Response(await one).text())))]);
}
console.log(JSON.stringify(pages));`;

it("renders every case from a source, compileTemplates, loadTemplates and inline", () => {
  const views = valid.flatMap(({ name, extension, source }) => [
    [`views/${name}.${extension}`, source],
    [`views/${name}.presenter.js`, 'export { default } from "../page.js";'],
  ]);
  const classes = factory.slice(factory.indexOf("  class "), factory.lastIndexOf("  return {"));
  const page = `import { Presenter, html, raw } from "lectern";\n${classes}\nexport default PagePresenter;`;
  const folder = makeProject({ ...Object.fromEntries(views), "page.js": page, "app.js": APP });
  const pages = JSON.parse(output(node(folder, "--disallow-code-generation-from-strings", "app.js")));
  expect(pages).toEqual(valid.map(({ html }) => [html]));
});
