// Projects as people lay them out. In each, `lectern check` passes and the view `show` prints "ok".
import { tsconfig } from "./command.js";

const page = (head, value) => ({
  "views/show.lectern": "<<word>>",
  "views/show.presenter.ts": `${head}\nexport default class { word() { return String(${value}); } }`,
});
const WORD = 'export const word: string = "ok";';
const bundler = (options, rest) =>
  JSON.stringify({ compilerOptions: { module: "preserve", noEmit: true, types: [], ...options }, ...rest });
const COMMONJS = { "package.json": "{}", "tsconfig.json": tsconfig({ types: ["node"], resolveJsonModule: true }) };

export const PROJECTS = {
  "paths in a referenced tsconfig, also in a file that it does not include": {
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    "tsconfig.node.json": bundler({}, { include: ["vite.config.ts"] }),
    "tsconfig.app.json": bundler({ paths: { "@/*": ["./lib/*"] } }, { include: ["views"] }),
    "lib/outer.ts": 'export { word } from "@/word";',
    "lib/word.ts": WORD,
    ...page('import { word } from "@/outer";', "word"),
  },
  "legacy decorators in a referenced tsconfig": {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": bundler({ experimentalDecorators: true }, { include: ["views"] }),
    ...page('let word = ""; class A { @((_: object, key: string) => { word = key; }) ok() {} }', "word"),
  },
  "paths in a jsconfig": {
    "jsconfig.json": bundler({ paths: { "~/*": ["./lib/*"] } }),
    "lib/word.js": 'export const word = "ok";',
    "views/show.lectern": "<<word>>",
    "views/show.presenter.js": 'import { word } from "~/word";\nexport default class { word() { return word; } }',
  },
  "imports that name the JavaScript of TypeScript sources": {
    "package.json": '{ "type": "module", "imports": { "#lib/*": "./lib/*.js" } }',
    "lib/word.ts": WORD,
    ...page('import { word } from "#lib/word";', "word"),
  },
  "imports that name the outDir": {
    "package.json": '{ "type": "module", "imports": { "#lib/*": "./dist/lib/*.js" } }',
    "tsconfig.json": tsconfig({ rootDir: ".", outDir: "dist" }),
    "lib/word.ts": WORD,
    ...page('import { word } from "#lib/word";', "word"),
  },
  "its own exports, under a custom condition": {
    "package.json": '{ "name": "app", "type": "module", "exports": { "source": "./word.ts", "default": "./gone.js" } }',
    "tsconfig.json": tsconfig({ customConditions: ["source"] }),
    "word.ts": WORD,
    ...page('import { word } from "app";', "word"),
  },
  rootDirs: {
    "tsconfig.json": tsconfig({ rootDirs: ["views", "generated"] }),
    "generated/word.ts": WORD,
    ...page('import { word } from "./word.js";', "word"),
  },
  "a file of a package with no extension, and TSX": {
    "node_modules/kit/package.json": '{ "type": "module" }',
    "node_modules/kit/o.js": 'export const o = "o";',
    "k.tsx": 'export const k: string = "k";',
    ...page('import { o } from "kit/o"; import { k } from "../k.js";', "o + k"),
  },
  "CommonJS packages and JSON beside an import that needs resolving": {
    "node_modules/kit/package.json": "{}",
    "node_modules/kit/index.js": 'exports.o = require("./o.js");',
    "node_modules/kit/o.js": 'module.exports = "o";',
    "k.json": '"k"',
    "k.ts": 'export { default as k } from "./k.json" with { type: "json" };',
    ...page('import { o } from "kit"; import { k } from "../k.js";', "o + k"),
  },
  "JSON, with and without its attribute": {
    "data.json": '{ "o": "o", "k": "k", "not a name": 1, "default": 2 }',
    "same.ts": 'export { default as same } from "./data.json" with { type: "json" };',
    ...page(
      'import data, { k } from "../data.json"; import { same } from "../same.js";',
      "same === (data as unknown) && data.o + k",
    ),
  },
  "__dirname, __filename and require in a CommonJS package": {
    ...COMMONJS,
    "views/o.txt": "o",
    "k.json": '"k"',
    ...page(
      'import { readFileSync } from "node:fs"; import { dirname } from "node:path";',
      'dirname(__filename) === __dirname && readFileSync(__dirname + "/o.txt") + require("../k.json")',
    ),
  },
  "a file that declares __dirname itself": {
    "package.json": "{}",
    ...page('const __dirname = "o"; const require = (word: string) => word;', '__dirname + require("k")'),
  },
  "require and export = between TypeScript files": {
    ...COMMONJS,
    "o.ts": 'export const o: string = "o";',
    "k.cts": 'import path = require("node:path"); const k: string = path.basename("/k"); export = k;',
    ...page('import k = require("../k.cjs"); const { o } = require("../o");', "o + k"),
  },
  "exports of a CommonJS package that Node cannot see": {
    ...COMMONJS,
    "node_modules/kit/package.json": '{ "name": "kit" }',
    "node_modules/kit/index.js":
      'for (const key of ["o", "k", "default"]) exports[key] = key; exports.__esModule = true;',
    "node_modules/kit/index.d.ts":
      "export const o: string, k: string; declare const main: string; export default main;",
    ...page('import main, { o } from "kit"; import * as kit from "kit";', 'main === "default" && o + kit.k'),
  },
};

export const SHOW = `
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
console.log(createViews(await loadTemplates("views")).render("show"));`;

/** A program that edits its own project under `watch`, and what it must print. */
export const WATCHED = {
  files: {
    "state.js": "globalThis.loads = (globalThis.loads ?? 0) + 1;",
    "lib/outer.ts": 'import "../state.js"; export { word } from "./word.js";',
    "lib/word.ts": 'export const word: string = "one";',
    "views/a/show.lectern": "<<word>>",
    "views/a/show.presenter.ts": `import { word } from "../../lib/outer.js"; export default class { word() { return word; } }`,
    "watch.mjs": `
      import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync as write } from "node:fs";
      import { createViews } from "lectern";
      import { loadTemplates } from "lectern/node";
      import "./state.js";
      const templates = await loadTemplates("views", { watch: true });
      const now = () => { try { return createViews(templates).render("a/show") } catch (error) { return error.code } };
      async function until(expected, change) {
        change();
        for (let left = 1000; left > 0 && now() !== expected; left--) await new Promise((done) => setTimeout(done, 20));
        if (now() !== expected) throw new Error("Expected " + expected + ", not " + now());
      }
      const swap = (folder, file, text) => () => {
        cpSync(folder, "next", { recursive: true });
        write("next/" + file, text);
        renameSync(folder, "old");
        renameSync("next", folder);
        rmSync("old", { recursive: true });
      };
      await until("two", () => write("lib/word.ts", 'export const word = "two";'));
      await until("unloadable-presenter", () => write("lib/word.ts", "export const"));
      await until("three", () => write("lib/word.ts", 'export const word = "three";'));
      await until("unloadable-presenter", () => write("lib/word.ts", 'import data from "../new/data.json"; export const { word } = data;'));
      await until("four", () => { mkdirSync("new"); write("new/data.json", '{ "word": "four" }'); });
      await until("five", () => write("new/data.json", '{ "word": "five" }'));
      await until("(five)", swap("views", "a/show.lectern", "(<<word>>)"));
      await until("[five]", () => write("views/a/show.lectern", "[<<word>>]"));
      await until("five!", swap("views/a", "show.lectern", "<<word>>!"));
      await until("five?", () => write("views/a/show.lectern", "<<word>>?"));
      await until("unreadable", () => renameSync("views", "away"));
      await until("five?", () => renameSync("away", "views"));
      await until("six?", swap("lib", "word.ts", 'export const word = "six";'));
      await templates.close();
      console.log("The shared module was loaded", loads, "time.");`,
  },
  printed: "The shared module was loaded 1 time.\n",
};
