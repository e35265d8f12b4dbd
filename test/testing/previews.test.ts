import { join } from "node:path";
import { loadPreviews } from "lectern/testing";
import { expect, it } from "vitest";
import { makeProject } from "../support/folder.js";

const BUTTON = { "views/ui/_button.lectern": "<button><<label>></button>" };
const load = (files, options) => loadPreviews(join(makeProject(files), "views"), options);
const rendered = (previews) => Promise.all(previews.map(async (one) => [one.id, await one.render()]));

it("lists examples in the order of their source, once for each format, and wraps only pages in the layout", async () => {
  const previews = await load(
    {
      ...BUTTON,
      "views/ui/button.preview.ts": `export const save = { props: { label: "Save & go" } };
        export const framed = { props: { label: "In" }, options: { layout: "layouts/site" } };`,
      "views/layouts/site.lectern": "<main><<content>></main>",
      "views/hello.lectern": "<p><<t.hello>></p>",
      "views/hello.text.lectern": "<<t.hello>>",
      "views/hello.preview.js": `export const plain = {};
        export const german = { options: { locale: "de", format: "text" } };`,
    },
    { layout: "layouts/site", translations: { en: { hello: "Hello" }, de: { hello: "Hallo" } } },
  );
  expect(await rendered(previews)).toEqual([
    ["hello/plain", "<main><p>Hello</p></main>"],
    ["hello/plain.text", "Hello"],
    ["hello/german.text", "Hallo"],
    ["ui/button/save", "<button>Save &amp; go</button>"],
    ["ui/button/framed", "<main><button>In</button></main>"],
  ]);
  expect(previews[1]).toMatchObject({ view: "hello", name: "plain", format: "text" });
  expect(await previews[0].render({ locale: "de", layout: false })).toBe("<p>Hallo</p>");
});

it("reads a CommonJS file, a default export, and a file beside the presenter", async () => {
  const root = makeProject({
    ...BUTTON,
    "views/tag.lectern": "<<label>>",
    "views/tag.preview.cjs": 'module.exports = { one: { props: { label: "One" } } };',
    "code/ui/button.preview.ts": 'export default { props: { label: "Two" } };',
  });
  const previews = await loadPreviews(join(root, "views"), { presentersDir: join(root, "code") });
  expect(await rendered(previews)).toEqual([
    ["tag/one", "One"],
    ["ui/button/default", "<button>Two</button>"],
  ]);
});

it("fails the render of a value that an escaper rejects", async () => {
  const [link] = await load({
    "views/link.lectern": '<a href="<<href>>">Go</a>',
    "views/link.preview.ts": 'export const script = { props: { href: "javascript:go()" } };',
  });
  await expect(link.render()).rejects.toThrow(/javascript:go/);
});

it.each([
  ["no example", {}, "no-examples"],
  ["a misspelt file", { "views/ui/buton.preview.ts": "export const a = {};" }, "preview-without-view"],
  ["props at the top", { "views/ui/button.preview.ts": 'export const a = { label: "x" };' }, "not-an-example"],
  ["a function", { "views/ui/button.preview.ts": "export const a = () => ({});" }, "not-an-example"],
  ["a wrong option", { "views/ui/button.preview.ts": "export const a = { options: { lang: 1 } };" }, "unknown-option"],
  [
    "a format that the view lacks",
    { "views/ui/button.preview.ts": 'export const a = { options: { format: "text" } };' },
    "missing-format",
  ],
  ["two files", { "views/ui/button.preview.ts": "", "views/ui/_button.preview.ts": "" }, "duplicate-view"],
])("rejects a folder with %s", async (_, files, code) => {
  await expect(load({ ...BUTTON, ...files })).rejects.toMatchObject({ code });
});
