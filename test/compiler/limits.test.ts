// Templates that a product's customers write.
import { compileTemplates, createViews, html, isValid, Presenter, render, validate } from "lectern";
import { describe, expect, it } from "vitest";
import { failureOf, modes } from "../support/modes.js";

class Order extends Presenter {
  static presenters = { line: Order, box: Order, self: Order, endless: Order };
  secret = "hidden";
  name() {
    return "x".repeat(100);
  }
  lines() {
    return Array(10).fill(1);
  }
  *endless() {
    for (;;) yield 1;
  }
  box() {
    return (inner) => html`${inner(1)}${inner(1)}`;
  }
  self() {
    return 1;
  }
  data() {
    return { token: "hidden" };
  }
}

const limits = { templateLength: 5000, depth: 60, iterations: 2000, outputLength: 50_000 };
const options = { strict: true, limits };
const nest = (open, close, depth, inside = "") => open.repeat(depth) + inside + close.repeat(depth);

it.each([
  "<<secret>>",
  "<<props>>",
  "<<context:helpers>>",
  "<<constructor:constructor>>",
  "<<@__proto__>><</__proto__>>",
  "<<__defineGetter__.a>>",
  "<<data:token>>",
  "<<@name>><<constructor>><</name>>",
  "<<self:props:secret>>",
  "<<name.call>>",
])("%s reaches nothing", (source) => {
  expect(isValid(source, Order, options)).toBe(false);
  expect(() => render(source, new Order(), options)).toThrow(/ error /);
});

it.each([
  '<p data-fill="data"><b data-fill="token"></b></p>',
  '<p data-fill="data" data-fill-title="token"></p>',
  '<p data-fill="self"><b data-fill="secret"></b></p>',
])("%s reaches nothing", (source) => expect(isValid(source, Order, { ...options, syntax: "fill" })).toBe(false));

describe.each(Object.entries(modes))("%s", (_, run) => {
  it.each([
    ["loops within loops", nest("<<*lines>>", "<</lines>>", 12), "iterations"],
    ["an endless collection", "<<*endless>><</endless>>", "iterations"],
    ["an endless list", "<<endless>>", "iterations"],
    ["wrappers that double", nest("<<@box>>", "<</box>>", 50), "iterations"],
    ["a long page", nest("<<*lines>>", "<</lines>>", 3, "<<name>>"), "outputLength"],
    ["a long page with no loop", "<<name>>".repeat(600), "outputLength"],
    ["a long attribute", `<a href="${nest("<<*lines>>", "<</lines>>", 3, "<<name>>")}">`, "outputLength"],
    ["deep blocks", nest("<<@self>>", "<</self>>", 61), "depth"],
    ["a deep shorthand", `<<${"self:".repeat(61)}name>>`, "depth"],
    ["a long template", " ".repeat(5001), "templateLength"],
  ])("stops %s", async (_, source, limit) => {
    expect((await failureOf(() => run(source, new Order(), options))).message).toContain(`limits.${limit}`);
  });

  it("stops lists within lists in plain HTML", async () => {
    const source = nest('<i data-fill="lines">', "</i>", 12);
    expect((await failureOf(() => run(source, new Order(), { ...options, syntax: "fill" }))).message).toContain(
      "limits.",
    );
  });
});

it("counts partials, which could double at each level", () => {
  class Twice extends Presenter {
    next() {
      const { level } = this.props;
      return level < 50 ? this.context.render("twice", { level: level + 1 }) : "";
    }
  }
  const views = createViews(compileTemplates({ twice: { source: "<<next>><<next>>", presenter: Twice } }, options), {
    limits,
  });
  expect(() => views.render("twice", { level: 0 })).toThrow(/limits.iterations/);
});

describe("among other views", () => {
  class Box extends Presenter {
    static exposes = ["content"];
  }
  const trusted = {
    box: { source: "[<<content>>]", presenter: Box },
    admin: "hidden",
    "layouts/site": "<<content.head>>|<<content>>",
  };
  function run(source, partials, more) {
    const sources = { ...trusted, page: { source, presenter: Order } };
    return createViews(compileTemplates(sources, { ...options, partials }), {
      limits: { ...limits, ...more },
      translations: { en: { any: { key: "text" } } },
      layout: "layouts/site",
    }).render("page");
  }

  it("renders only the listed views, by a whole or a relative name", () => {
    expect(run("<<#render ./box>>a<</render>>", ["box"])).toBe("|[a]");
    for (const name of ["admin", "./admin", "layouts/../admin", "page", "layouts/site"]) {
      expect(() => run(`<<render ${name}>>`, ["box"])).toThrow("partial-not-allowed");
    }
    expect(() => run("<<render box>>")).toThrow("partial-not-allowed");
  });

  it("reads any translation once partials is set, even to an empty list", () => {
    expect(run("<<t.any.key>>", [])).toBe("|text");
    for (const partials of [undefined, false]) expect(() => run("<<t.any.key>>", partials)).toThrow("option partials");
  });

  it("fills the layout's content blocks with no option", () => {
    expect(run("<<#slot head>>a<</slot>>b")).toBe("a|b");
  });

  it("passes an object to a listed partial, but not to a method", () => {
    expect(run("<<render box :other=data>>", ["box"])).toBe("|[]");
    expect(() => render("<<save :data>>", { data: {}, save: ({ data }) => data })).toThrow("not-passable");
  });

  it("counts each call and each printed slot as an iteration", () => {
    const source = "<<#render box>>a<</render>>".repeat(3);
    expect(run(source, ["box"], { iterations: 6 })).toBe("|[a][a][a]");
    expect(() => run(source, ["box"], { iterations: 5 })).toThrow("limits.iterations");
  });

  it("stops a template that renders itself", () => {
    expect(() => run("<<render page>>", true)).toThrow("limits.depth");
  });
});

it.each([
  ["<<a>><<a>><<a>>", "angle"],
  ["<<b:b:a>>", "angle"],
  ["<<f :x=a :y=a>>", "angle"],
  ['<i data-fill="a"></i>'.repeat(3), "fill"],
])("counts %s as three tags", (source, syntax) => {
  const presenter = { a: 1, b: {}, f: ({ x, y }) => x + y };
  const codes = (tags) => validate(source, presenter, { syntax, strict: false, limits: { tags } }).map((d) => d.code);
  expect([codes(3), codes(2)]).toEqual([[], ["too-many-tags"]]);
});

describe("with partials", () => {
  const translations = { en: { pair: "{a}{b}" } };
  const show = (page, part, props) =>
    createViews(compileTemplates({ page, part }, { partials: true, limits }), { limits, translations }).renderAsync(
      "page",
      props,
    );
  const slots = nest("<<#render part>>", "<</render>>", 50, "<<a>>");

  it.each([
    ["slots that double", slots, "<<content>><<content>>", "x", "outputLength"],
    ["slots that double, wait and are empty", slots, "<<content>><<content>>", Promise.resolve(""), "iterations"],
    ["a string that doubles", "<<render part :a>>", '<<render part :a="<<a>><<a>>">>', "x", "outputLength"],
    [
      "a translation that doubles",
      "<<render part :a>>",
      '<<render part :a="<<t.pair :a :b=a>>">>',
      "x",
      "outputLength",
    ],
    ["the same with Html", "<<render part :a>>", '<<render part :a="<<t.pair :a :b=a>>">>', html`x`, "outputLength"],
  ])("stops %s", async (_, page, part, a, limit) => {
    await expect(show(page, part, { a })).rejects.toThrow(`limits.${limit}`);
  });
});

describe("by default", () => {
  it("refuses too long and too deep a template with one error", () => {
    const sources = ["<<".repeat(5_000_001), "<<@self>>".repeat(1_000_000), nest("<<#name?>>", "<</name?>>", 201)];
    expect(sources.map((source) => validate(source, Order).map(({ code }) => code))).toEqual([
      ["template-too-long"],
      ["too-deep"],
      ["too-deep"],
    ]);
  });

  it("rejects more than 250,000 tags with one error", () => {
    expect(validate("<<name>>".repeat(250_001), Order)).toMatchObject([{ code: "too-many-tags" }]);
  });

  it("renders blocks as deep as any limit lets through", () => {
    const deepest = { limits: { depth: Infinity } };
    expect(render(nest("<<@self>><i>", "</i><</self>>", 500), new Order(), deepest)).toBe(nest("<i>", "</i>", 500));
    expect(isValid(nest("<<@self>>", "<</self>>", 501), Order, deepest)).toBe(false);
  });

  it("takes 50,000 tags, errors or loose delimiters", () => {
    expect(render("<b><<a>></b>".repeat(50_000), { a: 1 })).toBe("<b>1</b>".repeat(50_000));
    expect(validate("<<nmae>>\n".repeat(50_000), Order)).toHaveLength(50_000);
    expect(render("<< ".repeat(50_000), {})).toBe("<< ".repeat(50_000));
  });

  it("refuses a misspelt limit, which would be off in silence", () => {
    expect(() => render("", {}, { limits: { iteration: 1 } })).toThrow(/iterations/);
  });
});
