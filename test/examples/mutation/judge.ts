// Decides what becomes of a mutant of the blog. `folder` is a copy of it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { checkFolder, isError } from "../../../src/node/build/check.js";
import { isTemplatePath, readFolder } from "../../../src/node/folder.js";
import { dictionariesOf } from "../../../src/node/proof/dictionaries.js";
import { findProjects } from "../../../src/node/types/projects.js";
import { openTypes } from "../../../src/node/types/reader.js";
import { start } from "../../../src/node/types/typescript.js";
import { node } from "../../support/command.js";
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

  const api = start();
  const [{ settings }] = findProjects(api, [join(folder, "app.ts")]);
  const changed = new Set();
  let snapshot;

  /** As `tsc`, for these files or for all, without reading the unchanged ones again. */
  function hasTypeErrors(files) {
    if (changed.size > 0) {
      const old = snapshot;
      snapshot = api.createSnapshot({ createPrograms: [settings], fileNotifications: { changed: [...changed] } });
      old?.dispose();
      changed.clear();
    }
    const [program] = snapshot.operation.createdPrograms;
    if (program.getSyntacticDiagnostics(files ?? settings.rootFiles).length > 0)
      throw new Error("A mutant is malformed.");
    return program.getSemanticDiagnostics(files ?? settings.rootFiles).length > 0;
  }

  let original;
  return {
    check,
    pages: () => (original ??= pages()),
    close() {
      types.close();
      api.close();
    },

    /** `error` or `warning` if the check or TypeScript caught it, or else `fails`, `changes` or `harmless`. */
    async verdict({ file, source }) {
      const { stdout } = this.pages();
      const path = join(folder, file);
      const before = readFileSync(path, "utf8");
      const isCode = !isTemplatePath(file);
      const write = (text) => {
        writeFileSync(path, text);
        if (isCode) changed.add(path);
        if (file.includes("presenter")) types.update([path]);
      };
      write(source);
      try {
        if (isCode && hasTypeErrors([path])) return "error";
        const diagnostics = await check();
        if (diagnostics.some(isError) || (isCode && hasTypeErrors())) return "error";
        if (diagnostics.length > 0) return "warning";
        const mutated = pages();
        return mutated.status !== 0 ? "fails" : mutated.stdout === stdout ? "harmless" : "changes";
      } finally {
        write(before);
      }
    },
  };
}
