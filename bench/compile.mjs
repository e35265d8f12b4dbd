// Compiling and importing, against Handlebars.
import { execFileSync } from "node:child_process";
import Handlebars from "handlebars";
import { compile } from "../dist/index.js";
import { rounds } from "./arguments.mjs";
import { SOURCES } from "./engines/handlebars.mjs";
import { viewOf } from "./engines/lectern.mjs";
import { median, race } from "./measure.mjs";
import { duration, printTable, ratio, SPREAD } from "./report.mjs";

const HEAD = ["", "lectern", "handlebars", "ratio"];
const rowOf = (name, { lectern, handlebars }) => [
  name,
  duration(median(lectern)),
  duration(median(handlebars)),
  ratio(lectern, handlebars),
];

let serial = 0;

/** No source comes twice, so no cache can answer. Each side stops at the text of its JavaScript. */
async function compiling(page, copies = 1) {
  const { source, Presenter } = await viewOf(page);
  const [ours, theirs] = [source, SOURCES[page]].map((text) => text.repeat(copies));
  const times = await race({
    lectern: () => compile(ours + serial++, Presenter).code.length,
    handlebars: () => Handlebars.precompile(theirs + serial++).length,
  });
  return rowOf(copies === 1 ? page : `${page}, ${copies} times over`, times);
}

/** In a new process each time, less what Node takes to start. */
function importTime(specifier) {
  const url = JSON.stringify(import.meta.resolve(specifier));
  const script = `const start = performance.now(); await import(${url}); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" }));
}

const rows = [
  await compiling("tiny"),
  await compiling("table"),
  await compiling("nested"),
  await compiling("table", 100),
];
printTable(`Lectern's compile, checks included, and Handlebars' precompile. ${SPREAD}`, HEAD, rows);

const imports = { lectern: [], handlebars: [] };
for (let round = 0; round < rounds; round++) {
  imports.lectern.push(importTime("../dist/index.js"));
  imports.handlebars.push(importTime("handlebars"));
}
printTable("Importing the package.", HEAD, [rowOf("import", imports)]);
