// Every way to break a project in one place: each tag, prop, slot, view name, key and method.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import { analyse } from "../../../src/compiler/passes.js";
import { usesIn } from "../../../src/compiler/uses.js";
import { Report } from "../../../src/diagnostics/report.js";
import { parseTemplatePath } from "../../../src/node/folder.js";
import { scan } from "../../../src/scanner/scan.js";
import { DELIMITERS } from "../../../src/scanner/tokens.js";
import { UNKNOWN_SHAPE } from "../../../src/shapes/shape.js";

const misspelt = ({ end }) => ({ start: end, end, text: "x" });
const replaced = ({ start, end }, text = "") => ({ start, end, text });

/** Returns `{ kind, file, line, source }` for each mutant, in a fixed order. */
export function mutantsOf(folder) {
  const files = readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => !name.startsWith("node_modules"));
  return files.sort().flatMap((file) => {
    const view = file.startsWith("views/") && parseTemplatePath(file);
    if (!view && !file.endsWith(".ts")) return [];
    const original = readFileSync(join(folder, file), "utf8");
    return [...(view ? ofTemplate(original, view) : ofCode(original, file))].map(([kind, ...edits]) => ({
      kind,
      file,
      line: original.slice(0, edits[0].start).split("\n").length,
      source: edits
        .toSorted((a, b) => b.start - a.start)
        .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), original),
    }));
  });
}

/** The end tag of each block, by the start of its opening tag. */
function endTags(source, syntax) {
  const ends = new Map();
  const open = [];
  for (const token of syntax === "fill" ? [] : scan(new Report(source, ""), DELIMITERS[syntax], 100, 10_000)) {
    if (token.type === "open" || token.opens) open.push(token);
    if (token.type === "close") ends.set(open.pop().start, token);
  }
  return ends;
}

function* ofTemplate(source, { syntax, format }) {
  const { nodes } = analyse(source, UNKNOWN_SHAPE, { syntax, format });
  const { calls, renders } = usesIn(nodes);
  const ends = endTags(source, syntax);
  const whole = (node) => ({ start: node.start, end: (ends.get(node.start) ?? node).end });
  const attributes = [...calls.map(({ call }) => call), ...renders.map(({ render }) => render)].flatMap(
    (one) => one.attributes,
  );
  const isShorthand = (call) =>
    attributes.some(({ end, name, start }) => end === call.end && end - start === name.length + 1);

  for (const { call, node, role } of calls.filter(({ call }) => !isShorthand(call))) {
    const steps = (path) => [...path.via, path.call];
    const twin =
      node.type === "block" && ends.has(node.start) && steps(ends.get(node.start))[steps(node).indexOf(call)];
    const both = twin ? [call, twin] : [call];
    const name = ({ start }) => misspelt({ end: start + call.name.length });
    yield ["tag: renamed", ...both.map(name)];
    const identifier = ({ end }) => misspelt({ end: end - (call.predicate ? 1 : 0) });
    if (call.identifier) yield [`${call.name === "t" ? "key" : "identifier"}: renamed`, ...both.map(identifier)];
    if (node.call === call && node.type !== "fill" && ends.has(node.start) === (role !== "printed"))
      yield ["tag: dropped", replaced(whole(node))];
  }
  for (const attribute of attributes) {
    const { start, end, name, bound } = attribute;
    const nameEnd = source.indexOf(name, start) + name.length;
    const rest = nameEnd === end && source[start] === ":" ? `=${name}` : "";
    yield ["prop in a tag: renamed", replaced({ start: nameEnd, end: nameEnd }, `x${rest}`)];
    yield ["prop in a tag: dropped", replaced(attribute)];
    yield [
      "prop in a tag: another type",
      replaced(attribute, bound && /count/i.test(name) ? `${name}=many` : `:${name}=3`),
    ];
  }
  for (const { render } of renders) {
    yield ["view name: renamed", misspelt(render.view)];
    if (syntax !== "fill") yield ["tag: dropped", replaced(whole(render))];
  }
  for (const slot of [...walk(nodes)].filter(({ type }) => type === "slot")) {
    yield ["slot: renamed", misspelt({ end: source.indexOf(slot.name, slot.start + 7) + slot.name.length })];
    yield ["slot: dropped", replaced(whole(slot))];
  }
}

function* walk(node, seen = new Set()) {
  if (typeof node !== "object" || node === null || seen.has(node)) return;
  seen.add(node);
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* walk(child, seen);
}

/** A member with the comma after it. */
function entry({ start, end }, source) {
  return replaced({ start, end: end + (/^\s*,/.exec(source.slice(end))?.[0].length ?? 0) });
}

function* ofEntries(kind, object, source) {
  for (const one of object?.properties?.filter(({ key }) => key) ?? []) {
    yield [`${kind}: renamed`, one.shorthand ? replaced(one, `${one.key.name}x: ${one.key.name}`) : misspelt(one.key)];
    yield [`${kind}: dropped`, entry(one, source)];
  }
}

function* ofCode(source, file) {
  const nodes = [...walk(parse(source, { sourceType: "module", plugins: ["typescript"] }).program)];
  const inString = ({ end }) => misspelt({ end: end - 1 });
  const props = nodes.flatMap((node) => {
    if (node.type === "TSTypeAliasDeclaration" && node.id.name === "Props") return node.typeAnnotation.members ?? [];
    const [type] = (node.superTypeParameters ?? node.superTypeArguments)?.params ?? [];
    return node.superClass?.name === "Presenter" ? (type?.members ?? []) : [];
  });
  for (const prop of props) {
    yield ["declared prop: renamed", misspelt(prop.key)];
    yield ["declared prop: dropped", replaced(prop)];
    yield ["declared prop: another type", replaced(prop, `${prop.key.name}${prop.optional ? "?" : ""}: { other: 1 };`)];
  }
  for (const node of nodes) {
    if (node.type === "ClassMethod" && node.kind !== "constructor" && file.includes("presenter")) {
      const kind = ["setup", "cacheKey"].includes(node.key.name) ? "hook" : "method";
      yield [`${kind}: renamed`, misspelt(node.key)];
      yield [`${kind}: dropped`, replaced(node)];
      if (kind === "method")
        yield ["method: another type", replaced(node, `${node.key.name}() { return { other: 1 }; }`)];
    }
    if (node.type === "ClassProperty" && node.static) {
      if (node.key.name === "presenters") yield* ofEntries("nested presenter", node.value, source);
      for (const name of node.value.elements ?? []) yield ["listed name: renamed", inString(name)];
      if (node.key.name === "layout" && node.value.type === "StringLiteral")
        yield ["view name: renamed", inString(node.value)];
    }
    if (
      node.type === "VariableDeclarator" &&
      file === "translations.ts" &&
      node.init.type === "ObjectExpression" &&
      node.id.name !== "translations"
    ) {
      for (const object of walk(node.init))
        if (object.type === "ObjectExpression") yield* ofEntries("key in a dictionary", object, source);
    }
    if (node.type !== "CallExpression") continue;
    const called = node.callee.property?.name;
    const [first, second] = node.arguments;
    if (called === "exposing") yield* ofEntries("entry of a model presenter", first, source);
    if (first?.type !== "StringLiteral") continue;
    if (called === "t") yield ["key: renamed", inString(first)];
    if (called === "contentFor") yield ["slot: renamed", inString(first)];
    if (called === "t") yield* ofEntries("value of a key", second, source);
    if (!["view", "render", "renderEach"].includes(called)) continue;
    yield ["view name: renamed", inString(first)];
    yield* ofEntries("prop in code", second, source);
  }
}
