// Runs the examples of the manual. Each page gets a project of its own.
// - A fence with a file's name, as in ```ts views/show.presenter.ts, is written to that file.
// - Any other `ts` fence is a program. It is type-checked and, unless it is marked `check`, run.
// - An `output` fence is what the program before it must print.
// - A `sh run` fence holds `npx lectern` commands, which run before the programs.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";

const PACKAGES = readdirSync(join(ROOT, "node_modules")).filter((name) => !name.startsWith("."));
const COMPILER_OPTIONS = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  noEmit: true,
  skipLibCheck: true,
};

function examplesOf(page) {
  const fences = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm);
  const files = {};
  const programs = [];
  const commands = [];
  for (const [, language, mark, code] of fences) {
    if (language === "output") programs.at(-1).output = code;
    else if (language === "sh" && mark === "run") commands.push(...code.trim().split("\n"));
    else if (mark && mark !== "check") {
      if (mark in files) throw new Error(`${page} gives ${mark} twice.`);
      files[mark] = code;
    } else if (language === "ts") {
      const file = `example-${programs.length + 1}.ts`;
      files[file] = code;
      programs.push({ file, runs: mark !== "check" });
    }
  }
  return { page, files, programs, commands };
}

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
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
