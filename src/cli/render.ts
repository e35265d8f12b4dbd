import { statSync } from "node:fs";
import { notATemplateFile } from "../diagnostics/catalogue/build.js";
import { problemOf } from "../diagnostics/errors.js";
import { isPresenterPath, parseTemplatePath, readFolder } from "../node/folder.js";
import { compileFolder } from "../node/load.js";
import { homeOf, presentersAt, viewAt } from "../node/locate.js";
import { absolutePath } from "../node/paths.js";
import { writeFiles } from "../node/write.js";
import { createViews } from "../views/views.js";
import { type Command, EXIT, misuse, UsageError } from "./command.js";
import { COMPILE_FLAGS, compileOptions, existing } from "./flags.js";
import { readProps } from "./props.js";

const FLAGS = {
  props: { value: "<file>", help: "A JSON file with the props, or - to read them from standard input" },
  out: { value: "<file>", help: "Writes to this file instead of standard output" },
  layout: { value: "<name>", help: "The layout to wrap it in, such as layouts/application" },
  locale: { value: "<locale>", help: "The locale of the render. Default: en" },
  "views-dir": {
    value: "<dir>",
    help: "The folder with its partials and layouts. Default: the nearest folder named views",
  },
  ...COMPILE_FLAGS,
} as const;

export const render: Command<typeof FLAGS> = {
  summary: "Renders one template with its presenter",
  operands: ["<template>"],
  flags: FLAGS,
  async run([template = ""], { out, layout, locale, ...values }) {
    const path = existing("file", template);
    if (!parseTemplatePath(template)) throw new UsageError(notATemplateFile(template));
    const viewsDir = existing("folder", values["views-dir"]);
    const home = homeOf(path, { viewsDir, presentersDir: existing("folder", values["presenters-dir"]) });
    if (viewsDir && home.root !== viewsDir) throw misuse(`${template} is not inside ${values["views-dir"]}.`);
    const presenters = presentersAt(home);
    const view = viewAt(path, home, presenters.presenters);
    const folder = home.loose ? { ...presenters, views: [view] } : readFolder(home.root, home.presentersDir);
    const props = values.props === undefined ? {} : await readProps(values.props);
    const inputs = [...folder.views.map((one) => one.path), values.props ?? path];
    if (out && (isPresenterPath(out) || inputs.some((input) => isSameFile(input, out)))) {
      throw misuse(`--out would overwrite ${out}, which the render reads.`, "Choose another file.");
    }

    const views = createViews(await compileFolder(folder, compileOptions(values)));
    const page = await views.renderAsync(view.name, props, { format: view.format, layout, locale }).catch((error) => {
      if (!home.loose || error?.code !== "unknown-view") throw error;
      throw misuse(
        problemOf(error)?.message ?? "",
        "The template is in no folder named views, so name its folder with --views-dir.",
      );
    });
    if (out) writeFiles(new Map([[absolutePath(out), page]]));
    else process.stdout.write(page);
    return EXIT.clean;
  },
};

/** Compares the files rather than their paths, so that it recognises a link or another spelling. */
function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path, { bigint: true }));
    return one?.dev === other?.dev && one?.ino === other?.ino;
  } catch {
    return false;
  }
}
