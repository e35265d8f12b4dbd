import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Builds a module that Node cannot load as it is, and imports it. Packages stay outside, and resolve from `outfile`. */
export async function importBundle(entry, outfile, options) {
  await build({
    entryPoints: [fileURLToPath(entry)],
    outfile: fileURLToPath(outfile),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    ...options,
  });
  return import(outfile);
}
