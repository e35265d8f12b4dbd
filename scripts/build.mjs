// Builds dist. TypeScript writes a file for each module into dist/modules, which bundlers take. For Node,
// which takes longer to find and read a small file than to run it, esbuild joins them.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));

rmSync(new URL("../dist", import.meta.url), { recursive: true, force: true });
execFileSync(process.execPath, [tsc], { cwd: root, stdio: ["ignore", process.stderr, process.stderr] });

/** The files that Node takes for the package's own imports. */
const alias = {
  "#escape": "./dist/modules/runtime/escape/server.js",
  "#bytes": "./dist/modules/runtime/bytes/server.js",
};

// A project with `moduleResolution: "node10"` cannot follow those imports, so the declarations name the files.
for (const name of readdirSync(`${root}dist/modules`, { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = `dist/modules/${name.replaceAll("\\", "/")}`;
  let text = readFileSync(root + file, "utf8");
  for (const [specifier, target] of Object.entries(alias)) {
    text = text.replaceAll(`from "${specifier}"`, `from "./${posix.relative(posix.dirname(file), target)}"`);
  }
  writeFileSync(root + file, text);
}

const entries = readdirSync(new URL("../dist/modules", import.meta.url))
  .filter((name) => name.endsWith(".js") && name !== "version.js")
  .map((name) => name.slice(0, -3));

/** Makes every entry point reach all of the core, so that the core is one chunk and not one for each set of users. */
const wholeCore = {
  name: "whole-core",
  setup(builder) {
    builder.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice("entry:".length), namespace: "entry" }));
    builder.onLoad({ filter: /./, namespace: "entry" }, ({ path }) => {
      const hasDefault = /^export\b.*\bdefault\b/m.test(readFileSync(`${root}dist/modules/${path}.js`, "utf8"));
      const lines = [`import "./index.js";`, `import "./runtime.js";`, `export * from "./${path}.js";`];
      if (hasDefault) lines.push(`export { default } from "./${path}.js";`);
      return { contents: lines.join("\n"), resolveDir: `${root}dist/modules` };
    });
  },
};

await build({
  absWorkingDir: root,
  entryPoints: [...entries, "cli/main"].map((name) => ({ in: `entry:${name}`, out: name.replace("/main", "") })),
  outdir: "dist",
  chunkNames: "shared/[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  charset: "utf8",
  packages: "external",
  external: ["#packages"],
  alias,
  ignoreAnnotations: true,
  plugins: [wholeCore],
});

// The gallery of `lectern preview`. Its script is not a module, because a page that is opened as a file cannot load one.
await build({
  absWorkingDir: root,
  entryPoints: [
    { in: "gallery/client/main.ts", out: "gallery" },
    { in: "gallery/styles/main.css", out: "gallery" },
  ],
  outdir: "dist/gallery",
  bundle: true,
  format: "iife",
});
cpSync(`${root}gallery/views`, `${root}dist/gallery/views`, {
  recursive: true,
  filter: (path) => !path.endsWith(".ts"),
});
