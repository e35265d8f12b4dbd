import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./folder.js";

/** The code blocks of a page, in order. A mark is what follows the language. */
export function fencesOf(page) {
  const fences = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm);
  return [...fences].map(([, language, mark, code]) => ({ language, mark, code }));
}

/** The examples of a page of the manual. test/docs/examples.test.ts describes their marks. */
export function examplesOf(page) {
  const files = {};
  const programs = [];
  const commands = [];
  for (const { language, mark, code } of fencesOf(page)) {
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
