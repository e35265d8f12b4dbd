// Decides what becomes of a mutant of the blog. `folder` is a copy of it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { checkFolder, isError } from "../../../src/node/build/check.js";
import { isTemplatePath, readFolder } from "../../../src/node/folder.js";
import { dictionariesOf } from "../../../src/node/proof/dictionaries.js";
import { openTypes } from "../../../src/node/types/reader.js";
import { node, TSC } from "../../support/command.js";
import { ROOT } from "../../support/folder.js";

const PAGES = fileURLToPath(new URL("pages.mjs", import.meta.url));

export function openJudge(folder) {
  const types = openTypes([]);
  const pages = () => node(ROOT, "--import", "tsx", PAGES, folder);

  /** As `lectern check views --strict --unused --translations translations.ts`, with TypeScript kept running. */
  async function check() {
    const file = join(folder, "translations.ts");
    const { code } = transformSync(readFileSync(file, "utf8"), { loader: "ts" });
    const { translations } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const views = readFolder(join(folder, "views"));
    types.add([...views.presenters.values()]);
    const options = { strict: true, unused: true, dictionaries: dictionariesOf(translations, file) };
    return checkFolder(views, types, options, () => {}).diagnostics;
  }

  let original;
  return {
    check,
    pages: () => (original ??= pages()),
    close: () => types.close(),

    /**
     * `check`, `tsc` or `warning` for what caught it. Otherwise it `survives` or, if `renders` is set, it `fails`,
     * `changes` a page or is `harmless`.
     */
    async verdict({ file, source }, renders) {
      const { stdout } = this.pages();
      const path = join(folder, file);
      const before = readFileSync(path, "utf8");
      const write = (text) => {
        writeFileSync(path, text);
        if (file.includes("presenter")) types.update([path]);
      };
      write(source);
      try {
        const diagnostics = await check();
        if (diagnostics.some(isError)) return "check";
        if (!isTemplatePath(file) && node(folder, TSC).status !== 0) return "tsc";
        if (diagnostics.length > 0) return "warning";
        if (!renders) return "survives";
        const mutated = pages();
        return mutated.status !== 0 ? "fails" : mutated.stdout === stdout ? "harmless" : "changes";
      } finally {
        write(before);
      }
    },
  };
}
