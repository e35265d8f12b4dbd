// Gets the templates of one folder in every way that there is.
import { build } from "esbuild";
import { createViews } from "lectern";
import esbuildPlugin from "lectern/esbuild";
import { loadTemplates } from "lectern/node";
import vitePlugin from "lectern/vite";
import { build as viteBuild } from "vite";
import { expect } from "vitest";
import { project } from "../node/types/project.js";
import { lectern, output, tsconfig } from "./command.js";
import { WAYS, withoutEval } from "./ways.js";

/** Bundles a file of a project with each plugin. The result imports the same copy of Lectern as the tests do. */
export const BUNDLERS = {
  "esbuild for a server": (scratch, entry, options) => withEsbuild(scratch, entry, options, "node"),
  "esbuild for a browser": (scratch, entry, options) => withEsbuild(scratch, entry, options, "browser"),
  async Vite({ root, path }, entry, options) {
    const plugins = [vitePlugin({ ...options, declarations: false })];
    const settings = { root, plugins, configFile: false, logLevel: "silent", ssr: { external: ["lectern"] } };
    await viteBuild({ ...settings, build: { ssr: `${entry}.ts`, outDir: `vite-${entry}` } });
    return import(path(`vite-${entry}/${entry}.js`));
  },
};

async function withEsbuild({ root, path }, entry, options, platform) {
  const outfile = path(`${platform}-${entry}.js`);
  const plugins = [esbuildPlugin({ ...options, declarations: false })];
  const settings = { absWorkingDir: root, bundle: true, format: "esm", external: ["lectern"], logLevel: "silent" };
  await build({ ...settings, entryPoints: [`${entry}.ts`], outfile, platform, plugins });
  return import(outfile);
}

/**
 * `files` has a folder `views`, and a module `app.ts`. `flags` are the command's form of `options`. It returns, by the
 * name of each loader, that loader's copy of `app.ts` with `templates` added.
 */
export async function loadEveryWay(files, options = {}, flags = []) {
  const scratch = project({
    "tsconfig.json": tsconfig(),
    "entry.ts": 'export * from "./app.js";\nexport { default as templates } from "virtual:lectern/views";',
    ...files,
  });
  const { root, path } = scratch;
  output(lectern(root, "build", "views", "--out", "built.js", ...flags));
  const app = await import(path("app.ts"));
  const apps = {
    loaded: { ...app, templates: await loadTemplates(path("views"), options) },
    interpreted: { ...app, templates: await loadTemplates(path("views"), options) },
    built: { ...app, templates: (await import(path("built.js"))).default },
  };
  for (const [name, bundle] of Object.entries(BUNDLERS)) apps[name] = await bundle(scratch, "entry", options);
  return { scratch, apps };
}

/** Returns the output of a view, or its error's code, and fails unless all agree. `props` is given each loader's app. */
export async function everyLoader(apps, name, props = () => ({}), options = {}) {
  const outcomes = {};
  for (const [loader, app] of Object.entries(apps)) {
    for (const cache of [undefined, false]) {
      // The renders after the first one are cache hits.
      const views = createViews(app.templates, { ...options.views, cache });
      for (const [way, run] of Object.entries(WAYS)) {
        const render = () => run(views, name, props(app), options.render).catch((error) => error.code ?? error);
        outcomes[`${loader}, ${way}, cache: ${cache}`] = await (loader === "interpreted"
          ? withoutEval(render)
          : render());
      }
    }
  }
  const [first] = Object.values(outcomes);
  for (const [way, outcome] of Object.entries(outcomes)) expect(outcome, way).toBe(first);
  return first;
}
