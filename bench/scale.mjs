// Whether time and memory grow in step with the work, and whether the cache of sources is bounded.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { compile, render } from "../dist/index.js";
import { DATA, table } from "./data.mjs";
import { viewOf } from "./engines/lectern.mjs";
import { encoded, median, race } from "./measure.mjs";
import { duration, megabytes, printTable, ratio, SPREAD } from "./report.mjs";

const heapUsed = () => getHeapStatistics().used_heap_size;
const usedIn = ({ heapStatistics }) => heapStatistics.usedHeapSize;

/** The bytes that a call takes from the heap: what it leaves, and what the collector frees meanwhile. */
function allocatedBy(run) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = heapUsed();
  run();
  const left = heapUsed() - before;
  return profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + usedIn(beforeGC) - usedIn(afterGC), left);
}

async function tenfold(name, size, prepare) {
  const runs = { small: prepare(size), large: prepare(size * 10) };
  const { small, large } = await race(runs);
  const [less, more] = Object.values(runs).map((run) => median([1, 2, 3].map(() => allocatedBy(run))));
  return [
    `${size.toLocaleString("en")} → ${(size * 10).toLocaleString("en")} ${name}`,
    `${duration(median(small))} → ${duration(median(large))}`,
    ratio(large, small),
    `${megabytes(less)} → ${megabytes(more)}`,
    (more / less).toFixed(2),
  ];
}

const { source, Presenter } = await viewOf("table");
const template = compile(source, Presenter);
let serial = 0;

function rendering(rows) {
  const data = table(rows);
  return () => encoded(render(template, new Presenter(data)));
}

/** The first render is part of it, since that is when V8 gets the code. */
function compiling(copies) {
  const data = table(1);
  return () => encoded(render(compile(source.repeat(copies) + serial++, Presenter), new Presenter(data)));
}

// This comes first, as V8 takes a while to let go of the code of the large templates below.
const tiny = await viewOf("tiny");
const heaps = [];
for (let count = 1; count <= 100_000; count++) {
  render(`${tiny.source}<p>${count}</p>`, new tiny.Presenter(DATA.tiny));
  if (count % 20_000 !== 0) continue;
  globalThis.gc();
  heaps.push([count.toLocaleString("en"), megabytes(heapUsed())]);
}
printTable("The heap after a collection, while distinct sources are rendered.", ["sources", "heap"], heaps);

printTable(
  `Ten times the work. Memory is all that is allocated on the heap. ${SPREAD}`,
  ["", "time", "ratio", "memory", "ratio"],
  [
    await tenfold("rows, rendered", 1000, rendering),
    await tenfold("copies of a template, compiled and run", 30, compiling),
  ],
);
