// A partial that the compiler copies into its caller must behave as a call does. The interpreter always calls.
import { compileTemplates, createViews, html, Presenter } from "lectern";
import { describe, expect, it } from "vitest";
import { TEMPLATES } from "../../src/views/templates.js";
import { everyWay } from "../support/ways.js";

const KIT = {
  box: "<div><<content>></div>",
  card: "<<#render box>><h2><<title>></h2>\n<<content>><</render>>",
  link: '<<#href?>><a href="<<href>>"><<content>></a><<else>><b><<content>></b><</href?>>',
};

function isCopied(page, others = {}) {
  const templates = compileTemplates({ ...KIT, ...others, page }, { partials: true });
  return templates[TEMPLATES]().get("page").template.code.includes("mayInline(");
}

const placesOf = (error) => [error, ...error.chain].map(({ file, line, column }) => `${file}:${line}:${column}`);

describe("which partials are copied", () => {
  it.each([
    ["one with a slot", "<<#render box>><<a>><</render>>"],
    ["one that calls another", "<<#render card :title>><<a>><</render>>"],
    ["one that prints its slot in both branches", "<<#render link :href>><<a>><</render>>"],
  ])("copies %s", (_, page) => expect(isCopied(page)).toBe(true));

  it.each([
    [
      "has a class",
      {
        source: "x<<#content?>><</content?>>",
        presenter: class extends Presenter {
          static exposes = ["content"];
        },
      },
    ],
    ["prints its slot twice", "<<content>><<content>>"],
    ["prints its slot in an attribute", '<a title="<<content>>"></a>'],
    ["calls itself", "<<#render other>><<content>><</render>>"],
    ["is long", `<<content>>${"x".repeat(5000)}`],
    ["is text", undefined],
  ])("calls one that %s", (_, other) => {
    const others = other ? { other } : { "other.text": "<<content>>" };
    expect(isCopied("<<#render other>><<a>><</render>>", others)).toBe(false);
  });

  it("keeps the code of deeply nested calls in proportion to the template", () => {
    const sizeOf = (depth) => {
      const page = `${"<<#render link :href>>".repeat(depth)}<<a>>${"<</render>>".repeat(depth)}`;
      return compileTemplates({ ...KIT, page }, { partials: true })
        [TEMPLATES]()
        .get("page").template.code.length;
    };
    expect(sizeOf(100)).toBeLessThan(sizeOf(10) * 12);
  });
});

describe("a copy", () => {
  const page = "<<#render link :href>><<a>><</render>>!";

  it.each([
    ["/a?b&c", '<a href="/a?b&amp;c">&lt;</a>!'],
    ["", "<b>&lt;</b>!"],
    [7, '<a href="7">&lt;</a>!'],
    [[], "<b>&lt;</b>!"],
    [() => "/called", '<a href="/called">&lt;</a>!'],
    [html`/a`, '<a href="/a">&lt;</a>!'],
  ])("takes the value %j", async (value, expected) => {
    expect(await everyWay({ ...KIT, page }, { href: () => value, a: "<" })).toBe(expected);
  });

  it("reports an unsafe URL at the partial's own tag", async () => {
    const places = new Set();
    const render = { onUnsafeValue: ({ file, column }) => places.add(`${file}:${column}`) };
    const output = await everyWay({ ...KIT, page }, { href: "javascript:a", a: 1 }, { render });
    expect([output, ...places]).toEqual(['<a href="about:invalid">1</a>!', "link:20"]);
  });

  it.each([false, true])("lists every caller of a slot that fails (after waiting: %s)", async (waits) => {
    const fail = () => {
      throw new Error("no");
    };
    const sources = { ...KIT, page: "<<#render card title=x>>\n<<#render box>><<a>><</render>><</render>>" };
    const error = await everyWay(sources, { a: waits ? async () => fail() : fail }, { waits }).catch((one) => one);
    expect(placesOf(error)).toEqual([
      "page:2:16",
      "box:1:6",
      "page:2:1",
      "card:2:1",
      "box:1:6",
      "card:1:1",
      "page:1:1",
    ]);
  });

  it("counts towards the limit on depth", async () => {
    const loop = "<<*items>><</items>><<content>>";
    const sources = { ...KIT, loop, page: "<<#render card title=x>><<#render loop :items>>a<</render>><</render>>" };
    const within = (depth) => everyWay(sources, { items: [] }, { render: { limits: { depth } } });
    expect(await within(3)).toBe("<div><h2>x</h2>\na</div>");
    await expect(within(2)).rejects.toThrow(/"loop"/);
    await expect(within(1)).rejects.toThrow(/"box"/);
  });

  it("no longer counts once its slot has failed", () => {
    class Page extends Presenter {
      tries() {
        expect(() => this.context.render("fails", { a: Symbol() })).toThrow("fails:1:16");
        return this.context.render("box", { content: "a" });
      }
    }
    const sources = {
      ...KIT,
      fails: "<<#render box>><<a>><</render>>",
      page: { source: "<<tries>>".repeat(3), presenter: Page },
    };
    const views = createViews(compileTemplates(sources, { partials: true }));
    expect(views.render("page", {}, { limits: { depth: 2 } })).toBe("<div>a</div>".repeat(3));
  });
});
