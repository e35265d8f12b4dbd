// The same templates, built ahead: the pages with partials by `lectern build`, and the others by the esbuild plugin.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import lectern from "../../dist/esbuild.js";
import { createViews } from "../../dist/index.js";
import * as runtime from "../../dist/runtime.js";
import { importBundle } from "./bundle.mjs";
import { IN_FOLDER, routeOf, VIEWS, viewOf } from "./lectern.mjs";

/** Outside this folder's package, so that `lectern/runtime` is the checkout's own. */
const OUT = new URL("../../.scratch/bench/", import.meta.url);
const COMMAND = new URL("../../bin/lectern.js", import.meta.url);

/** Bundled presenters would bring a copy of Lectern that no other presenter had used. */
const externalPresenters = {
  name: "external-presenters",
  setup(build) {
    build.onResolve({ filter: /\.presenter\.js$/ }, ({ path, resolveDir }) => ({
      path: pathToFileURL(join(resolveDir, path)).href,
      external: true,
    }));
  },
};

async function builtViews() {
  const out = new URL("views.mjs", OUT);
  mkdirSync(OUT, { recursive: true });
  const [command, folder, file] = [COMMAND, VIEWS, out].map((url) => fileURLToPath(url));
  execFileSync(process.execPath, [command, "build", folder, "--out", file], { encoding: "utf8" });
  return createViews((await import(out)).default);
}

let built;

export async function prepare(page, way = "render") {
  if (IN_FOLDER.includes(page)) {
    built ??= await builtViews();
    const render = built[way];
    return (data) => render(page, data);
  }
  const render = runtime[way];
  const { Presenter } = await viewOf(page);
  const { default: template } = await importBundle(new URL(`${page}.lectern`, VIEWS), new URL(`${page}.mjs`, OUT), {
    plugins: [externalPresenters, lectern()],
  });
  return routeOf(render, template, Presenter);
}
