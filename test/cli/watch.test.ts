// `--watch` reuses types and analysed templates, and must still print what a fresh run prints.
import fc from "fast-check";
import { expect, it } from "vitest";
import { eventually, lectern, presenter, startLectern, tsconfig } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";

const FLAGS = ["check", "views", "--unused", "--translations", "locales"];

const card = (props) => presenter("title() { return this.props.title; }", props);

/** The states of each file, starting with its first. `null` is a file that does not exist. */
const STATES = {
  "views/page.lectern": [
    "<<render card :title>><<render badge label=a>><<*tags>><<tag>><</tags>><<t.hello>><<side>>",
    "<<render card :title=3>><<render extra>><<t.bye>>",
    "<<#slot head>>a<</slot>><<render card :title>><<render badge :text=title>><<title>>",
  ],
  "views/_badge.lectern": ["<<label>>", "<<text>>", "<<label"],
  "views/card.lectern": ["<<title>>", "<<titel>>", "none"],
  "views/layouts/app.lectern": ["<<content>>", "<<content>><<content.head>>"],
  "views/card.presenter.ts": [card("{ title: string }"), card("{ title: number }"), null],
  "views/_extra.lectern": [null, "<<size>>"],
  "views/tag.presenter.ts": [null, presenter("name() { return this.props.tag; }", "{ tag: number }")],
  "views/card.preview.ts": [null, "export const plain = { props: { title: true } };"],
  "locales/en.json": ['{ "hello": "Hello" }', '{ "hello": "Hello, {name}", "bye": "Bye" }'],
};

function startWatching() {
  const folder = makeProject({
    "tsconfig.json": tsconfig({ skipLibCheck: true, lib: ["es2023"] }),
    "views/page.presenter.ts": presenter(`title() { return "T"; }
      tags() { return ["a"]; }
      spare() { return 1; }
      side() { return this.context.render("badge", { label: "a" }); }`),
    ...Object.fromEntries(Object.entries(STATES).flatMap(([file, [text]]) => (text === null ? [] : [[file, text]]))),
  });
  const { printed } = startLectern(folder, ...FLAGS, "--watch");
  /** Writes the files, waits for the watch to print the report of a fresh run, and returns that report. */
  return async (files) => {
    const before = printed().length;
    writeFiles(folder, files);
    const { stdout } = lectern(folder, ...FLAGS);
    await eventually(() =>
      expect(printed().slice(before).slice(-stdout.length), Object.keys(files).join()).toBe(stdout),
    );
    return stdout;
  };
}

it("prints what a fresh run prints after each of a series of edits", async () => {
  const edit = startWatching();
  await edit({});
  // Each file goes through all of its states and back to the first, in a random order with the other files.
  const turns = Object.entries(STATES).flatMap(([file, states]) => states.map(() => file));
  const [order] = fc.sample(fc.shuffledSubarray(turns, { minLength: turns.length }), { seed: 15, numRuns: 1 });
  const reports = new Set();
  for (const [index, file] of order.entries()) {
    const turn = order.slice(0, index + 1).filter((one) => one === file).length;
    reports.add(await edit({ [file]: STATES[file][turn % STATES[file].length] }));
  }
  expect(reports.size).toBeGreaterThan(turns.length / 2);
});

it("checks a caller that has not changed against a partial that has", async () => {
  const edit = startWatching();
  expect(await edit({})).not.toContain("missing-prop");
  expect(await edit({ "views/_badge.lectern": "<<text>>" })).toMatch(/page\.lectern:\S+ error missing-prop/);
});

it("reads a new preview file, and a new file of the project outside the folder", async () => {
  const edit = startWatching();
  expect(await edit({})).toContain('"spare"');
  const route = "export const read = (page: { spare(): number }) => page.spare();";
  expect(await edit({ "route.ts": route, "views/card.lectern": "<b><<title>></b>" })).not.toContain('"spare"');
  expect(await edit({ "views/card.preview.ts": STATES["views/card.preview.ts"][1] })).toContain("wrong-prop-type");
});
