// What is released must keep working. A line that goes from the snapshot, or narrows, is a break.
// After adding to the API, run `npm test -- --update`.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "@babel/parser";
import { expect, it } from "vitest";
import { ROOT } from "./support/folder.js";

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.default);
const SYNTAX = { sourceType: "module", attachComment: false, plugins: [["typescript", { dts: true }]] };
const files = new Map();

function* walk(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === "object") yield* walk(child);
}

/** Returns a declaration's text, without TSDoc and internal members, and the names of the types that it mentions. */
function describe(declaration, source, comments) {
  const nodes = [...walk(declaration)];
  const hidden = comments
    .filter(({ start, end, value }) => value.startsWith("*") && start > declaration.start && end < declaration.end)
    .map(({ start, end, value }) => ({
      start: source.lastIndexOf("\n", start),
      end: value.includes("@internal") ? nodes.find((node) => node.start >= end).end : end,
    }));
  const shown = (offset) => !hidden.some(({ start, end }) => start <= offset && offset < end);
  const characters = source.slice(declaration.start, declaration.end).split("");
  const text = characters.filter((_, index) => shown(declaration.start + index)).join("");
  const names = nodes.filter(({ type, start }) => type === "Identifier" && shown(start)).map(({ name }) => name);
  return { text: text.replace(/^declare /, ""), mentions: names.filter((name) => /^[A-Z]/.test(name)) };
}

/** Returns a file's own declarations by name, and the origin of each name that it imports or re-exports. */
function read(file) {
  if (files.has(file)) return files.get(file);
  const source = readFileSync(file, "utf8");
  const { program, comments } = parse(source, SYNTAX);
  const [declarations, origins, exported, stars, augmentations] = [new Map(), new Map(), [], [], []];
  for (const statement of program.body) {
    const from = statement.source?.value;
    const path = from?.startsWith(".") && resolve(dirname(file), from.replace(/\.js$/, ".d.ts"));
    if (statement.type === "ExportAllDeclaration") stars.push(path);
    for (const specifier of statement.specifiers ?? []) {
      const alias = (specifier.exported ?? specifier.local).name;
      if (path) origins.set(alias, [path, (specifier.imported ?? specifier.local).name]);
      if (specifier.exported) exported.push(alias);
    }
    const declaration = statement.declaration ?? statement;
    for (const { id } of declaration.declarations ?? [declaration]) {
      if (!id) continue;
      const described = describe(declaration, source, comments);
      const name = statement.type === "ExportDefaultDeclaration" ? "default" : id.name;
      if (id.type === "StringLiteral") augmentations.push(described);
      else declarations.set(name, [...(declarations.get(name) ?? []), described]);
      if (statement.declaration) exported.push(name);
    }
  }
  exported.push(...stars.flatMap((star) => read(star).exported));
  files.set(file, { declarations, origins, exported, stars, augmentations });
  return files.get(file);
}

/** Adds a name's declaration, and those of the types that it mentions. */
function collect(file, name, found) {
  const { declarations, origins, stars, augmentations } = read(file);
  if (origins.has(name)) return collect(...origins.get(name), found);
  if (!declarations.has(name)) return stars.forEach((star) => void collect(star, name, found));
  for (const { text, mentions } of [...declarations.get(name), ...augmentations]) {
    if (found.has(text)) continue;
    found.add(text);
    for (const mention of mentions) collect(file, mention, found);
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
      if (
        entry !== "./runtime" ||
        /^(render|LayoutPresenter|ListedProps|PropsOf|RenderOptions|Template|ViewProps)/.test(name)
      )
        collect(file, name, found);
  }
  await expect([...lines, ...[...found].sort(), ""].join("\n")).toMatchFileSnapshot("api.snapshot.txt");
});
