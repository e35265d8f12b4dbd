import { compileTemplates, createViews, Presenter } from "lectern";
import { describe, expect, it, vi } from "vitest";
import { tick } from "../support/modes.js";
import { servers } from "./servers.js";

class Cached extends Presenter {
  cacheKey() {
    return "same";
  }
}

const sources = {
  page: "<<#render box>><<text>><</render>><<#never?>>!<</never?>>",
  box: "<p><<content>></p>",
  cached: { source: "<p>é</p>", presenter: Cached },
  "note.text": "é & <<text>>",
  "feed.xml": "<a>é</a>",
};

describe.each(Object.entries(servers))("%s with bytes", (name, serve) => {
  const views = createViews(compileTemplates(sources, { partials: true }));
  const options = name.startsWith("Hono") ? {} : { bytes: true };
  const start = (route, more) => serve({ views, options, route, ...more });

  it.each([
    ["page", {}, "text/html", "<p>’&lt;😀</p>"],
    ["page", { fragment: "never?" }, "text/html", ""],
    ["cached", {}, "text/html", "<p>é</p>"],
    ["note", {}, "text/plain", "é & ’<😀"],
    ["feed.xml", {}, "application/xml", "<a>é</a>"],
  ])("sends %s %j with its type and its length", async (view, settings, type, body) => {
    const url = await start((request) => request.view(view, { text: "’<😀" }, settings));
    for (let turn = 0; turn < 3; turn++) {
      const response = await fetch(url);
      expect([response.headers.get("content-type"), await response.text()]).toEqual([`${type}; charset=utf-8`, body]);
      expect(Number(response.headers.get("content-length"))).toBe(Buffer.byteLength(body));
    }
  });

  it("sends each of many concurrent requests its own page", async () => {
    const textOf = (letter) => letter.repeat(letter < "m" ? 10 : 200_000);
    const url = await start(({ url, view }) => view("page", { text: tick().then(() => textOf(url.at(-1))) }));
    const letters = [..."axbycz"];
    const pages = await Promise.all(letters.map(async (letter) => (await fetch(`${url}?${letter}`)).text()));
    expect(pages.map((page, index) => page === `<p>${textOf(letters[index])}</p>`)).toEqual(letters.map(() => true));
  });

  it("hands a failure to the error handler, with nothing of the page", async () => {
    const onError = vi.fn(() => "sorry");
    const response = await fetch(await start(({ view }) => view("page", { text: Symbol() }), { onError }));
    expect([response.status, await response.text(), onError.mock.calls[0][0].code]).toEqual([
      503,
      "sorry",
      "unprintable-value",
    ]);
  });
});
