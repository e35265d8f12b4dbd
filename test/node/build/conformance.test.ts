import { readFileSync } from "node:fs";
import * as api from "lectern";
import { expect, it } from "vitest";
import cases from "../../conformance/cases.json";
import { createPage } from "../../conformance/presenters.mjs";
import { lectern, node, output } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";

const factory = readFileSync(new URL("../../conformance/presenters.mjs", import.meta.url), "utf8");
const classes = factory.slice(factory.indexOf("  class "), factory.lastIndexOf("  return {"));

const all = Object.entries({ angle: "lectern", curly: "curly" }).flatMap(([syntax, extension]) =>
  cases
    .filter((entry) => syntax in entry)
    .map((entry, index) => ({ ...entry, syntax, source: entry[syntax], view: `${syntax}-${index}`, extension })),
);

function projectOf(entries, files) {
  const views = entries.flatMap(({ view, extension, source }) => [
    [`views/${view}.${extension}`, source],
    [`views/${view}.presenter.js`, 'export { default } from "../page.js";'],
  ]);
  const page = `import { Presenter, html, raw } from "lectern";\n${classes}\nexport default PagePresenter;`;
  return makeProject({ ...Object.fromEntries(views), "page.js": page, ...files });
}

it("gives the bytes of a run-time render on every case, in each way to render, with no eval", () => {
  const valid = all.filter((entry) => entry.valid);
  const folder = projectOf(valid, {
    "app.js": `import { createViews } from "lectern";
import templates from "./built.js";
const views = createViews(templates, { cache: false });
const props = { site: "s" };
const pages = [];
for (const name of ${JSON.stringify(valid.map(({ view }) => view))}) {
  const streamed = [];
  for await (const chunk of views.renderStream(name, props)) streamed.push(chunk);
  pages.push([name, views.render(name, props), await views.renderAsync(name, props), Buffer.concat(streamed).toString()]);
}
console.log(JSON.stringify(pages));`,
  });
  output(lectern(folder, "build", "views", "--out", "built.js", "--strict"));
  const { page } = createPage(api);
  const expected = valid.map(({ view, source, syntax }) => [
    view,
    ...Array(3).fill(api.render(source, page, { syntax })),
  ]);
  expect(JSON.parse(output(node(folder, "--disallow-code-generation-from-strings", "app.js")))).toEqual(expected);
});

it("refuses every case that is not valid", () => {
  const invalid = all.filter((entry) => !entry.valid);
  const { stdout } = lectern(projectOf(invalid), "check", "views", "--strict", "--format", "json");
  const refused = JSON.parse(stdout).flatMap(({ severity, file }) => (severity === "error" ? file : []));
  expect(new Set(refused)).toEqual(new Set(invalid.map(({ view, extension }) => `views/${view}.${extension}`)));
});
