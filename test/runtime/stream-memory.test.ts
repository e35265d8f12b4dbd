// A stream must not keep what it has sent. Bytes are outside the heap, so this counts ArrayBuffers too.
import { expect, it } from "vitest";
import { node, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const APP = `import { compileTemplates, createViews } from "lectern";
const [page, kind] = process.argv.slice(2);
const sources = { page, "layouts/site": "<main><<content>></main>", box: "<table><<content>></table>", row: "<tr><<content>></tr>" };
const views = createViews(compileTemplates(sources, { partials: true }), { layout: "layouts/site" });
const row = { text: "é".repeat(40) };
function* iterator() { for (let index = 0; index < 1e6; index++) yield row; }
async function* cursor() { yield* iterator(); }
const rows = kind === "array" ? Array(1e6).fill(row) : { iterator, cursor }[kind]();
const used = [];
let [sent, next] = [0, 1e7];
for await (const chunk of views.renderStream("page", { rows })) {
  if ((sent += chunk.length) < next) continue;
  next += 1e7;
  gc();
  gc();
  used.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
}
console.log(JSON.stringify({ sent, growth: Math.max(...used) - used[0] }));`;

it.each([
  ["array", "<<*rows>><tr><<text>></tr><</rows>>"],
  ["array", "<<#render box>><<*rows>><<#render row>><<text>><</render>><</rows>><</render>>"],
  ["iterator", "<<#render box>><<*rows>><tr><<text>></tr><<#row_last?>>.<</row_last?>><</rows>><</render>>"],
  ["cursor", "<<*rows>><<#render row>><<text>><</render>><<#row_last?>>.<</row_last?>><</rows>>"],
])("streams a million rows (%s) in flat memory: %s", (kind, page) => {
  const { sent, growth } = JSON.parse(
    output(node(makeProject({ "app.js": APP }), "--expose-gc", "app.js", page, kind)),
  );
  expect(sent).toBeGreaterThan(89_000_000);
  expect(growth).toBeLessThan(5_000_000);
});
