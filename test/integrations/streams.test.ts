import { once } from "node:events";
import { get } from "node:http";
import { compileTemplates, createViews, Presenter } from "lectern";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { tick } from "../support/modes.js";
import { servers } from "./servers.js";

class Waiting extends Presenter {
  setup() {
    return this.props.ready();
  }
  body() {
    return this.props.body();
  }
}

const views = createViews(
  compileTemplates({
    "layouts/site": "<head><<content>>",
    page: "<<body>>",
    rows: "<<*rows>><<row>><</rows>>",
    waiting: { source: "<<body>>", presenter: Waiting },
  }),
  { layout: "layouts/site" },
);

function gate() {
  const ends = {};
  ends.promise = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }));
  return ends;
}

const ROWS = 20_000;

/** 200 MB of rows, far more than sockets hold. */
function rowSource() {
  const source = { made: 0, closed: gate() };
  source.rows = (async function* () {
    try {
      for (; source.made < ROWS; source.made++) yield "x".repeat(10_000);
    } finally {
      source.closed.resolve();
    }
  })();
  return source;
}

const open = async (url) => (await once(get(url), "response"))[0];
const vitestWait = { timeout: 60_000 };

beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(servers))("a stream on %s", (_, serve) => {
  const stream = (name, props, rest) =>
    serve({ views, route: ({ view }) => view(name, props, { stream: true }), ...rest });

  it("sends the head before the body is ready", async () => {
    const body = gate();
    const chunks = (await open(await stream("page", { body: body.promise })))[Symbol.asyncIterator]();
    expect(`${(await chunks.next()).value}`).toBe("<head>");
    body.resolve("late");
    expect(`${(await chunks.next()).value}`).toBe("late");
    expect((await chunks.next()).done).toBe(true);
  });

  it("renders no further than the client reads, and then all of it", async () => {
    const source = rowSource();
    const response = await open(await stream("rows", source));
    for (let seen = -1; seen !== source.made; ) {
      seen = source.made;
      for (let turn = 0; turn < 200; turn++) await tick();
    }
    expect(source.made).toBeLessThan(ROWS / 4);
    let length = 0;
    for await (const chunk of response) length += chunk.length;
    expect(length).toBe("<head>".length + ROWS * 10_000);
  });

  it("closes the collection when the client leaves, and reports nothing", async () => {
    const source = rowSource();
    const onStreamError = vi.fn();
    (await open(await stream("rows", source, { options: { onStreamError } }))).destroy();
    await source.closed.promise;
    expect(source.made).toBeLessThan(ROWS);
    expect(onStreamError).not.toHaveBeenCalled();
  });

  it("runs no more of the template when the client leaves before the first chunk", async () => {
    const [started, ready] = [gate(), gate()];
    const body = vi.fn();
    const cancel = vi.spyOn(ReadableStreamDefaultReader.prototype, "cancel");
    const props = { body, ready: () => started.resolve() ?? ready.promise };
    const request = get(await stream("waiting", props)).on("error", () => {});
    await started.promise;
    request.destroy();
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), vitestWait);
    ready.resolve();
    await tick();
    expect(body).not.toHaveBeenCalled();
  });

  it("stops after the first chunk for a HEAD request", async () => {
    const source = rowSource();
    const response = await fetch(await stream("rows", source), { method: "HEAD" });
    expect([response.status, response.headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"]);
    await source.closed.promise;
    expect(source.made).toBeLessThan(100);
  });

  it("hands a slow failure of setup to the error handler", async () => {
    const ready = () => tick().then(() => Promise.reject(new Error("no")));
    const response = await fetch(await stream("waiting", { ready }, { onError: (error) => error.cause.message }));
    expect([response.status, await response.text()]).toEqual([503, "no"]);
  });

  async function failLate(options) {
    const body = gate();
    const onError = vi.fn();
    const response = await fetch(await stream("page", { body: body.promise }, { options, onError }));
    body.reject(new Error("too late"));
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow("terminated");
    expect(onError).not.toHaveBeenCalled();
  }

  it("reports a failure after the first chunk, and aborts the response", async () => {
    const onStreamError = vi.fn();
    await failLate({ onStreamError });
    expect(onStreamError.mock.calls.map(([error]) => [error.file, error.cause.message])).toEqual([
      ["page", "too late"],
    ]);
  });

  it("logs that failure by default", async () => {
    await failLate();
    expect(console.error.mock.calls[0][0].message).toContain("too late");
  });

  it("aborts even if onStreamError fails too", () => failLate({ onStreamError: () => Promise.reject(new Error("x")) }));
});
