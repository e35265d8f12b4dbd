// These install the benchmark's peers. They look at what it proves, and at none of its timings.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

it.each([
  ["pages", "All engines give the same document"],
  ["components", "static exposes"],
  ["modes", "cache hit"],
  ["stream", "--max-old-space-size=64"],
])("the section %s passes its own checks", (section, text) => {
  const options = { cwd: ROOT, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["bench/run.mjs", section, "--rounds", "1"], options);
  expect(status, stderr).toBe(0);
  expect(stdout).toContain(text);
});
