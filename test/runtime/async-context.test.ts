import { AsyncLocalStorage } from "node:async_hooks";
import { renderStream } from "lectern";
import { expect, it } from "vitest";
import { read, tick } from "../support/modes.js";

const storage = new AsyncLocalStorage();
const SOURCE = "<<user>><<*rows>><<user>><<padding>><</rows>>";
const row = { user: () => storage.getStore(), padding: " ".repeat(20_000) };

it.each([
  ["a list", () => Array(10).fill(row)],
  [
    "an async iterable",
    async function* () {
      for (let count = 0; count < 10; count++) yield tick().then(() => row);
    },
  ],
])("runs a stream over %s in the async context that made it, not in the reader's", async (_, rows) => {
  const stream = storage.run("a", () => renderStream(SOURCE, { ...row, rows }));
  expect((await storage.run("b", () => read(stream))).replaceAll(" ", "")).toBe("a".repeat(11));
});

it("closes the collections of a cancelled stream in that context too", async () => {
  let closedIn;
  function* rows() {
    try {
      for (;;) yield row;
    } finally {
      closedIn = storage.getStore();
    }
  }
  const reader = storage.run("a", () => renderStream(SOURCE, { ...row, rows })).getReader();
  await reader.read();
  await storage.run("b", () => reader.cancel());
  expect(closedIn).toBe("a");
});
