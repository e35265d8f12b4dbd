import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { ROOT } from "./folder.js";

export const BIN = join(ROOT, "bin/lectern.js");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** The environment of a user's shell: nothing in it says that a test is running. */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|npm_(package|lifecycle)|NODE_TEST|GITHUB_|TEST$)/.test(name),
  ),
);

export function run(cwd, program, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: ENV,
    encoding: "utf8",
    timeout: 500_000,
    ...options,
  });
  return { status, stdout, stderr };
}

export const node = (cwd, ...args) => run(cwd, process.execPath, args);
export const lectern = (cwd, ...args) => node(cwd, BIN, ...args);

/** What a program printed, which must have succeeded. */
export function output({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Starts the command, and stops it after the test. `printed()` is its standard output so far. */
export function startLectern(cwd, ...args) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: ENV, stdio: ["ignore", "pipe", "ignore"] });
  let text = "";
  child.stdout.on("data", (chunk) => (text += chunk));
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  return { printed: () => text };
}

export function tsconfig(options = {}) {
  return JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", target: "es2023", types: [], ...options },
  });
}

/** The file of a presenter with these members. */
export function presenter(members, props = "object") {
  return `import { Presenter } from "lectern";\nexport default class Page extends Presenter<${props}> {\n  ${members}\n}\n`;
}
