// A module that an earlier Lectern built must go on rendering. If this fails, mend the runtime, not the fixture.
// Before a format's first release, and only then, make the fixture again with:
//   node bin/lectern.js build test/node/build/fixtures/views --out test/node/build/fixtures/format-1.js
import { readFileSync } from "node:fs";
import { createViews, isValid } from "lectern";
import * as runtime from "lectern/runtime";
import { expect, it } from "vitest";
import { viewModes } from "../../support/modes.js";
import templates from "./fixtures/format-1.js";
import helperTemplates from "./fixtures/format-1-helpers.js";
import PagePresenter from "./fixtures/views/page.presenter.js";

const views = createViews(templates, { layout: "layouts/app" });
const props = { text: "a <b>" };
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const PAGE = fixture("page.expected.html");

it.each(Object.entries(viewModes))("a module in format 1 works with %s", async (_, render) => {
  expect(await render(views, "page", props)).toBe(PAGE);
  expect(await render(views, "page", props, { fragment: "panel" })).toBe("<aside>panel</aside>");
  expect(await render(views, "page", props, { format: "text" })).toBe("a <b> 1.a;2.b;");
});

it.each(Object.entries(viewModes))("every helper of format 1 works with %s", async (_, render) => {
  const rejected = [];
  const helpers = createViews(helperTemplates, { onUnsafeValue: ({ value }) => rejected.push(value) });
  for (const name of ["escapers", "fill", "menu"]) {
    expect(await render(helpers, name)).toBe(fixture(`${name}.expected.html`));
  }
  expect(await render(helpers, "escapers", {}, { fragment: "shown?" })).toBe("<i>inner</i>");
  expect(rejected).toEqual(["javascript:alert(1)"]);
});

it("records private members", () => {
  expect([isValid("<<text>>", PagePresenter), isValid("<<secret>>", PagePresenter)]).toEqual([true, false]);
});

it("refuses a module in a later format", () => {
  expect(() => runtime.defineTemplate({ version: 3, file: "a.lectern" })).toThrow("a.lectern was built in format 3.");
});
