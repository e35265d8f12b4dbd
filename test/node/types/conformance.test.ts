// A shape has two sources, and the compiler must not be able to tell them apart.
import { readFileSync } from "node:fs";
import * as lectern from "lectern";
import { shapeOf } from "lectern/node";
import { describe, expect, it } from "vitest";
import { analyse, planOf } from "../../../src/compiler/passes.js";
import { shapeOfClass } from "../../../src/shapes/reflect.js";
import cases from "../../conformance/cases.json";
import { createPage } from "../../conformance/presenters.mjs";
import { project } from "./project.js";

// The presenters are made by a function that is given Lectern. Its body, with an import, is a presenter's file.
const factory = readFileSync(new URL("../../conformance/presenters.mjs", import.meta.url), "utf8");
const body = factory.slice(factory.indexOf("  class "), factory.lastIndexOf("  return {"));
const { path } = project({
  "page.presenter.js": `import { Presenter, html, raw } from "lectern";\n${body}\nexport default PagePresenter;`,
});
const fromTypes = shapeOf(path("page.presenter.js"));
const { PagePresenter } = createPage(lectern);

function outline(shape) {
  const table = (entries, show) => Object.fromEntries([...entries.keys()].map((key) => [key, show(entries.get(key))]));
  return {
    name: shape.name,
    kind: shape.kind,
    components: table(shape.components, ({ signature }) => signature ?? "getter"),
    presenters: table(shape.presenters, outline),
  };
}

it("reads the same shape from the types as from the class", () => {
  expect(outline(fromTypes)).toEqual(outline(shapeOfClass(PagePresenter)));
  expect([...fromTypes.components.keys()]).toContain("inherited");
});

describe.each(["angle", "curly"])("%s syntax", (syntax) => {
  it.each(cases.filter((entry) => syntax in entry))("$name", ({ [syntax]: source, valid }) => {
    expect(lectern.isValid(source, fromTypes, { syntax })).toBe(valid);
    if (!valid) return;
    const code = (shape) => planOf(analyse(source, shape, { syntax }), {});
    expect(code(fromTypes)).toEqual(code(shapeOfClass(PagePresenter)));
  });
});
