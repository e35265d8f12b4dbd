// Turns cases into templates, with each back end and through each way to load them.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compileTemplates } from "lectern";
import plugin from "lectern/esbuild";
import { loadTemplates } from "lectern/node";
import * as runtime from "lectern/runtime";
import { emit } from "../../../src/compiler/emit/emit.js";
import { planOf } from "../../../src/compiler/passes.js";
import { analyseViews, finishViews } from "../../../src/views/compile.js";
import { parseViewName } from "../../../src/views/names.js";
import { TEMPLATES } from "../../../src/views/templates.js";
import { tsconfig } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";
import * as presenters from "./fixtures/presenters.js";

const LAYOUT = {
  name: "layouts/site",
  syntax: "angle",
  source:
    "<main><<content>></main><<#content.title?>><<content.title>><</content.title?>><a title='<<content.title>>'><<content.aside>>",
};
const NOTE = { name: "note", presenter: "Note", source: "<li><<name>><<*tags>>,<<tag>><</tags>></li>" };
const EXTENSIONS = { angle: "lectern", curly: "curly", fill: "html" };
const PRESENTERS = JSON.stringify(fileURLToPath(new URL("fixtures/presenters.js", import.meta.url)));

/** The page comes twice, and one of its presenters has a cache key. */
const viewsOf = ({ views }) => [...views, { ...views.at(-1), name: "cached", presenter: "CachedPage" }];
const pathOf = (name, format) => (format === "text" ? `${name}.text` : name);

/** The engines that know the presenters' classes, and not their types. */
export function memoryEngines(one) {
  const options = { partials: true, presenters: { note: presenters.Note } };
  const sources = Object.fromEntries(
    [...viewsOf(one), LAYOUT, NOTE].map(({ name, source, syntax, presenter }) => [
      pathOf(name, one.format),
      { source, syntax, presenter: presenters[presenter] },
    ]),
  );
  const generated = compileTemplates(sources, options);
  return [
    { name: "interpreter", templates: compileTemplates(sources, options), interprets: true },
    { name: "generated code", templates: generated },
    { name: "generated code with a limit", templates: generated, limits: { iterations: 1e9 } },
    { name: "compact code", templates: compactTemplates(sources, options) },
  ];
}

/** Only the plugins emit compact code, and they need files. This links the same code without any. */
function compactTemplates(sources, options) {
  const views = Object.entries(sources).map(([filename, view]) => ({ ...view, ...parseViewName(filename), filename }));
  const analysed = analyseViews(views, options);
  const templates = finishViews(analysed);
  for (const { name, analysis, settings } of analysed) {
    const { lines, helpers } = emit(planOf(analysis, settings), { view: true, compact: true });
    const link = new Function(
      ...helpers,
      "Root",
      "outside",
      `"use strict";${lines.map(({ text }) => text).join("\n")}`,
    );
    const { definition } = templates[TEMPLATES]().get(name).template;
    definition.link = link.bind(undefined, ...helpers.map((helper) => runtime[helper]));
  }
  return templates;
}

/** The engines that read a folder with types. The views of the first case are under `case0/`, and so on. */
export async function folderEngines(cases) {
  const files = {
    "tsconfig.json": tsconfig(),
    "views/layouts/site.lectern": LAYOUT.source,
    "views/layouts/site.text.lectern": LAYOUT.source,
    "views/note.lectern": NOTE.source,
    "views/note.text.lectern": NOTE.source,
    "views/note.presenter.ts": `export { Note as default } from ${PRESENTERS};`,
  };
  for (const [index, one] of cases.entries()) {
    for (const { name, source, syntax, presenter } of viewsOf(one)) {
      files[`views/case${index}/${pathOf(name, one.format)}.${EXTENSIONS[syntax]}`] = source;
      const exported = /^(Props|Kit)$/.test(presenter)
        ? `type { ${presenter} as Props }`
        : `{ ${presenter} as default }`;
      if (presenter !== "none")
        files[`views/case${index}/${name}.presenter.ts`] = `export ${exported} from ${PRESENTERS};`;
    }
  }
  const folder = makeProject({ ...files, "app.js": 'export { default } from "virtual:lectern/views";' });
  const built = async (platform) => {
    const outfile = join(folder, `${platform}.js`);
    const external = ["lectern", "*/fixtures/presenters.js"];
    const settings = {
      absWorkingDir: folder,
      entryPoints: ["app.js"],
      bundle: true,
      format: "esm",
      logLevel: "silent",
    };
    await build({ ...settings, outfile, platform, external, plugins: [plugin({ declarations: false })] });
    return (await import(outfile)).default;
  };
  return [
    { name: "loaded and interpreted", templates: await loadTemplates(join(folder, "views")), interprets: true },
    { name: "loaded", templates: await loadTemplates(join(folder, "views")) },
    { name: "built", templates: await built("node") },
    { name: "built for browsers", templates: await built("browser") },
  ];
}
