import { describe, expect, it } from "vitest";
import { failureOf, tick, viewModes } from "../support/modes.js";
import { make, view } from "../support/views.js";

describe("waiting", () => {
  const layout = "<head><<content.title>></head><<content>><<#content.foot?>><<content.foot>><</content.foot?>>";
  const slow = (gate, block) =>
    view("a<<slow>>b", {
      async setup() {
        await tick();
        this.context.contentFor("title", "T");
      },
      async slow() {
        await gate;
        this.context.contentFor(block, "F");
        return this.context.render("part", { value: Promise.resolve("v") });
      },
    });
  const views = (gate, block) =>
    make({ "layouts/a": layout, page: slow(gate, block), part: "<<value>>" }, { layout: "layouts/a" });

  it("streams the head once setup is done, and the foot with what the view set later", async () => {
    let open;
    const reader = views(new Promise((resolve) => (open = resolve)), "foot")
      .renderStream("page")
      .pipeThrough(new TextDecoderStream())
      .getReader();
    expect((await reader.read()).value).toBe("<head>T</head>a");
    open();
    expect((await reader.read()).value).toBe("vbF");
    expect((await reader.read()).done).toBe(true);
  });

  it("lets renderAsync set any block at any time, but fails a stream whose head has gone", async () => {
    expect(await views(tick(), "title").renderAsync("page")).toBe("<head>TF</head>avb");
    expect((await failureOf(() => viewModes.renderStream(views(tick(), "title"), "page"))).code).toBe(
      "content-too-late",
    );
  });

  it("tells render to use renderAsync for an async setup", () => {
    expect(() => views(tick(), "foot").render("page")).toThrow("Use renderAsync");
  });

  it("renders partials for an async iterable, and for promised items", async () => {
    async function* items() {
      yield "a";
      await tick();
      yield "b";
    }
    const page = view("<<rows>>", {
      rows() {
        return this.context.renderEach("row", this.props.items);
      },
    });
    const all = make({ page, row: "<<rowCounter>><<row>>" });
    expect(await all.renderAsync("page", { items: items() })).toBe("1a2b");
    expect(await all.renderAsync("page", { items: [tick().then(() => "a"), "b"] })).toBe("1a2b");
  });

  it("keeps 1,000 interleaved renders apart", async () => {
    const pause = async (id, step) => {
      for (let turn = (id * step) % 5; turn > 0; turn--) await tick();
    };
    const page = view("<<part>>", {
      async setup() {
        await pause(this.props.id, 3);
        this.context.contentFor("title", this.props.id);
      },
      async part() {
        await pause(this.props.id, 7);
        this.context.contentFor("foot", this.context.t("word"));
        return this.context.render("part", { value: pause(this.props.id, 2).then(() => this.context.locals.id) });
      },
    });
    const translations = { en: { word: "en" }, de: { word: "de" } };
    const all = make({ "layouts/a": layout, page, part: "<<value>>" }, { layout: "layouts/a", translations });
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    const locale = (id) => (id % 3 ? "en" : "de");
    const pages = ids.map((id) =>
      viewModes[id % 2 ? "renderAsync" : "renderStream"](all, "page", { id }, { locals: { id }, locale: locale(id) }),
    );
    expect(await Promise.all(pages)).toEqual(ids.map((id) => `<head>${id}</head>${id}${locale(id)}`));
  });
});

it.each([
  ["renderAsync", false],
  ["renderAsync", true],
  ["renderStream", false],
])("%s gives content in the order of the page, whichever partial is ready first; cached: %s", async (mode, cached) => {
  const list = {
    list() {
      this.context.contentFor("js", "(");
      return this.context.renderEach("slow", [3, 1, 2]);
    },
    after() {
      this.context.contentFor("js", ")");
    },
    cacheKey: () => cached,
  };
  const slow = {
    async setup() {
      for (let turn = 0; turn < this.props.slow; turn++) await tick();
      this.context.contentFor("js", this.props.slow);
    },
  };
  const sources = {
    "layouts/a": "<<content>><<content.js>>",
    page: view("<<list>><<after>>", list),
    slow: view(".", slow),
  };
  const views = make(sources, { layout: "layouts/a" });
  for (const _ of [1, 2]) expect(await viewModes[mode](views, "page")).toBe("...(312)");
});
