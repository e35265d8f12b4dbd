// What a bundle of built templates leaves out.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import plugin from "lectern/esbuild";
import vitePlugin from "lectern/vite";
import { build as viteBuild } from "vite";
import { expect, it } from "vitest";
import { lectern, node, output, tsconfig } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const PRINT = "console.log(new TextDecoder().decode(bytes));";
const viewsApp = (from) =>
  `import { createViews } from "lectern";\nimport templates from "${from}";\nconst bytes = createViews(templates).renderBytes("page", { names: ["é"] });\n${PRINT}`;

const FILES = {
  "tsconfig.json": tsconfig(),
  "views/page.lectern": "<<#render box>><<*names>><<name>><</names>><</render>>",
  "views/_box.lectern": "<p><<content>></p>",
  "built-app.js": viewsApp("./built.js"),
  "virtual-app.js": viewsApp("virtual:lectern/views"),
  "single-app.js": `import { renderBytes } from "lectern/runtime";\nimport page from "./views/page.lectern";\nconst bytes = renderBytes(page, { names: ["é"] });\n${PRINT}`,
  "source-app.js": `import { renderBytes } from "lectern";\nconst bytes = renderBytes("<p><<name>></p>", { name: "é" });\n${PRINT}`,
};

const BUNDLERS = {
  async esbuild(root, entry, forBrowser) {
    const settings = { absWorkingDir: root, entryPoints: [entry], outfile: "dist/out.js", format: "esm", bundle: true };
    const plugins = [plugin({ declarations: false })];
    await build({ ...settings, minifySyntax: true, platform: forBrowser ? "browser" : "node", plugins });
  },
  async Vite(root, entry, forBrowser) {
    const rollupOptions = { input: join(root, entry), output: { entryFileNames: "out.js" } };
    const settings = { root, configFile: false, logLevel: "silent", plugins: [vitePlugin({ declarations: false })] };
    await viteBuild({
      ...settings,
      ssr: { noExternal: true },
      build: { ssr: !forBrowser, minify: false, rollupOptions },
    });
  },
};

/** Which parts the bundle has. Their names survive, because it is not mangled. */
async function partsOf(bundler, root, entry, forBrowser) {
  await BUNDLERS[bundler](root, entry, forBrowser);
  expect(output(node(root, "dist/out.js"))).toBe("<p>é</p>\n");
  const code = readFileSync(join(root, "dist/out.js"), "utf8");
  return {
    interpreter: /\bInterpreter\b/.test(code),
    byteCode: /\bstartPage\d+_\b/.test(code),
    buffer: /\bcreateScratch\b/.test(code),
  };
}

it.each(Object.keys(BUNDLERS))(
  "%s bundles no interpreter with built templates, and no byte code for a browser",
  async (bundler) => {
    const root = makeProject(FILES);
    output(lectern(root, "build", "views", "--out", "built.js"));
    for (const entry of ["built-app.js", "virtual-app.js", "single-app.js"]) {
      expect
        .soft(await partsOf(bundler, root, entry, true), entry)
        .toEqual({ interpreter: false, byteCode: false, buffer: false });
      expect
        .soft(await partsOf(bundler, root, entry, false), entry)
        .toEqual({ interpreter: false, byteCode: true, buffer: true });
    }
    expect(await partsOf(bundler, root, "source-app.js", true)).toMatchObject({ interpreter: true, buffer: false });
  },
);
