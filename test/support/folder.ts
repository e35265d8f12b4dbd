import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A file whose content is `null` is removed. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (content === null) rmSync(join(folder, name));
    else writeFileSync(join(folder, name), content);
  }
}

/** A project outside the checkout that has the built package as `lectern`. It is removed after the test. */
export function makeProject(files = {}, packages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "lectern-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
  for (const name of ["lectern", ...packages]) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(name === "lectern" ? ROOT : join(ROOT, "node_modules", name), link, "junction");
  }
  return folder;
}
