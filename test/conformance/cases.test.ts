// cases.json holds the verdict and the output that Curly 4.0.0 gave for each template.
import * as lectern from "lectern";
import { describe, expect, it } from "vitest";
import cases from "./cases.json";
import { createPage } from "./presenters.mjs";

const { PagePresenter, page } = createPage(lectern);

describe.each(["angle", "curly"])("%s syntax", (syntax) => {
  it.each(cases.filter((entry) => syntax in entry))("$name", async ({ [syntax]: source, valid, html }) => {
    expect(lectern.isValid(source, PagePresenter, { syntax })).toBe(valid);
    if (!valid) {
      expect(() => lectern.compile(source, PagePresenter, { syntax, strict: true })).toThrow(lectern.TemplateError);
      return;
    }
    expect(lectern.render(source, page, { syntax })).toBe(html);
    expect(await lectern.renderAsync(source, page, { syntax })).toBe(html);
    expect(await new Response(lectern.renderStream(source, page, { syntax })).text()).toBe(html);
  });
});
