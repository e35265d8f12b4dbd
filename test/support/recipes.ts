// Runs the files and commands of docs/deploying.md against the packed package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, expect, onTestFinished } from "vitest";
import manifest from "../../package.json";
import { ENV, eventually, output, run } from "./command.js";
import { ROOT, writeFiles } from "./folder.js";
import { examplesOf } from "./manual.js";
import { packed } from "./packed.js";

const PAGE = "docs/deploying.md";
export const FILES = examplesOf(PAGE).files;
export const BUILD = recipe("npx lectern build views --out views.generated.js");

/** Returns a command, which must be on the page. */
export function recipe(command) {
  expect(readFileSync(join(ROOT, PAGE), "utf8").split(/ *(?:#.*)?\n/)).toContain(command);
  return command;
}

/** The page's `node-main.ts`, for an app in the file `from`. */
export const nodeMain = (from) => ({ "node-main.ts": FILES["node-dev.ts"].replace("./dev.ts", from) });

/**
 * Installs the package and `packages` before the tests of a file. A name with no version has the one that this project
 * uses. Returns a function that makes a project with the page's files, more `files`, and `programs` first on the PATH.
 * Its member `bare` leaves out the page's files.
 */
export function recipes(...packages) {
  const { scratch, tarball, install } = packed();
  let root;
  beforeAll(() => {
    const versioned = ["hono", "@hono/node-server", ...packages].map((name) =>
      name in manifest.devDependencies ? `${name}@${manifest.devDependencies[name]}` : name,
    );
    root = install("recipes", "module", tarball, ...versioned, "--ignore-scripts");
  });
  function project(files, programs = dirname(process.execPath)) {
    const folder = mkdtempSync(join(root, "project-"));
    writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
    if (!existsSync(join(folder, "node_modules")))
      symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    const PATH = [programs, ...binariesIn(root), ENV.PATH].join(delimiter);
    // Nothing may be downloaded or reported while a recipe runs.
    const offline = { npm_config_yes: "false", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    return shellIn(folder, { ...ENV, ...offline, PATH, NO_COLOR: "1", DENO_DIR: join(scratch, "deno") });
  }
  return Object.assign((files, programs) => project({ ...FILES, ...files }, programs), { bare: project });
}

/** Bun, Deno and workerd come in a package for each platform. Their install scripts would only link these. */
function binariesIn(root) {
  const installed = readdirSync(join(root, "node_modules"));
  return ["@oven", "@deno", "@cloudflare"]
    .filter((scope) => installed.includes(scope))
    .map((scope) => join(root, "node_modules", scope))
    .flatMap((scope) => readdirSync(scope).flatMap((name) => [join(scope, name), join(scope, name, "bin")]));
}

export function shellIn(folder, env) {
  /** Each command leads a process group of its own, which is ended after the test. */
  function start(command, more = {}, cwd = folder) {
    const child = spawn("sh", ["-c", command], { cwd, env: { ...env, ...more }, detached: true });
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (printed[name] += chunk));
    onTestFinished(async () => {
      if (processesOf(child.pid).length > 0) process.kill(-child.pid, "SIGKILL");
      await eventually(() => expect(processesOf(child.pid)).toEqual([]));
    });
    return { child, printed };
  }

  return {
    folder,
    start,
    write: (files) => writeFiles(folder, files),
    /** Runs a command to its end. No process that it has started may outlive it. */
    async run(command) {
      const { child, printed } = start(command);
      const [status] = await once(child, "close");
      await eventually(() => expect(processesOf(child.pid)).toEqual([]));
      return { status, ...printed };
    },
    /** Starts a server on a free port, which it gets as `$PORT`. */
    async serve(command, cwd = folder) {
      const PORT = await freePort();
      const { printed } = start(command, { PORT }, cwd);
      const url = `http://127.0.0.1:${PORT}/`;
      const page = () => fetch(url).then((response) => response.text(), String);
      const shows = (text) => eventually(async () => expect(await page(), printed.stderr).toContain(text));
      return { url, shows };
    },
  };
}

function processesOf(group) {
  const rows = output(run(ROOT, "ps", ["-A", "-o", "pgid=", "-o", "stat=", "-o", "comm="])).split("\n");
  return rows.map((row) => row.trim().split(/ +/)).filter(([id, state]) => id === `${group}` && !state.startsWith("Z"));
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `${port}`;
}

/** A folder with only these files of a project, and no `node_modules` in it or above it. */
export function imageOf(project, inner) {
  const folder = mkdtempSync(join(tmpdir(), "lectern-image-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const name of ["package.json", inner])
    cpSync(join(project.folder, name), join(folder, name), { recursive: true });
  return folder;
}
