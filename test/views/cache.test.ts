import fc from "fast-check";
import Keyv from "keyv";
import { html, Presenter } from "lectern";
import { afterEach, describe, expect, it, vi } from "vitest";
import { VERSION } from "../../src/version.js";
import { failureOf, read, tick, viewModes } from "../support/modes.js";
import { counted, make, view } from "../support/views.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe.each(Object.entries(viewModes))("%s", (_, render) => {
  it("renders once for each key, locale, time zone and format", async () => {
    const views = make({ a: counted(), "a.text": counted("t<<n>>") });
    const requests = [
      [{}],
      [{}],
      [{ key: 2 }],
      [{}, { locale: "de" }],
      [{}, { timeZone: "Asia/Tokyo" }],
      [{}, { format: "text" }],
      [{}],
    ];
    const pages = [];
    for (const request of requests) pages.push(await render(views, "a", ...request));
    expect(pages).toEqual(["1", "1", "2", "3", "4", "t1", "1"]);
  });

  it("keeps `layout` and `report/layout` apart", async () => {
    const { presenter } = counted();
    const views = make({ layout: { source: "<<n>>", presenter }, "report/layout": { source: "<<n>>", presenter } });
    expect([await render(views, "layout"), await render(views, "report/layout")]).toEqual(["1", "2"]);
  });

  it("replays the content blocks that a cached view and its partials set, once each", async () => {
    const views = make(
      {
        "layouts/a": "<<content.head>>|<<content>>",
        page: view("<<box>>", {
          box() {
            return this.context.render("box");
          },
        }),
        box: counted("<<n>><<inner>>", {
          setup() {
            this.context.contentFor("head", "s");
          },
          inner() {
            this.context.contentFor("head", "<");
            return this.context.render("inner");
          },
        }),
        inner: counted("<<set>>", {
          set() {
            this.context.contentFor("head", html`<i></i>`);
          },
        }),
      },
      { layout: "layouts/a" },
    );
    for (const _ of [1, 2]) expect(await render(views, "page")).toBe("s&lt;<i></i>|1");
  });

  it("stores nothing of a render that fails", async () => {
    let broken = true;
    const views = make({ a: counted("<<n>><<risk>>", { risk: () => (broken ? JSON.parse("{") : "") }) });
    await failureOf(() => render(views, "a"));
    broken = false;
    expect([await render(views, "a"), await render(views, "a")]).toEqual(["2", "2"]);
  });
});

describe("keys", () => {
  it("never collide", () => {
    const key = fc.letrec((tie) => ({
      key: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom("", "1", 1, 1n, true, "true", "a,b", '"', "[]", "@0", new Date(0)),
        fc.array(tie("key"), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom("a", "b", "a:1"), tie("key"), { maxKeys: 2, noNullPrototype: true }),
      ),
    })).key;
    const views = make({ a: counted() });
    const seen = new Map();
    for (const one of fc.sample(key, { seed: 4, numRuns: 2000 })) {
      const page = views.render("a", { key: one });
      if (seen.has(page)) expect(one).toEqual(seen.get(page));
      seen.set(page, one);
    }
    expect(seen.size).toBeGreaterThan(200);
  });

  it("take a model that has a cacheKey, and refuse one that has none", () => {
    class Post {
      cacheKey() {
        return 1;
      }
    }
    const views = make({ a: counted() });
    expect([new Post(), new Post(), 1].map((key) => views.render("a", { key }))).toEqual(["1", "1", "2"]);
    expect(() => views.render("a", { key: new (class User {})() })).toThrow(/User/);
  });

  it("can be left out, for one render or for all", () => {
    const views = make({ a: counted(), b: counted("<<n>>", { cacheDuration: () => 0 }) });
    expect([null, false, undefined].map((key) => views.render("a", { key }))).toEqual(["1", "2", "3"]);
    expect([views.render("b"), views.render("b")]).toEqual(["1", "2"]);
    const off = make({ a: counted() }, { cache: false });
    expect([off.render("a"), off.render("a")]).toEqual(["1", "2"]);
  });

  it("hold the engine's version, which is the package's", async () => {
    const cache = new Map();
    make({ a: counted() }, { cache }).render("a");
    expect([...cache.keys()][0]).toContain(`"${VERSION}"`);
    expect(VERSION).toBe((await import("../../package.json")).default.version);
  });
});

describe("a warm store", () => {
  const partial = {
    part() {
      return this.context.render("part");
    },
  };
  class Item extends Presenter {}
  /** One deployment, whose page says which it is unless it comes from the store. */
  const deploy = (cache, id, { source = "<<id>><<part>>", part = "", other = "", version, itemVersion }) => {
    const item = Object.assign(class extends Item {}, { version: itemVersion });
    const page = counted(source, { ...partial, id: () => id }, { version, presenters: { item }, dependsOn: ["other"] });
    return make({ page, part, other }, { cache }).render("page").charAt(0);
  };

  it.each([
    ["nothing", {}, "1"],
    ["the template", { source: "<<id>> <<part>>" }, "2"],
    ["a partial that it rendered", { part: " " }, "2"],
    ["a view in dependsOn", { other: " " }, "2"],
    ["its version", { version: 2 }, "2"],
    ["the version of a nested presenter", { itemVersion: 2 }, "2"],
  ])("after a change of %s", (_, change, expected) => {
    const cache = new Map();
    deploy(cache, 1, {});
    expect(deploy(cache, 2, change)).toBe(expected);
  });

  it("is not trusted to give an entry", () => {
    const views = make({ a: counted() }, { cache: { get: () => "<b>", set() {} } });
    expect(views.render("a")).toBe("1");
  });
});

describe("stores", () => {
  it("get the duration in milliseconds, and the presenter's own options", async () => {
    const store = { get: vi.fn(), set: vi.fn() };
    const cacheOptions = () => ({ store, namespace: "tenant-7" });
    make({ a: counted("<<n>>", { cacheDuration: () => 1.5, cacheOptions }) }).render("a");
    expect(store.set.mock.calls).toEqual([[expect.stringContaining("tenant-7"), expect.anything(), 1500]]);
  });

  it("are bounded by default", () => {
    const views = make({ a: counted() });
    for (let key = 1; key <= 10_001; key++) views.render("a", { key });
    expect([10_001, 1].map((key) => views.render("a", { key }))).toEqual(["10001", "10002"]);
  });

  it("by default, keep an entry that is in use, and drop others to stay within 32 million characters", () => {
    const views = make({ a: counted("<<n>><<text>>", { text: () => "x".repeat(12_000_000) }) });
    expect([1, 2, 1, 3, 1, 2].map((key) => views.render("a", { key })[0]).join("")).toBe("121314");
  });

  it("by default, drop an entry after its duration", () => {
    vi.useFakeTimers();
    const views = make({ a: counted("<<n>>", { cacheDuration: () => 10 }) });
    const after = (milliseconds) => vi.advanceTimersByTime(milliseconds) && views.render("a");
    expect([after(0), after(9999), after(1)]).toEqual(["1", "1", "2"]);
  });

  it("can be a Keyv, which render cannot wait for", async () => {
    const views = make({ a: counted() }, { cache: new Keyv() });
    expect([await views.renderAsync("a"), await read(views.renderStream("a"))]).toEqual(["1", "1"]);
    expect(() => views.render("a")).toThrow(/renderAsync/);
  });

  it.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", () => Promise.reject(new Error("down"))],
    ["never answers", () => new Promise(() => {})],
  ])("cost a render and a report if one %s", async (_, fail) => {
    for (const cache of [
      { get: fail, set() {} },
      { get() {}, set: fail },
    ]) {
      const onCacheError = vi.fn();
      expect(await make({ a: counted() }, { cache, cacheTimeout: 1, onCacheError }).renderAsync("a")).toBe("1");
      expect(onCacheError.mock.calls).toMatchObject([[{ code: "cache-failed" }]]);
    }
  });

  it("are warned of once by default", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const views = make({ a: counted() }, { cache: { get: () => JSON.parse("{"), set() {} } });
    expect([views.render("a"), views.render("a"), warn.mock.calls.length]).toEqual(["1", "2", 1]);
  });
});

describe("concurrent misses", () => {
  const slow = () => counted("<<n>><<wait>>", { wait: tick });

  it.each([undefined, new Keyv()])("render once", async (cache) => {
    const views = make({ a: slow() }, { cache });
    expect(new Set(await Promise.all(Array.from({ length: 50 }, () => views.renderAsync("a"))))).toEqual(
      new Set(["1"]),
    );
  });

  it("are served when the stream that began the render is cancelled", async () => {
    const views = make({ a: slow() });
    const reader = views.renderStream("a").getReader();
    const first = reader.read();
    await Promise.resolve();
    const second = views.renderAsync("a");
    await reader.cancel();
    expect([(await first).done, await second]).toEqual([true, "1"]);
  });

  it("do not share a failure", async () => {
    let calls = 0;
    const views = make({
      a: counted("<<risk>>", { risk: () => tick().then(() => (++calls > 1 ? "ok" : JSON.parse("{"))) }),
    });
    const [first, second] = await Promise.allSettled([views.renderAsync("a"), views.renderAsync("a")]);
    expect([first.status, second.value]).toEqual(["rejected", "ok"]);
  });
});

it("does not store a layout, which holds a page that its key does not know", () => {
  const onCacheError = vi.fn();
  const body = {
    body() {
      return this.context.content();
    },
  };
  const views = make(
    { "layouts/a": counted("<<body>>", body), one: "1", two: "2" },
    { layout: "layouts/a", onCacheError },
  );
  expect([views.render("one"), views.render("two"), onCacheError.mock.calls.length]).toEqual(["1", "2", 2]);
});
