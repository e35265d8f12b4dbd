import { Hono } from "hono";
import { compileTemplates, createViews, Presenter } from "lectern";
import lectern from "lectern/hono";
import { describe, expect, it } from "vitest";

class Feed extends Presenter {
  entry() {
    return this.context.render("entry");
  }
  note() {
    return this.context.render("note");
  }
}

const templates = compileTemplates({
  "feed.xml": { source: "<feed><<entry>><<note>></feed>", presenter: Feed },
  page: { source: "<<entry>>", presenter: Feed },
  entry: "<article></article>",
  "entry.xml": "<entry/>",
  note: "<p>Note</p>",
  "mail.text": "Hi",
  "mail.xml": "<hi/>",
  "layouts/site": "<html><<content>></html>",
  "layouts/both": "<html><<content>></html>",
  "layouts/both.xml": "<root><<content>></root>",
});
const views = createViews(templates);
const FEED = "<feed><entry/><p>Note</p></feed>";

describe("an XML view", () => {
  it("looks for its partials as name.xml first", () => {
    expect(views.render("feed.xml")).toBe(FEED);
    expect(views.render("page")).toBe("<article></article>");
  });

  it("is found by its whole name, or by its format", () => {
    expect(views.render("feed", {}, { format: "xml" })).toBe(FEED);
    expect(views.render("feed.xml", {}, { format: "html" })).toBe(FEED);
    expect([views.has("feed.xml"), views.has("feed", "xml"), views.has("feed")]).toEqual([true, true, false]);
    expect(() => views.render("feed")).toThrow('"feed.xml"');
    expect(() => views.render("note", {}, { format: "xml" })).toThrow("Add note.xml.lectern");
  });

  it("gets the default layout only in XML, and any layout that is named for it", () => {
    expect(createViews(templates, { layout: "layouts/site" }).render("entry.xml")).toBe("<entry/>");
    expect(createViews(templates, { layout: "layouts/both" }).render("entry.xml")).toBe("<root><entry/></root>");
    expect(views.render("entry.xml", {}, { layout: "layouts/site" })).toBe("<html><entry/></html>");
  });

  it("is served as application/xml", async () => {
    const app = new Hono().use(lectern(views)).get("/:name", (c) => c.render(c.req.param("name")));
    const typeOf = async (name) => (await app.request(`/${name}`)).headers.get("content-type");
    expect(await typeOf("feed.xml")).toBe("application/xml; charset=utf-8");
    expect(await typeOf("mail")).toBe("text/plain; charset=utf-8");
  });
});
