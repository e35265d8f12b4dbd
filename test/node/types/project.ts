// A scratch project that has Lectern installed.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

const made = [];
afterAll(() => {
  for (const root of made) rmSync(root, { recursive: true, force: true });
});

export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "lectern-types-")));
  made.push(root);
  const path = (name) => join(root, name);
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), typeof text === "string" ? text : JSON.stringify(text));
    }
  };
  write({ "package.json": { type: "module" }, ...files });
  mkdirSync(path("node_modules"), { recursive: true });
  symlinkSync(repository, path("node_modules/lectern"), "junction");
  return { root, path, write };
}
