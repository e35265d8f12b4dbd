import { compileTemplates, createViews, Presenter, RenderError } from "lectern";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { tick } from "../support/modes.js";
import { servers } from "./servers.js";

class Who extends Presenter {
  async who() {
    await tick();
    return Object.entries(this.context.locals)
      .filter(([name]) => name !== "settings")
      .join(";");
  }
  locale() {
    return this.context.locale;
  }
}

const views = createViews(
  compileTemplates({
    "layouts/site": "(<<content>>)",
    "layouts/other": "[<<content>>]",
    hello: "Hi <<name>><<#items?>><i>é</i><</items?>>",
    "hello.text": "Hi <<name>>",
    "robots.text": "a & b",
    data: "<<layout>> <<cache>> <<locals>> <<stream>> <<settings>>",
    who: { source: "<<who>>/<<locale>>", presenter: Who },
    broken: "<p class=private-markup><<value>></p>",
  }),
  { layout: "layouts/site" },
);

const fail = (error = new Error("private reason <b>")) => ({ value: () => Promise.reject(error) });
const typeOf = (response) => response.headers.get("content-type");

beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe.each(Object.entries(servers))("%s", (_, serve) => {
  const get = async (route, rest) => fetch(await serve({ views, route, ...rest }));
  const text = async (route, rest) => (await get(route, rest)).text();

  describe.each([false, true])("with stream: %s", (stream) => {
    it("sends a view in its layout, as HTML in UTF-8", async () => {
      const response = await get(({ view }) => view("hello", { name: "<A>", items: true }, { stream }));
      expect([response.status, typeOf(response), await response.text()]).toEqual([
        200,
        "text/html; charset=utf-8",
        "(Hi &lt;A&gt;<i>é</i>)",
      ]);
    });

    it.each([
      ["hello", "text", "Hi <A>"],
      ["robots", undefined, "a & b"],
    ])("sends the text view %s as plain text", async (name, format, body) => {
      const response = await get(({ view }) => view(name, { name: "<A>" }, { format, stream }));
      expect([typeOf(response), await response.text()]).toEqual(["text/plain; charset=utf-8", body]);
    });

    it("keeps the status and the headers of the route", async () => {
      const response = await get(({ view, status, header }) => {
        status(201);
        header("Content-Type", "application/atom+xml");
        header("Set-Cookie", "a=1");
        return view("hello", { name: "A" }, { stream });
      });
      expect([response.status, response.headers.getSetCookie()]).toEqual([201, ["a=1"]]);
      expect(typeOf(response)).toMatch(/^application\/atom\+xml/);
    });

    it("sends an empty page", async () => {
      const response = await get(({ view }) => view("hello", { name: "" }, { fragment: "items?", stream }));
      expect([response.status, await response.text()]).toEqual([200, ""]);
    });

    it("hands a failure to the error handler, and serves the next request", async () => {
      const onError = vi.fn(() => "sorry");
      const outcomes = [() => Promise.reject(new Error("no")), () => "yes"];
      const route = ({ view }) => view("broken", { value: outcomes.shift() }, { stream });
      const url = await serve({ views, route, onError, options: { debug: true } });
      const response = await fetch(url);
      expect([response.status, await response.text()]).toEqual([503, "sorry"]);
      expect(onError.mock.calls).toEqual([[expect.objectContaining({ name: "RenderError", file: "broken" })]]);
      expect(await (await fetch(url)).text()).toContain("yes");
    });
  });

  it("takes a layout, a locale and a fragment for one render", async () => {
    expect(await text(({ view }) => view("who", {}, { layout: "layouts/other", locale: "de" }))).toBe("[/de]");
    expect(await text(({ view }) => view("hello", { items: true }, { fragment: "items?" }))).toBe("<i>é</i>");
  });

  it("never takes props or locals for options", async () => {
    const props = { layout: "layouts/other", cache: 1, locals: 2, stream: 3, settings: 4 };
    const route = ({ view, setLocal }) => {
      setLocal("layout", false);
      return view("data", Object.freeze(props));
    };
    expect(await text(route)).toBe("(layouts/other 1 2 3 4)");
  });

  it("gives each request its own locals", async () => {
    const route = ({ view, setLocal, url }) => {
      setLocal(url.split("?")[1], "x");
      return view("who");
    };
    const url = await serve({ views, route });
    const names = Array.from({ length: 20 }, (_, index) => `n${index}`);
    const pages = await Promise.all(names.map(async (name) => (await fetch(`${url}?${name}`)).text()));
    expect(pages).toEqual(names.map((name) => `(${name},x/en)`));
  });

  it("lays the options of a render over those of perRequest, and merges locals", async () => {
    const perRequest = () => ({ locale: "fr", layout: false, locals: { b: 2, c: 2 } });
    const route = ({ view, setLocal }) => {
      setLocal("a", 1);
      setLocal("b", 1);
      return view("who", {}, { layout: "layouts/other", locale: undefined, locals: { c: 3 } });
    };
    expect(await text(route, { options: { perRequest } })).toBe("[a,1;b,2;c,3/fr]");
  });

  it.each([
    ["an unknown view", ["helo"], {}, 'Did you mean "hello"'],
    ["an unknown option", ["who", {}, { steam: true }], {}, 'Did you mean "stream"'],
    ["a stream that is no boolean", ["who", {}, { stream: "no" }], {}, "stream must be a boolean"],
    ["an async perRequest", ["who"], { perRequest: async () => ({}) }, "not an instance of Promise"],
  ])("tells the error handler of %s", async (_, parameters, options, message) => {
    const rest = { options: { debug: true, ...options }, onError: (error) => error.message };
    expect(await text(({ view }) => view(...parameters), rest)).toContain(message);
  });

  it("shows the code frame in development, escaped", async () => {
    vi.stubEnv("NODE_ENV", "development");
    const response = await get(({ view }) => view("broken", fail()));
    const page = await response.text();
    expect([response.status, typeOf(response)]).toEqual([500, expect.stringMatching(/^text\/html/)]);
    expect(page).toContain("1 | &lt;p class=private-markup&gt;&lt;&lt;value&gt;&gt;");
    expect(page).toContain("private reason &lt;b&gt;");
    await tick();
    expect(console.error).toHaveBeenCalledOnce();
  });

  it("shows nothing of the source in production, and logs all of it", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const response = await get(({ view }) => view("broken", fail()));
    expect(response.status).toBe(500);
    expect(await response.text()).not.toMatch(/private|broken|value/);
    await tick();
    const [logged] = console.error.mock.calls[0];
    expect(logged.stack ?? logged).toContain("private-markup");
  });

  it("gives a handler in production the same error, with a message that is safe to send", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const cause = new Error("private");
    const onError = vi.fn((error) => error.message);
    expect(await text(({ view }) => view("broken", fail(cause)), { onError })).toBe("A view failed to render.");
    const [error] = onError.mock.calls[0];
    expect(error).toBeInstanceOf(RenderError);
    expect(error).toMatchObject({ code: "presenter-threw", file: "broken", line: 1, cause });
  });

  it("passes on the HTTP error of a presenter as it is", async () => {
    const missing = Object.assign(new Error("No such post"), { status: 404 });
    const onError = vi.fn(() => "");
    await get(({ view }) => view("broken", fail(missing)), { onError });
    expect(onError.mock.calls[0][0]).toBe(missing);
  });

  it.each([
    [{ views: compileTemplates({}) }, "the result of createViews(…)"],
    [{ options: { debugg: true } }, 'Did you mean "debug"'],
    [{ options: { debug: "false" } }, "debug must be a boolean"],
  ])("refuses a wrong set-up at the start", async (setUp, message) => {
    await expect(async () => serve({ views, ...setUp })).rejects.toThrow(message);
  });
});
