// Packages editor/ as a VS Code extension. The first argument is the file or the folder to write it to.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { installMissing } from "../install.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
installMissing(join(root, "scripts/vsix"));
const { createVSIX } = await import("@vscode/vsce");

// vsce takes the licence from the extension's own folder, so it works on a copy that has one.
const copy = mkdtempSync(join(tmpdir(), "lectern-vsix-"));
try {
  cpSync(join(root, "editor"), copy, { recursive: true });
  cpSync(join(root, "LICENSE"), join(copy, "LICENSE"));
  const packagePath = resolve(process.argv[2] ?? root);
  await createVSIX({ cwd: copy, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(copy, { recursive: true, force: true });
}
