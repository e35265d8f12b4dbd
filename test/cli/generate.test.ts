import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { lectern, node, output, TSC, tsconfig } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const REQUESTS = [
  "view posts/show title count:number draft:boolean",
  "view errors/_404",
  "view layouts/layout",
  "form user name age:number admin:boolean",
  "action users/sign-up email",
  "service billing currency rate:number",
  "observer user",
  "presenter line-item",
  "util delete text",
];

const testsIn = (folder) =>
  readdirSync(join(folder, "test"), { recursive: true })
    .filter((name) => name.includes(".test."))
    .map((name) => join("test", name));

it.each([[[]], [["--js"]]])("init %j makes a page that is proved and that renders", (flags) => {
  const folder = makeProject();
  const commands = output(lectern(folder, "init", "site", ...flags)).match(/(?<=npx lectern ).*/g);
  const [checked, page] = commands.map((line) => output(lectern(folder, ...line.split(" "), "--strict")));
  expect(checked).toBe("Checked 2 templates: no problems.\n");
  expect(page).toMatch(/^<!doctype html>.*<title>Home<\/title>.*<h1>Hello, world!<\/h1>/s);
});

it.each([
  ["TypeScript for Node's runner", { type: "module" }, [], ["--import", "tsx", "--test"]],
  ["JavaScript in a CommonJS package", { type: "commonjs", dependencies: { valibot: "*" } }, ["--js"], ["--test"]],
  [
    "TypeScript for Vitest",
    { devDependencies: { vitest: "*", arktype: "*" } },
    [],
    ["node_modules/vitest/vitest.mjs", "run"],
  ],
])("generates %s that compiles, and tests that pass", (_, manifest, flags, runner) => {
  const options = { noEmit: true, allowJs: true, skipLibCheck: true, types: ["node"] };
  const files = { "package.json": JSON.stringify(manifest), "tsconfig.json": tsconfig(options) };
  const folder = makeProject(files, ["@types/node", "tsx", "vitest", "zod", "valibot", "arktype"]);
  for (const request of REQUESTS) output(lectern(folder, "generate", ...request.split(" "), ...flags));
  output(lectern(folder, "check", "views", "--strict"));
  output(node(folder, TSC));
  const passed = new RegExp(`pass ${REQUESTS.length}\\b|${REQUESTS.length} passed`);
  expect(output(node(folder, ...runner, ...testsIn(folder)))).toMatch(passed);
});

it.each([
  ["init", "views/home.lectern"],
  ["init", "views/layouts/application.html.curly"],
  ["generate view a", "test/views/a.test.ts"],
  ["generate view a", "views/_a.curly"],
  ["generate presenter a", "views/a.presenter.js"],
])("`%s` writes nothing when %s exists", (line, file) => {
  const folder = makeProject({ [file]: "mine" });
  const list = () => readdirSync(join(folder, file.split("/")[0]), { recursive: true }).concat(readdirSync(folder));
  const before = list();
  const { status, stderr } = lectern(folder, ...line.split(" "));
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Nothing was written, because ${file} exists.`)]);
  expect(list()).toEqual(before);
  expect(readFileSync(join(folder, file), "utf8")).toBe("mine");
});
