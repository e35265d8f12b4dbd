// `--unused`. Anything that the project's code mentions by name counts as used, so that a warning is safe to act on.
import { basename } from "node:path";
import * as say from "../../diagnostics/catalogue/proof.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import { candidates } from "../../shapes/names.js";
import { sourceReader } from "../build/sources.js";
import { isInstalled } from "../paths.js";
import type { Mentions } from "../types/code.js";
import type { ClassFacts } from "../types/facts.js";
import { familyOf } from "../types/records.js";
import { classesOf } from "../types/shapes.js";
import { hasModifier, type Node, typescript, unwrapped } from "../types/typescript.js";
import { chainOf, type Dictionaries } from "./dictionaries.js";
import { type Examined, inCode, type Proof, wholeFile } from "./proof.js";
import { type KeyUse, keysIn } from "./translations.js";

function isMentioned(name: string, { words, prefixes }: Mentions): boolean {
  return words.has(name) || [...prefixes].some((prefix) => name.startsWith(prefix));
}

/** A partial is a view whose file name starts with `_`. Any other may be a page. */
export function warnOfUnusedPartials(templates: readonly Examined[], mentions: Mentions, { findings }: Proof): void {
  const rendered = new Set(
    templates.flatMap(({ view, analysis }) =>
      [...analysis.bindings.views.values()].filter((name) => name !== view.name),
    ),
  );
  for (const { view } of templates) {
    const { name, path } = view;
    if (!basename(path).startsWith("_") || rendered.has(name) || isMentioned(name, mentions)) continue;
    // `renderAs` names only the last part.
    const last = name.slice(name.lastIndexOf("/") + 1);
    if (mentions.words.has(name.replace(/\.xml$/, "")) || (mentions.words.has("renderAs") && mentions.words.has(last)))
      continue;
    findings.add("warning", wholeFile(path), say.unusedPartial(name));
  }
}

/** What the engine, or JavaScript itself, calls. */
const CALLED = ["toJSON", "toString"];

export function warnOfUnusedComponents(
  templates: readonly Examined[],
  { words }: Mentions,
  { types, findings }: Proof,
): void {
  const classes = new Set<ClassFacts>();
  /** For each declaration of a class, and each file with only `Props`, the members that tags use. */
  const used = new Map<Node | string | undefined, Set<string>>();
  const anywhere = new Set([...words, ...CALLED]);
  for (const { view, analysis } of templates) {
    const { root, scopes, accesses } = analysis.bindings;
    for (const { shape } of [root, ...scopes.values()])
      for (const one of classesOf(shape).flatMap(familyOf)) classes.add(one);
    for (const [call, access] of accesses) {
      const owners = classesOf(access.scope.shape).flatMap(({ nodes }) => nodes);
      const names = candidates(call.name, call.predicate);
      if (access.type === "lookup" || access.scope.origin === "proved") for (const name of names) anywhere.add(name);
      if (access.type !== "member") continue;
      for (const owner of access.scope === root ? [...owners, view.presenter] : owners)
        used.set(
          owner,
          (used.get(owner) ?? new Set<string>()).add(
            access.resolved.component.variant ? (names.at(-1) as string) : access.resolved.member,
          ),
        );
    }
  }
  const report = (owner: Node | string, name: string, node: Node | undefined): void => {
    if (!node || anywhere.has(name) || used.get(owner)?.has(name)) return;
    const spot = inCode(node);
    if (!isInstalled(spot.file) && !node.getSourceFile().isDeclarationFile)
      findings.add("warning", spot, say.unusedComponent(name));
  };
  for (const { nodes, members } of classes) {
    for (const owner of nodes.filter(typescript().ast.isClassLikeDeclaration)) {
      for (const { name } of owner.members as Iterable<{ name?: Node }>) {
        const text = name?.getText() ?? "";
        if (members.has(text) && !members.get(text)?.refused) report(owner, text, name);
      }
    }
  }
  for (const { view, analysis } of templates) {
    // A nested presenter may read the other props.
    if (
      !view.presenter ||
      !types.isPropsOnly(view.presenter) ||
      [...analysis.bindings.scopes.values()].some(({ found }) => found)
    )
      continue;
    for (const [name, { node }] of types.takes(view.presenter)?.variants.flatMap(({ props }) => [...props]) ?? [])
      report(view.presenter, name, (node() as { name?: Node } | undefined)?.name);
  }
}

/** An entry of `static presenters` whose key no block has is never looked up, so a misspelt one does nothing. */
export function warnOfUnusedEntries(templates: readonly Examined[], { words }: Mentions, { findings }: Proof): void {
  const scopes = templates.flatMap(({ analysis: { bindings } }) => [bindings.root, ...bindings.scopes.values()]);
  const keys = new Set(scopes.flatMap(({ names }) => names?.keys ?? []));
  const classes = new Set(scopes.flatMap(({ shape }) => classesOf(shape).flatMap(familyOf)));
  for (const owner of new Set([...classes].flatMap(({ nodes }) => nodes))) {
    for (const { text, node } of entriesOf(owner)) {
      if (keys.has(text) || words.has(text) || isInstalled(inCode(node).file)) continue;
      findings.add("warning", inCode(node), say.unusedEntry(text, didYouMean(text, keys)));
    }
  }
}

/** The keys that are written out in a class's own `static presenters`. */
function entriesOf(owner: Node): { text: string; node: Node }[] {
  const { ast } = typescript();
  const table = (ast.isClassLikeDeclaration(owner) ? [...owner.members] : [])
    .filter(ast.isPropertyDeclaration)
    .find((member) => hasModifier(member, "Static") && member.name.getText() === "presenters")?.initializer;
  const literal = table && unwrapped(table);
  if (!literal || !ast.isObjectLiteralExpression(literal)) return [];
  return [...literal.properties].flatMap((entry) => {
    const { name } = entry as { name?: Node };
    return name && (ast.isIdentifier(name) || ast.isStringLiteral(name)) ? { text: name.text, node: name } : [];
  });
}

/** The toolkits look these up by themselves. */
const TOOLKITS = /^(?:lectern|forms|attributes|models|tables)\./;

export function warnOfUnusedKeys(
  uses: readonly KeyUse[],
  templates: readonly Examined[],
  { languages, fallbackLocale }: Dictionaries,
  mentions: Mentions,
  { findings }: Proof,
): void {
  const identifiers = templates.flatMap((template) => template.uses.calls.map(({ call }) => call.identifier));
  const used = new Set([...uses.map(({ key }) => key), ...identifiers]);
  const sourceOf = sourceReader();
  for (const { dictionary, file } of chainOf(fallbackLocale, languages)) {
    for (const key of keysIn(dictionary)) {
      if (used.has(key) || TOOLKITS.test(key) || isMentioned(key, mentions)) continue;
      const source = sourceOf(file) ?? "";
      findings.add("warning", { file, source, span: spanOfKey(source, key) }, say.unusedKey(key));
    }
  }
}

/** Finds each part of a key after the one before it. If the file puts it together otherwise, this is the file's start. */
function spanOfKey(source: string, key: string): { start: number; end: number } {
  let span = { start: 0, end: 0 };
  for (const part of key.split(".")) {
    const pattern = new RegExp(`(?<![\\w-])${part.replace(/[^\w]/g, "\\$&")}(?=["']?\\s*:|\\.\\w)`, "g");
    pattern.lastIndex = span.end;
    const found = pattern.exec(source);
    if (!found) return { start: 0, end: 0 };
    span = { start: found.index, end: found.index + part.length };
  }
  return span;
}
