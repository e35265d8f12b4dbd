// A module in format 2 must go on rendering. If this fails, mend the runtime, not the fixtures.
// Before the format's first release, and only then, make them again after `npm run build` with:
//   node bin/lectern.js build test/node/build/fixtures/helpers --out test/node/build/fixtures/format-2-helpers.js
//   node bin/lectern.js build test/node/build/fixtures/components --out test/node/build/fixtures/format-2.js
import { readFileSync } from "node:fs";
import { createViews } from "lectern";
import { describe, expect, it } from "vitest";
import * as helpers from "../../../src/compiler/helpers.js";
import { byteTools } from "../../../src/runtime/bytes/tools.js";
import { WAYS } from "../../support/ways.js";
import templates from "./fixtures/format-2.js";
import helperTemplates from "./fixtures/format-2-helpers.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const views = createViews(templates, { translations: { en: { hello: "Hello, {name}" } } });
const LAYOUT = { layout: "layouts/site" };
const PROPS = { title: "é&", rows: ["a", "b", "c"] };

// A limit on iterations makes generated code leave its quick paths.
describe.each([{}, { iterations: 10_000 }])("with the limits %j", (limits) => {
  it.each(Object.entries(WAYS))("a module in format 2 works with %s", async (_, run) => {
    const render = (name, props, options) => run(views, name, props, { limits, ...options });
    expect(await render("page", PROPS, LAYOUT)).toBe(fixture("components.expected.html"));
    expect(await render("page", PROPS, { fragment: "points" })).toBe("(1)(2)");
    expect(await render("places")).toBe(fixture("places.expected.html"));
    expect(await render("feed.xml")).toBe(fixture("feed.expected.xml"));
    expect(await render("note", { text: "<" })).toBe("[<]");
  });

  it.each(Object.entries(WAYS))("it renders the pages of format 1 with %s", async (_, run) => {
    const older = createViews(helperTemplates, { limits, onUnsafeValue() {} });
    for (const name of ["escapers", "fill", "menu"])
      expect(await run(older, name)).toBe(fixture(`${name}.expected.html`));
    expect(await run(older, "escapers", {}, { fragment: "shown?" })).toBe("<i>inner</i>");
  });
});

it.each(Object.entries(WAYS).slice(2))("a module in format 2 waits, and pauses its loops, with %s", async (_, run) => {
  const rows = Array.from({ length: 3000 }, (_, index) => `row ${index}`);
  const promised = {
    title: Promise.resolve(PROPS.title),
    rows: rows.map((row, index) => (index < 99 ? Promise.resolve(row) : row)),
  };
  expect(await run(views, "page", promised, LAYOUT)).toBe(views.render("page", { ...PROPS, rows }, LAYOUT));
});

/** The names in each list that `pattern` finds in the two modules. */
function namesIn(pattern) {
  const code = fixture("format-2.js") + fixture("format-2-helpers.js");
  return [...code.matchAll(pattern)].flatMap(([, list]) => list.split(", "));
}

const unused = (exported, used) => Object.keys(exported).filter((name) => !used.includes(name));

it("has fixtures that use every helper, except one that only code compiled at run time calls", () => {
  expect(unused(helpers, namesIn(/^import \{ (.*) \} from "lectern\/runtime";$/gm))).toEqual(["forwardsField"]);
});

it("has fixtures that use every byte tool, except those that only the runtime calls", () => {
  const tools = byteTools();
  const ofRuntime = ["scratch", "entriesOf", "start", "htmlOf"];
  expect(unused(tools, namesIn(/const \{ (.*) \} = bytes;$/gm))).toEqual(ofRuntime);
  expect(unused(helpers.byteCalls(tools), namesIn(/const \{ (.*) \} = byteCalls\(bytes\);$/gm))).toEqual([]);
});
