// What `lectern check` passes, loads: here, the ways in which a project imports.
import { expect, it } from "vitest";
import { lectern, node, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";
import { PROJECTS, SHOW, WATCHED } from "../support/projects.js";

it.each(Object.entries(PROJECTS))("checks and loads a project with %s", (_, files) => {
  const folder = makeProject({ ...files, "main.mjs": SHOW }, ["@types/node"]);
  output(lectern(folder, "check", "views"));
  expect(node(folder, "main.mjs")).toEqual({ status: 0, stdout: "ok\n", stderr: "" });
});

it("follows all that a presenter imports under watch, and folders that are replaced", () => {
  expect(output(node(makeProject(WATCHED.files), "watch.mjs"))).toBe(WATCHED.printed);
});

const MOCKED = {
  // The package is linked here. Vitest leaves an installed one to Node without being told.
  "vitest.config.js": "export default { test: { server: { deps: { external: [/dist/] } } } };",
  "word.ts": 'export const word: string = "real";',
  "views/show.lectern": "<<word>>",
  "show.test.ts": `
    import { createViews } from "lectern";
    import { loadTemplates } from "lectern/node";
    import { it, vi } from "vitest";
    vi.mock("./word.js", () => ({ word: "mock" }));
    it("renders", async () => console.log("Printed", createViews(await loadTemplates("views")).render("show")));`,
};

function underVitest(from, files = {}) {
  const source = `import { word } from "${from}"; export default class { word() { return word; } }`;
  const folder = makeProject({ ...MOCKED, ...files, "views/show.presenter.ts": source }, ["vitest"]);
  const result = node(folder, "node_modules/vitest/vitest.mjs", "run");
  return output(result) + result.stderr;
}

it("uses the mocks of Vitest", () => {
  expect(underVitest("../word.js")).toContain("Printed mock");
});

it("loads what Vitest cannot import, and warns that mocks do not apply", () => {
  const printed = underVitest("~/word", { "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }' });
  expect(printed).toContain("Printed real");
  expect(printed).toContain("Vitest cannot import views/show.presenter.ts");
});
