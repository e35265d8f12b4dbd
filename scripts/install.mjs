import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Installs a folder's packages from its lock file, unless each is there in its locked version. It prints to stderr alone. */
export function installMissing(folder) {
  const read = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
  const { packages } = read("package-lock.json");
  const isInstalled = (name) => {
    const path = `node_modules/${name}`;
    const manifest = `${path}/package.json`;
    return existsSync(join(folder, manifest)) && read(manifest).version === packages[path].version;
  };
  if (Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies }).every(isInstalled)) return;
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: folder,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
