import { notGenerated } from "../diagnostics/catalogue/build.js";
import { folderModule, GENERATED_MARK } from "../node/build/folder-module.js";
import { absolutePath, displayPath } from "../node/paths.js";
import { isForeign, writeFiles } from "../node/write.js";
import { type Command, misuse, UsageError } from "./command.js";
import { FOLDER_FLAGS, runOnFolder } from "./folder-run.js";

const FLAGS = {
  out: { value: "<file>", help: "The module to write: .ts, .mts, .js or .mjs. Required" },
  ...FOLDER_FLAGS,
} as const;

export const build: Command<typeof FLAGS> = {
  summary: "Checks the templates, then compiles them into one module for createViews",
  operands: ["<dir>"],
  flags: FLAGS,
  run([dir = ""], { out, ...values }) {
    const example = "Write --out views.generated.ts.";
    if (out === undefined) throw misuse("lectern build needs --out.", example);
    if (!/(?<!\.d)\.m?[jt]s$/.test(out)) throw misuse(`${out} is not a .ts, .mts, .js or .mjs module.`, example);
    return runOnFolder(dir, values, (templates, types) => {
      const files = folderModule(templates, types, absolutePath(out));
      const foreign = [...files.keys()].findLast((path) => !path.endsWith(".map") && isForeign(path, GENERATED_MARK));
      if (foreign) throw new UsageError(notGenerated(displayPath(foreign)));
      writeFiles(files);
      return `Wrote ${out}.`;
    });
  },
};
