import fc from "fast-check";
import { html, Presenter, render, renderAsync, renderStream } from "lectern";
import { describe, expect, it } from "vitest";
import { failureOf, modes, read, tick } from "../support/modes.js";

const { render: _, ...waiting } = modes;
const later = (value, turns = 1) => (turns ? tick().then(() => later(value, turns - 1)) : Promise.resolve(value));
const decode = ({ value }) => new TextDecoder().decode(value);

it("gives the same bytes in all three modes, whichever values are late", async () => {
  const source = `<a href="<<scheme>>:<<rest>>" <<#on?>>hidden<</on?>> title=<<name>>><<*items>>[<<n>><<@box>><<n>><</box>>]<<else>>none<</items>>
<script>f(<<data>>)</script><<list>><<markup>><<^on?>>off<</on?>></a>`;
  const presenterOf = (maybe, count) => {
    class Box extends Presenter {
      n() {
        return maybe(this.props.box);
      }
    }
    class Item extends Presenter {
      static presenters = { box: Box };
      #n;
      setup() {
        const ready = maybe(this.props.itemCounter);
        if (!ready.then) this.#n = ready;
        return ready.then?.((n) => (this.#n = n));
      }
      n() {
        return maybe(this.#n);
      }
      box() {
        return maybe((inner) => maybe(html`<b>${inner(maybe("é<"))}</b>`));
      }
    }
    const values = { scheme: "https", rest: "//a?b&c", on: count % 2, name: "a b", data: { a: "</script>" } };
    const presenter = {
      ...Object.fromEntries(Object.entries(values).map(([key, value]) => [key, () => maybe(value)])),
      items: () => maybe(Array.from({ length: count }, (_, index) => maybe(index))),
      list: () => maybe([maybe("😀"), [maybe(1)]]),
      markup: () => maybe(html`<i title="${maybe('"')}">${maybe("&")}</i>`),
    };
    return [presenter, { presenters: { item: Item } }];
  };
  await fc.assert(
    fc.asyncProperty(fc.nat(40), fc.infiniteStream(fc.integer({ min: -3, max: 2 })), async (count, delays) => {
      const expected = render(source, ...presenterOf((value) => value, count));
      const maybe = (value) => {
        const turns = delays.next().value;
        return turns < 0 ? value : later(value, turns);
      };
      for (const run of Object.values(waiting)) expect(await run(source, ...presenterOf(maybe, count))).toBe(expected);
    }),
    { seed: 4, numRuns: 40 },
  );
});

it("tells render to use renderAsync, names the tag, and leaves no rejection unhandled", async () => {
  const fail = () => Promise.reject(new Error("late"));
  for (const source of [
    "<<a>>",
    "<<#a?>><</a?>>",
    "<<*a>><</a>>",
    "<<*list>><</list>>",
    "<<list>>",
    '<a href="<<a>>">',
  ]) {
    const error = await failureOf(() => render(source, { a: fail, list: () => [fail(), fail()] }));
    expect(error.message).toMatch(/<<[#*]?(a|list)\??>>.*renderAsync/s);
  }
  await tick();
});

describe.each(Object.entries(waiting))("%s", (_, run) => {
  it("awaits siblings together", async () => {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    expect(await run("<<a>><<b>>", { a: () => gate, b: () => later("b").finally(() => release("a")) })).toBe("ab");
  });

  it.each([
    ["an array", (items) => items],
    ["an async iterable", (items) => ReadableStream.from(items)],
  ])("keeps a bounded number of items of %s in flight", async (_, collect) => {
    let [now, most] = [0, 0];
    const value = async () => {
      most = Math.max(most, ++now);
      await later(0, 2);
      now--;
      return ".";
    };
    const items = collect(Array.from({ length: 200 }, () => ({ value })));
    expect(await run("<<*items>><<value>><</items>>", { items })).toBe(".".repeat(200));
    expect(most).toBeGreaterThan(1);
    expect(most).toBeLessThanOrEqual(32);
  });

  it("points a rejection at its tag, and closes what it was reading", async () => {
    let closed = false;
    async function* items() {
      try {
        for (;;) yield { a: () => Promise.reject(new RangeError("no")) };
      } finally {
        closed = true;
      }
    }
    const error = await failureOf(() => run("<<*items>>\n <<a>><</items>>", { items }));
    await tick();
    expect([error.line, error.column, error.cause.name, closed]).toEqual([2, 2, "RangeError", true]);
  });
});

describe("a stream", () => {
  it("sends what is ready before it waits, and fails if the rest does", async () => {
    let reject;
    const reader = renderStream("<head><<slow>>", { slow: () => new Promise((_, no) => (reject = no)) }).getReader();
    expect(decode(await reader.read())).toBe("<head>");
    reject(new Error("lost"));
    await expect(reader.read()).rejects.toThrow(/lost/);
  });

  it.each([
    [
      "sync",
      function* (next) {
        try {
          for (;;) yield next();
        } finally {
          next(true);
        }
      },
    ],
    [
      "async",
      async function* (next) {
        try {
          for (;;) yield next();
        } finally {
          next(true);
        }
      },
    ],
  ])("pulls an endless %s collection only as it is read, and closes it on cancel", async (_, generate) => {
    let [pulled, closed] = [0, false];
    const next = (last) => (last ? (closed = true) : `${++pulled}`.padEnd(1000));
    const reader = renderStream("<<*items>><<item>><</items>>", { items: () => generate(next) }).getReader();
    await reader.read();
    await later(0, 20);
    expect(pulled).toBeLessThan(100);
    await reader.cancel();
    await tick();
    expect(closed).toBe(true);
  });

  it("keeps a character whole that two values share", async () => {
    const presenter = { a: "\ud83d", b: () => later("\ude00", 3) };
    expect([await read(renderStream("<<a>><<b>>", presenter)), await renderAsync("<<a>><<b>>", presenter)]).toEqual([
      "😀",
      "😀",
    ]);
  });
});
