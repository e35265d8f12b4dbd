// What is released must keep working. A line that goes from the snapshot, or narrows, is a break.
// After adding to the API, run `npm test -- --update`.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support/folder.js";

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.default);
const INTERNAL_MEMBER = /^ +\/\*\* @internal[\s\S]*?\*\/\n.*\n/gm;

/** A declaration file's own declarations by name, and where each name that it imports or passes on comes from. */
function read(file) {
  const text = readFileSync(file, "utf8")
    .replace(INTERNAL_MEMBER, "")
    .replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "");
  const [declarations, origins, exported, stars] = [new Map(), new Map(), [], []];
  const pathOf = (specifier) => resolve(dirname(file), specifier.replace(/\.js$/, ".d.ts"));
  for (const statement of text.split(/\n(?=[a-z])/)) {
    const [, kind, list, from] = /^(import|export) (?:type )?(\*|\{[^}]*\}) from "([.#].*)"/.exec(statement) ?? [];
    if (list === "*") stars.push(pathOf(from));
    for (const [, name, alias = name] of list?.matchAll(/(?:type )?([\w$]+)(?: as (\w+))?/g) ?? []) {
      origins.set(alias, [pathOf(from), name]);
      if (kind === "export") exported.push(alias);
    }
    const [, name] =
      /^(?:export )?(?:declare )?(?:abstract )?(?:function|class|const|interface|type|module) ([\w$]+|".*?")/.exec(
        statement,
      ) ?? [];
    if (list || !name) continue;
    declarations.set(name, [...(declarations.get(name) ?? []), statement.replace(/^(export )?(declare )?/, "").trim()]);
    if (statement.startsWith("export")) exported.push(name);
  }
  return { declarations, origins, exported: [...exported, ...stars.flatMap((star) => read(star).exported)], stars };
}

/** Adds a name's declaration, and those of the types that it mentions. */
function collect(file, name, found) {
  const { declarations, origins, stars } = read(file);
  if (origins.has(name)) return collect(...origins.get(name), found);
  if (!declarations.has(name)) return stars.forEach((star) => void collect(star, name, found));
  const augmentations = [...declarations.keys()].filter((key) => key.startsWith('"'));
  for (const text of [name, ...augmentations].flatMap((key) => declarations.get(key))) {
    if (found.has(text)) continue;
    found.add(text);
    for (const word of new Set(text.match(/\b[A-Z]\w+/g))) collect(file, word, found);
  }
}

it("has the public API of the snapshot", async () => {
  const found = new Set();
  const lines = [];
  for (const [entry, { types, default: code }] of entries) {
    const file = join(ROOT, types);
    const names = [...new Set(read(file).exported)].sort();
    const values = Object.keys(await import(join(ROOT, code)));
    expect(names, entry).toEqual(expect.arrayContaining(values));
    lines.push(join("lectern", entry), ...names.map((name) => `  ${values.includes(name) ? "" : "type "}${name}`), "");
    // Generated code alone calls the rest of the runtime, and the fixture of a built module guards that.
    for (const name of names)
      if (entry !== "./runtime" || /^(render|LayoutPresenter|PropsOf|RenderOptions|Template|ViewProps)/.test(name))
        collect(file, name, found);
  }
  await expect([...lines, ...[...found].sort(), ""].join("\n")).toMatchFileSnapshot("api.snapshot.txt");
});
