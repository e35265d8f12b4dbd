import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { BIN, lectern, output, presenter, run } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const withProps = (props) =>
  lectern(makeProject({ "a.lectern": "<<name>>", "p.json": props }), "render", "a.lectern", "--props", "p.json");

it("renders a view with its presenter, its partials and a layout, and then ends", () => {
  const folder = makeProject({
    "views/layouts/app.lectern": "<main><<content>></main>",
    "views/_note.lectern": "<i>note</i>",
    "views/posts/show.lectern": "<<title>><<note>>",
    "views/posts/show.presenter.ts": `${presenter(
      'async title() { return this.props.title; } note() { return this.context.render("note"); }',
      "{ title: string }",
    )}setInterval(() => {}, 1000);`,
    "p.json": '{ "title": "<T>" }',
  });
  const args = ["render", "views/posts/show.lectern", "--props", "p.json"];
  expect(output(lectern(folder, ...args))).toBe("&lt;T&gt;<i>note</i>");
  expect(output(lectern(folder, ...args, "--layout", "layouts/app", "--out", "site/a.html"))).toBe("");
  expect(readFileSync(join(folder, "site/a.html"), "utf8")).toBe("<main>&lt;T&gt;<i>note</i></main>");
});

it("renders a template in no views folder, whatever lies beside it, with props from standard input", () => {
  const folder = makeProject({ "a.text.curly": "{{name}}", "broken.lectern": "<<#a?>>" });
  const name = "<é>".repeat(100_000);
  const args = [BIN, "render", "a.text.curly", "--props", "-"];
  expect(output(run(folder, process.execPath, args, { input: JSON.stringify({ name }) }))).toBe(name);
});

it("offers --views-dir for a template in no views folder that needs another", () => {
  const folder = makeProject({ "pages/a.lectern": "", "pages/layouts/app.lectern": "<<content>>" });
  expect(lectern(folder, "render", "pages/a.lectern", "--layout", "layouts/app").stderr).toContain("--views-dir");
});

it("fills plain HTML, and takes no page that it wrote beside it for a template", () => {
  const folder = makeProject({ "a.html": '<p data-fill="name">Sample</p>', "p.json": '{ "name": "Ann" }' });
  for (const _ of [1, 2]) output(lectern(folder, "render", "a.html", "--props", "p.json", "--out", "b.html"));
  expect(readFileSync(join(folder, "b.html"), "utf8")).toBe("<p>Ann</p>");
});

it("keeps the old file when a render fails", () => {
  const folder = makeProject({ "a.lectern": "\n<<name>>", "out.txt": "old" });
  const { status, stderr } = lectern(folder, "render", "a.lectern", "--out", "out.txt");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.lectern:2:1 error unknown-component/)]);
  expect(readFileSync(join(folder, "out.txt"), "utf8")).toBe("old");
});

const JSON_TEXT = '{\r\n  "name": "Zoë 😀", "id": "12345678901234567890", "n": 0.12345678901234567890\r\n}\r\n';

it.each([
  ["UTF-8 with a mark", `\ufeff${JSON_TEXT}`],
  ["UTF-16LE", utf16(JSON_TEXT)],
  ["UTF-16BE", utf16(JSON_TEXT).swap16()],
])("reads props in %s", (_, props) => {
  expect(output(withProps(props))).toBe("Zoë 😀");
});

it.each([
  ["", "p.json:1:1 is not JSON: it ends early."],
  ['{\r\n  "name": "a",\r\n}', "p.json:3:1 is not JSON: '}' cannot stand there."],
  ['{ "a": [true, 1.5e3, "\\u00e9"],\n  "name": “a” }', 'p.json:2:11 is not JSON: "“" (U+201C) cannot stand there.'],
  ['{ "name": "a', "p.json:1:13 is not JSON: it ends early."],
  ["[]", "The props in p.json must be an object, not a list."],
  [
    '{ "name": 9007199254740993 }',
    "p.json:1:11 has 9007199254740993, which a JavaScript number cannot represent exactly.",
  ],
  ['{ "name": 1234567890123456789012345 }', "which a JavaScript number cannot represent exactly."],
  [
    Buffer.from('{ "name": "\xe9" }', "latin1"),
    "p.json:1 has the byte 0xE9, which is not UTF-8. Save the file as UTF-8.",
  ],
  [Buffer.from('{ "name": "<meta charset=koi8-r>\xe9" }', "latin1"), "p.json:1 has the byte 0xE9"],
])("refuses the props %j", (props, message) => {
  expect(withProps(props)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
