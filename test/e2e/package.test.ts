// The package as users get it: installed by npm, outside the checkout.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import manifest from "../../package.json";
import { node, output, run, TSC, tsconfig } from "../support/command.js";
import { ROOT, writeFiles } from "../support/folder.js";
import { packed } from "../support/packed.js";

const { clone, tarball, install } = packed();
const npx = (cwd, ...args) => output(run(cwd, "npm", ["exec", "--no", "--", ...args]));

const PROGRAM = `import { Presenter, render } from "lectern";
class Page extends Presenter<{ name: string }> { name() { return this.props.name; } }
console.log(render("<p><<name>></p>", new Page({ name: "A & B" })));
// @ts-expect-error
export const wrong = () => new Page({ name: 1 });`;

const APP = `import { createViews } from "lectern";
import templates from "./views.generated.js";
const views = createViews(templates);
console.log(views.render("home", { name: "built" }));
// @ts-expect-error
export const wrong = () => views.render("hoem");`;

/** A module that exports values without annotations. Its declaration file must be able to name each of their types. */
const LIBRARY = `/// <reference types="lectern/modules" />
import { compileTemplates, createViews } from "lectern";
import { type Action, defineService } from "lectern/actions";
import type { FormPresenter } from "lectern/forms";
import { loadTemplates, shapeOf } from "lectern/node";
import { present, presentEach, presents } from "lectern/present";
export const views = createViews(compileTemplates({}));
export const loaded = loadTemplates("views");
export const shape = shapeOf("page.presenter.ts");
export const props = (form: FormPresenter) => form.props;
export const use = (action: Action) => [action.run(1), action.later(1), action.before(() => {})] as const;
export const parameters = defineService({ name: "shop" }).list()[0].parameters;
export class User extends presents<{ name: string }>("user").exposing({ name: true }) {}
const user = { name: "Ann" };
export const presented = [
  present(user, { onMissing: (error) => error.message }),
  present(user, User, { onMissing: (error) => error.message }),
  presentEach([user], { onMissing: (error) => error.message }),
  presentEach([user], User, { onMissing: (error) => error.message }),
] as const;`;

/** No @types/node and no skipLibCheck: the declarations must stand on their own. */
function expectToWork(folder, tsc) {
  const config = tsconfig({ outDir: "dist" });
  writeFiles(folder, { "tsconfig.json": config, "import.mts": PROGRAM, "require.cts": PROGRAM, "app.ts": APP });
  npx(folder, "lectern", "init");
  npx(folder, "lectern", "build", "views", "--out", "views.generated.ts", "--strict");
  expect(npx(folder, "lectern", "render", "views/home.lectern")).toContain("<h1>Hello, world!</h1>");
  output(node(folder, tsc));
  expect(readFileSync(join(folder, "dist/require.cjs"), "utf8")).toContain('require("lectern")');
  for (const file of ["dist/import.mjs", "dist/require.cjs"]) {
    expect(node(folder, file)).toEqual({ status: 0, stdout: "<p>A &amp; B</p>\n", stderr: "" });
  }
  expect(output(node(folder, "--disallow-code-generation-from-strings", "dist/app.js"))).toContain("Hello, built!");
}

it("works from npm pack in a project with no TypeScript, and every entry point loads with no peer", () => {
  const folder = install("none", "module", tarball);
  npx(folder, "lectern", "init", "plain", "--js");
  expect(npx(folder, "lectern", "check", "plain")).toContain("no problems");
  npx(folder, "lectern", "generate", "component", "ui/badge", "label", "--js", "--dir", "plain");
  expect(npx(folder, "lectern", "preview", "plain", "--out", "gallery")).toContain("Wrote 1 example");
  expect(readFileSync(join(folder, "gallery/preview/ui/badge/basic.html"), "utf8")).toContain("Sample label");
  expectToWork(folder, TSC);
  const entries = Object.entries(manifest.exports).flatMap(([path, { default: file }]) =>
    file ? `lectern${path.slice(1)}` : [],
  );
  output(node(folder, "-e", `for (const name of ${JSON.stringify(entries)}) require(name);`));
});

it("works from npm pack beside TypeScript 5.9, in a CommonJS project, and leaves it its tsc", () => {
  const folder = install("old", "commonjs", "typescript@5.9", tarball);
  expect(npx(folder, "tsc", "--version")).toContain("Version 5.9");
  expectToWork(folder, "node_modules/typescript/bin/tsc");
  writeFiles(folder, { "library.ts": LIBRARY });
  for (const [module, resolution] of [
    ["commonjs", "node10"],
    ["nodenext", "nodenext"],
  ]) {
    const flags = ["--module", module, "--moduleResolution", resolution, "--target", "es2023", "--skipLibCheck"];
    npx(folder, "tsc", "library.ts", "--strict", "--declaration", "--outDir", "library", ...flags);
  }
});

it("works from a git URL", () => {
  expectToWork(install("git", "module", `git+${pathToFileURL(clone)}`), TSC);
});

it("has no script that npm runs, or asks about, when it installs the package", () => {
  const folder = install("scripts", "module", tarball, "--ignore-scripts");
  const { scripts } = JSON.parse(readFileSync(join(folder, "node_modules/lectern/package.json"), "utf8"));
  for (const name of ["preinstall", "install", "postinstall", "prepare"]) expect(scripts).not.toHaveProperty(name);
  expectToWork(folder, TSC);
});

it("passes publint", () => {
  npx(ROOT, "publint", "run", tarball, "--strict");
});

// The package is ES modules alone, which Node 20.19 can require. The tests above show that.
it("passes attw", () => {
  npx(ROOT, "attw", tarball, "--ignore-rules", "cjs-resolves-to-esm", "--no-definitely-typed");
});
