import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { lectern, node, output, TSC, tsconfig } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const REQUESTS = [
  "view posts/show title count:number draft:boolean",
  "view errors/_404",
  "view layouts/layout",
  "component ui/button label variant",
  "component ui/modal-box title content line_count:number wide:boolean",
  "component _rule",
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
  expect(checked).toBe("Checked 3 templates: no problems.\n");
  expect(page).toMatch(/^<!doctype html>.*<title>Home<\/title>.*<h1>Hello, world!<\/h1>/s);
  expect(page).toContain('<a class="button" href="/">Start again, world</a>');
});

it.each([
  ["express", "bytes: true", "app.listen(0, '127.0.0.1')", "(await once(server, 'listening'), server)"],
  ["fastify", "bytes: true", "await app.listen({ port: 0, host: '127.0.0.1' })", "app.server"],
  ["hono", "lectern/hono"],
])("init suggests a server for %s that serves the page", (name, expected, listen, listening) => {
  const manifest = JSON.stringify({ type: "module", dependencies: { [name]: "*" } });
  const folder = makeProject({ "package.json": manifest }, [name]);
  const code = output(lectern(folder, "init", "--js")).replace(/^.*?(?= {2}import)/s, "");
  expect(code).toContain(expected);
  const request = listen
    ? `const server = ${listen}; const response = await fetch("http://127.0.0.1:" + ${listening}.address().port);`
    : 'const response = await app.request("/");';
  const lines = ['import { once } from "node:events";', code.replace(/.*app\.listen.*/, ""), request];
  writeFileSync(join(folder, "server.js"), `${lines.join("\n")} console.log(await response.text()); process.exit();`);
  expect(output(node(folder, "server.js"))).toContain("<h1>Hello, Ada!</h1>");
});

it.each([[[]], [["--js"]]])(
  "generate component %j prints a tag that calls it, and check enforces its props",
  (flags) => {
    const folder = makeProject();
    const printed = output(lectern(folder, "generate", "component", "ui/button", "label", "variant", ...flags));
    writeFileSync(join(folder, "views/page.lectern"), printed.match(/<<render .*/)[0]);
    expect(output(lectern(folder, "render", "views/page.lectern"))).toContain("Sample label");
    writeFileSync(join(folder, "views/page.lectern"), "<<render ui/button label=Go varient=primary>>");
    const { status, stdout, stderr } = lectern(folder, "check", "views");
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('"variant"')]);
  },
);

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
  ["generate component a", "views/a.lectern"],
  ["init", "views/ui/button.curly"],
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
