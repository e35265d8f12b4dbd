import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";

/**
 * Returns a hash of the code behind a folder's views, for cache keys. A presenter's own source does not show a change
 * to a constant or a function beside it. Paths are left out, so the hash is the same on every machine.
 */
export function editionOf(files: Iterable<string>): string {
  const hashes = [...new Set(files)].filter((file) => existsSync(file)).map((file) => hashOf(readFileSync(file)));
  return hashOf(hashes.sort().join());
}

function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}
