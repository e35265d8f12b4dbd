// The package as users get it: packed, then installed by npm outside the checkout.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import manifest from "../../package.json";
import { output, run } from "./command.js";
import { ROOT, writeFiles } from "./folder.js";

const npm = (cwd, ...args) => output(run(cwd, "npm", [...args, "--no-audit", "--no-fund", "--prefer-offline"]));

/** Packs before the tests of a file, and cleans up after them. `clone` is a git repository with the checkout's files. */
export function packed() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "lectern-package-")));
  const clone = join(scratch, "clone");

  // Packing builds, so it is done in a copy: other tests are using the checkout's dist.
  beforeAll(() => {
    const files = output(run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split(
      "\0",
    );
    for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
    const git = (...args) =>
      output(run(clone, "git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args]));
    git("init");
    git("add", ".");
    git("commit", "--no-verify", "--no-gpg-sign", "-m", "Copy the checkout");
    symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"), "junction");
    npm(clone, "pack", "--pack-destination", scratch);
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  function install(name, type, ...packages) {
    const folder = join(scratch, name);
    writeFiles(folder, { "package.json": JSON.stringify({ name, type, private: true }) });
    npm(folder, "install", ...packages);
    return folder;
  }

  return { scratch, clone, tarball: join(scratch, `lectern-${manifest.version}.tgz`), install };
}
