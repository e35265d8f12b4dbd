// Runs the examples of the manual. Each page gets a project of its own.
// - A fence with a file's name, as in ```ts views/show.presenter.ts, is written to that file.
// - Any other `ts` fence is a program. It is type-checked and, unless it is marked `check`, run.
// - An `output` fence is what the program before it must print.
// - A `sh run` fence holds `npx lectern` commands, which run before the programs.
// The tutorial changes its files from step to step, so test/e2e/tutorial.test.ts follows it instead.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";
import { examplesOf } from "../support/manual.js";

const PACKAGES = readdirSync(join(ROOT, "node_modules")).filter((name) => !name.startsWith("."));
const COMPILER_OPTIONS = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  noEmit: true,
  skipLibCheck: true,
};

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md") && page !== "docs/tutorial.md")
  .map(examplesOf)
  .filter(({ files }) => Object.keys(files).some((name) => name.endsWith(".ts")));

it.each(pages)("$page", ({ files, programs, commands }) => {
  const folder = makeProject(
    { "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }), ...files },
    PACKAGES,
  );
  const node = (...parameters) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, parameters, {
      cwd: folder,
      encoding: "utf8",
      timeout: 100_000,
    });
    expect(status, `${parameters.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  const { bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const command of commands) node(join(ROOT, bin.lectern), ...command.replace(/ *#.*/, "").split(" ").slice(2));
  node(join(ROOT, "node_modules/typescript/bin/tsc"));
  for (const { file, output } of programs.filter(({ runs }) => runs)) {
    const printed = node("--import", "tsx", file);
    if (output !== undefined) expect(printed.trimEnd(), file).toBe(output.trimEnd());
  }
});
