import { expect, it } from "vitest";
import { lectern, output, tsconfig } from "../support/command.js";
import { makeProject, ROOT } from "../support/folder.js";

const FILES = {
  "tsconfig.json": tsconfig({ skipLibCheck: true }),
  "views/_button.lectern": '<button class="<<variant>>"><<label>></button>',
  "views/button.presenter.ts": 'export type Props = { label: string; variant?: "loud" | "quiet" };',
  "views/note.lectern": "<<title>><<#urgent?>>!<</urgent?>>",
  "views/note.text.lectern": "<<title>> <<link>>",
};

function found(files) {
  const { stdout } = lectern(makeProject({ ...FILES, ...files }), "check", "views", "--format", "json");
  return JSON.parse(stdout).map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`);
}

it("proves each example's props, whether or not it names their type", () => {
  const button = `import type { Preview } from "lectern/testing";
import type { Props } from "./button.presenter.js";
const props = { label: "Go", variant: "loud" };
export const typed: Preview<Props> = { props: { label: "Go", variant: "quiet" } };
export const widened = { props };
export const spread = { props: { ...props, label: "Stop" } };
export const lacking: Preview<Props> = { props: { variant: "quiet" } };
export const wrong = { props: { label: "Go", variant: "shy" } };
export const number = { props: { ...props, label: 3 } };
export const empty = {};
export const flat = { label: "Go" };
export const option: Preview<Props> = { props: { label: "Go" }, options: { locale: 1 } };
export function helper() {}`;
  const note = `export const whole = { props: { title: "A", link: "B" } };
export const htmlOnly = { props: { title: "A" } };
export const surplus = { props: { title: "A", link: "B", colour: 1 } };`;
  const files = { "views/button.preview.ts": button, "views/note.preview.ts": note, "views/gone.preview.ts": "" };
  expect(found(files).sort()).toEqual(
    [
      "views/button.preview.ts:7 error missing-prop",
      "views/button.preview.ts:8 error wrong-prop-type",
      "views/button.preview.ts:9 error wrong-prop-type",
      "views/button.preview.ts:10 error missing-prop",
      "views/button.preview.ts:11 error not-an-example",
      "views/button.preview.ts:12 error example-does-not-compile",
      "views/button.preview.ts:13 error not-an-example",
      "views/gone.preview.ts:1 warning preview-without-view",
      "views/note.preview.ts:2 error missing-prop",
      "views/note.preview.ts:3 warning unknown-prop",
    ].sort(),
  );
});

it("reports a malformed preview file, which does not stop a build", () => {
  const files = { "views/button.preview.ts": "export const a = {" };
  expect(found(files)).toEqual(["views/button.preview.ts:1 error example-does-not-compile"]);
  output(lectern(makeProject({ ...FILES, ...files }), "build", "views", "--out", "views.js"));
});

it.each([[[]], [["--js"]]])("generate %j writes examples that are proved and that render", (flags) => {
  const root = makeProject({ "tsconfig.json": FILES["tsconfig.json"] });
  output(lectern(root, "generate", "view", "posts/show", "title", "views:number", ...flags));
  output(lectern(root, "generate", "component", "ui/card", "sub_title", "content", "wide:boolean", ...flags));
  expect(output(lectern(root, "check", "views", "--strict"))).toContain("no problems");
  expect(output(lectern(root, "preview", "views", "--out", "out"))).toContain("2 examples of 2 views");
});

it("renders every example of the blog", () => {
  const flags = ["--config", "examples/blog/options.ts", "--out", `${makeProject()}/out`];
  expect(output(lectern(ROOT, "preview", "examples/blog/views", ...flags))).toMatch(/^Wrote \d\d examples/);
});
