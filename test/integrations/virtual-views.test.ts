import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import forEsbuild from "lectern/esbuild";
import forVite from "lectern/vite";
import * as vite from "vite";
import { describe, expect, it } from "vitest";
import { WHOLE } from "../support/bundled.js";
import { node, output, presenter, TSC, tsconfig } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";
import { failureOf } from "../support/modes.js";

/** Each writes dist/app.js, and returns its warnings. */
const BUNDLERS = {
  async esbuild(folder, options) {
    const settings = { absWorkingDir: folder, entryPoints: ["app.ts"], outdir: "dist", logLevel: "silent" };
    const plugins = [forEsbuild(options)];
    const { warnings } = await esbuild.build({ ...settings, bundle: true, format: "esm", sourcemap: true, plugins });
    return warnings.map(({ text }) => text).join("\n");
  },
  async vite(root, options) {
    const warnings = [];
    const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
    const settings = { root, configFile: false, logLevel: "warn", customLogger, ssr: { noExternal: true } };
    await vite.build({ ...settings, plugins: [forVite(options)], build: { ssr: "app.ts", sourcemap: true } });
    return warnings.join("\n");
  },
};

const PRINT = 'import("./dist/app.js").then((app) => console.log(app.result[0]))';
const pageIn = (folder) => output(node(folder, "--disallow-code-generation-from-strings", "-e", PRINT)).trim();
const PAGE = "<main>A &amp; B:#1</main>";
const moved = (to) =>
  Object.fromEntries(Object.entries(WHOLE).map(([name, text]) => [name.replace(/^(?=views|lib)/, to), text]));

describe.each(Object.entries(BUNDLERS))("%s", (_, build) => {
  it("bundles the folder, and maps the bundle to its templates", async () => {
    const folder = makeProject(WHOLE);
    expect(await build(folder)).toBe("");
    expect(pageIn(folder)).toBe(PAGE);
    const { sources } = JSON.parse(readFileSync(join(folder, "dist/app.js.map"), "utf8"));
    expect(sources.map((path) => resolve(folder, "dist", path))).toContain(join(folder, "views/posts/show.lectern"));
  });

  it("finds src/views, and takes other folders from its options", async () => {
    const usual = makeProject(moved("src/"));
    await build(usual);
    expect(pageIn(usual)).toBe(PAGE);
    const folder = makeProject({ ...moved("site/"), "logic/card.presenter.ts": presenter("id() { return 7; }") });
    await build(folder, { viewsDir: "site/views", presentersDir: "logic", declarations: "types/views.d.ts" });
    expect(pageIn(folder)).toContain("#7");
    expect(readFileSync(join(folder, "types/views.d.ts"), "utf8")).toContain('"../logic/card.presenter.js"');
  });

  it.each([
    [{ "app.ts": WHOLE["app.ts"] }, {}, /no-views-folder/],
    [WHOLE, { viewsDir: "lib" }, /no-templates/],
    [WHOLE, { viewsDir: "pages" }, /unreadable.*pages/],
    [{ ...WHOLE, "views/posts/show.lectern": "\n<<titel>>" }, {}, /posts\/show\.lectern:2:\d.*unknown-component/],
    [WHOLE, { strict: true }, /_card\.curly:1/],
    [WHOLE, { declarations: "app.ts" }, /ends in \.d\.ts/],
  ])("fails with a message (%#)", async (files, options, expected) => {
    expect((await failureOf(() => build(makeProject(files), options))).message).toMatch(expected);
  });

  it("warns, and still builds, if the declarations would replace someone's file", async () => {
    const folder = makeProject({ ...WHOLE, "views/lectern-views.d.ts": "// Mine" });
    expect(await build(folder)).toMatch(/declarations-not-written.*Lectern did not write it/);
    expect(readFileSync(join(folder, "views/lectern-views.d.ts"), "utf8")).toBe("// Mine");
  });
});

const USES = `import type { ViewProps } from "virtual:lectern/views";
import { views } from "./app.js";
export const props: ViewProps["posts/show"] = { id: 1 };
// @ts-expect-error
views.render("posts/shwo", { id: 1 });
// @ts-expect-error
views.render("posts/show", { id: "1" });`;

it.each(["nodenext", "preserve"])(
  "types any view at first, and names and props after a build, in %s",
  async (module) => {
    const config = tsconfig({ module, noEmit: true, types: ["lectern/modules"] });
    const folder = makeProject({ ...WHOLE, "tsconfig.json": config });
    await BUNDLERS.esbuild(folder, { declarations: false });
    expect(existsSync(join(folder, "views/lectern-views.d.ts"))).toBe(false);
    output(node(folder, TSC));
    await BUNDLERS.esbuild(folder);
    writeFiles(folder, { "uses.ts": USES });
    output(node(folder, TSC));
  },
);
