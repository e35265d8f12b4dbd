// A million rows from an async iterable. run.mjs limits the heap, so this fails if the stream keeps what it has sent.
import assert from "node:assert/strict";
import { getHeapStatistics } from "node:v8";
import { compileTemplates, createViews, renderStream } from "../dist/index.js";
import { row } from "./data.mjs";
import { viewOf } from "./engines/lectern.mjs";
import { duration, megabytes, printTable } from "./report.mjs";

const ROWS = 1_000_000;
const limit = process.execArgv.find((flag) => flag.startsWith("--max-old-space-size="));
assert(limit, "Run this as: npm run bench -- stream");

const SAMPLES = Array.from({ length: 1000 }, (_, index) => row(index));

async function* rows() {
  for (let index = 0; index < ROWS; index++) yield { ...SAMPLES[index % SAMPLES.length], id: index + 1 };
}

async function drained(name, stream) {
  const start = performance.now();
  let [length, peak, tail, chunks] = [0, 0, [], 0];
  for await (const chunk of stream) {
    length += chunk.length;
    tail = [...tail.slice(-2), chunk];
    if (++chunks % 500 !== 0) continue;
    globalThis.gc();
    peak = Math.max(peak, getHeapStatistics().used_heap_size);
  }
  const time = performance.now() - start;
  assert.match(`${Buffer.concat(tail)}`, new RegExp(`<tr><td>${ROWS}</td>.*</table>`));
  return [
    name,
    megabytes(length),
    duration(time),
    Math.round((ROWS / time) * 1000).toLocaleString("en"),
    megabytes(peak),
  ];
}

const { source, Presenter } = await viewOf("table");
const templates = compileTemplates({
  table: { source, presenter: Presenter },
  "layouts/site": "<main><<content>></main>",
});
const views = createViews(templates, { layout: "layouts/site" });

printTable(
  `${ROWS.toLocaleString("en")} rows of the table, under ${limit}. The heap is measured after a collection, every 500 chunks.`,
  ["", "sent", "time", "rows a second", "largest heap"],
  [
    await drained("template", renderStream(source, new Presenter({ rows: rows() }))),
    await drained("view in a layout", views.renderStream("table", { rows: rows() })),
  ],
);
