// Newer versions of Node than the one that runs the tests.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { output, run } from "./command.js";
import { ROOT } from "./folder.js";

const { LECTERN_TEST_NODE } = process.env;
const announced = new Set();

/** The two newest LTS lines, whose module hooks differ, or else the Node that the environment names. */
export const NODES = LECTERN_TEST_NODE ? [LECTERN_TEST_NODE] : ["24", "26"];

/** Returns the folder of the program `node`, which it installs from conda-forge if it must. Otherwise it skips the test. */
export function folderOfNode(version, { skip }) {
  if (LECTERN_TEST_NODE) {
    const folder = dirname(resolve(LECTERN_TEST_NODE));
    if (existsSync(join(folder, "node"))) return folder;
    throw new Error(`LECTERN_TEST_NODE must be the path of a program named node, not ${LECTERN_TEST_NODE}.`);
  }
  if (process.versions.node.startsWith(`${version}.`)) return dirname(process.execPath);
  const prefix = join(ROOT, "node_modules/.cache/lectern", `node-${version}`);
  if (!existsSync(join(prefix, "bin/node"))) {
    if (run(ROOT, "micromamba", ["--version"]).status !== 0) {
      const note = `Node ${version} is not tested. Install micromamba, or set LECTERN_TEST_NODE to the path of its node.`;
      // Vitest's default reporter does not print the reason for a skip.
      if (!announced.has(version)) process.stderr.write(`${note}\n`);
      announced.add(version);
      skip(note);
    }
    output(run(ROOT, "micromamba", ["create", "-y", "-p", prefix, "-c", "conda-forge", `nodejs=${version}`]));
  }
  return join(prefix, "bin");
}
