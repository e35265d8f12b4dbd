import { join } from "node:path";
import { build, context } from "esbuild";
import lectern from "lectern/esbuild";
import { expect, it, onTestFinished } from "vitest";
import { APP, base, CARD, EDITED, FILLED, RESULT } from "../support/bundled.js";
import { eventually, node, output, presenter, TSC, tsconfig } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";
import { failureOf } from "../support/modes.js";

const PRINT = [
  "--disallow-code-generation-from-strings",
  "-e",
  'import("./out.js").then((app) => console.log(JSON.stringify(app.result)))',
];
const resultIn = (folder) => JSON.parse(output(node(folder, ...PRINT)));

function settings(folder, more = {}) {
  const options = { absWorkingDir: folder, entryPoints: ["app.ts"], outfile: "out.js", logLevel: "silent" };
  return { ...options, bundle: true, format: "esm", platform: "node", plugins: [lectern()], ...more };
}

it("bundles templates that render with no eval, and records protected members", async () => {
  const folder = makeProject(APP);
  await build(settings(folder, { minify: true }));
  expect(resultIn(folder)).toEqual(RESULT);
});

it("types the imports with lectern/modules", () => {
  const wrong = 'import note from "./mail/note.text.curly";\n// @ts-expect-error\nexport const text: string = note;';
  const config = tsconfig({ noEmit: true, types: ["lectern/modules"] });
  output(node(makeProject({ ...APP, "wrong.ts": wrong, "tsconfig.json": config }), TSC));
});

it("reports errors and warnings at the template's line", async () => {
  const folder = makeProject({ ...APP, "views/posts/show.lectern": "{{title}}\né <<titel>>" });
  const { errors, warnings } = await failureOf(() => build(settings(folder)));
  const location = { file: "views/posts/show.lectern", line: 2, column: 5, length: 5, lineText: "é <<titel>>" };
  expect(errors).toMatchObject([
    { text: expect.stringMatching(/^unknown-component: /), location, notes: [{ text: 'Did you mean "title"?' }, {}] },
  ]);
  expect(warnings).toMatchObject([{ location: { line: 1 } }]);
});

it("maps a stack trace to the tag", async () => {
  const folder = makeProject({
    "a.lectern": "<p>\n  <<fail>>",
    "a.presenter.ts": presenter('fail(): string { throw new Error("no"); }'),
    "app.ts": `import { render } from "lectern/runtime";
import a from "./a.lectern";
import A from "./a.presenter.js";
try { render(a, new A()); } catch (error) { console.log(error.cause.stack); }`,
  });
  await build(settings(folder, { sourcemap: true }));
  expect(output(node(folder, "--enable-source-maps", "out.js"))).toContain(`${join(folder, "a.lectern")}:2:3`);
});

it("takes its options, and refuses one that it does not know", async () => {
  const folder = makeProject({
    "pages/a/b.lectern": "<<*items>>\n<<name>>\n<</items>>\n",
    "logic/a/b.presenter.js": "export default class { items() { return [1, 2]; } }",
    "logic/item.presenter.js": 'export default class { name() { return "x"; } }',
    "app.ts": `import { render } from "lectern/runtime";
import b from "./pages/a/b.lectern";
import B from "./logic/a/b.presenter.js";
export const result = render(b, new B());`,
  });
  const plugin = lectern({ viewsDir: "pages", presentersDir: "logic", trimBlockLines: true, strict: true });
  await build(settings(folder, { plugins: [plugin] }));
  expect(resultIn(folder)).toBe("x\nx\n");
  expect(() => lectern({ viewDir: "pages" })).toThrow('Did you mean "viewsDir"?');
});

it("fills plain HTML, and leaves a page with no presenter to the build's own loader", async () => {
  const app =
    'import { filled } from "./card.js";\nimport page from "./page.html";\nexport const result = [filled, page];';
  const folder = makeProject({ ...CARD, "page.html": "<p>As it is</p>", "app.ts": app });
  await build(settings(folder, { loader: { ".html": "text" } }));
  expect(resultIn(folder)).toEqual([FILLED, "<p>As it is</p>"]);
});

it.each(EDITED)("rebuilds %s when any file behind it changes", async (_, app, edits) => {
  const folder = makeProject(app);
  let errors;
  const listener = { name: "listener", setup: ({ onEnd }) => onEnd((result) => void (errors = result.errors)) };
  const watching = await context(settings(folder, { plugins: [lectern(), listener] }));
  onTestFinished(() => watching.dispose());
  await watching.watch();
  for (const [files, expected] of edits) {
    writeFiles(folder, files);
    await eventually(() => expect(errors.length > 0 ? errors[0].text : resultIn(folder)[0]).toContain(expected));
  }
});

it("reads a presenter as it is now, though it was edited before any template used it", async () => {
  const folder = makeProject({
    ...APP,
    "tsconfig.json": tsconfig(),
    "lib/later.ts": base("old"),
    "views/later.lectern": "<<renamed>>",
    "views/later.presenter.ts": 'import { Base } from "../lib/later.js";\nexport default class Later extends Base {}',
  });
  const building = await context(settings(folder));
  onTestFinished(() => building.dispose());
  await building.rebuild();
  writeFiles(folder, { "lib/later.ts": base("renamed"), "app.ts": 'export { default } from "./views/later.lectern";' });
  expect((await building.rebuild()).errors).toEqual([]);
});
