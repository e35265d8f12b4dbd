// The grammars, in the engine and with the HTML grammar that VS Code uses.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { Report } from "../../../src/diagnostics/report.js";
import { scan } from "../../../src/scanner/scan.js";
import { DELIMITERS } from "../../../src/scanner/tokens.js";
import cases from "../../conformance/cases.json";
import { ROOT } from "../../support/folder.js";

const read = (...path) => readFileSync(join(ROOT, ...path));
const { grammars } = JSON.parse(read("editor/package.json")).contributes;
const all = [
  ...grammars.map(({ path }) => read("editor", path)),
  ...["html", "javascript", "css"].map((name) => read(`node_modules/tm-grammars/grammars/${name}.json`)),
].map((bytes) => JSON.parse(bytes));

await oniguruma.loadWASM(read("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => all.find(({ scopeName }) => scopeName === scope),
});
const GRAMMARS = {
  angle: await registry.loadGrammar("text.html.lectern"),
  curly: await registry.loadGrammar("text.html.curly"),
};

function tokenize(syntax, source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = GRAMMARS[syntax].tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

const isTag = ({ scopes }) =>
  scopes.some((scope) => /^(meta\.template\.expression|comment\.block)\.lectern$/.test(scope));
const tagText = (syntax, source) =>
  tokenize(syntax, source)
    .flatMap((token) => (isTag(token) ? token.text : []))
    .join("");

describe.each(["angle", "curly"])("%s", (syntax) => {
  const { open, close } = DELIMITERS[syntax];
  const spell = (source) => source.replaceAll("[[", open).replaceAll("]]", close);

  it("names each part of a tag", () => {
    const parts = tokenize(syntax, spell(`[[#post:größe.a.b? x=1 y="]]"]][[else]][[! note ]]${open[0]}[[`))
      .filter(({ text }) => text.trim())
      .map(({ text, scopes }) => `${text} ${scopes.at(-1).replace(".lectern", "")}`);
    expect(parts).toEqual(
      [
        "[[ punctuation.definition.tag.begin",
        "# keyword.control",
        "post entity.name.function",
        ": punctuation.separator.context",
        "größe entity.name.function",
        ". punctuation.accessor",
        "a.b variable.parameter",
        "? keyword.operator",
        "x entity.other.attribute-name",
        "= punctuation.separator.key-value",
        "1 string.unquoted",
        "y entity.other.attribute-name",
        "= punctuation.separator.key-value",
        ...['"', "]]", '"'].map((text) => `${text} string.quoted`),
        "]] punctuation.definition.tag.end",
        "[[ punctuation.definition.tag.begin",
        "else keyword.control",
        "]] punctuation.definition.tag.end",
        ...["[[!", " note ", "]]"].map((text) => `${text} comment.block`),
        `${open[0]}[[ constant.character.escape`,
      ].map(spell),
    );
  });

  it("names each part of a render tag, a slot and a chained else", () => {
    const source = `[[#render ui/card wide a=b :c :d=e:f? :g=-1.5 :h="x[[i j="k"]]y"]][[#slot l]][[/slot]][[else ^m?]][[render n=o]]`;
    const parts = tokenize(syntax, spell(source))
      .filter(({ text, scopes }) => text.trim() && !/^punctuation\.(definition|separator)/.test(scopes.at(-1)))
      .map(({ text, scopes }) => `${text} ${scopes.at(-1).split(".").at(-2)}`);
    expect(parts.join(", ")).toBe(
      [
        "# control, render control, ui/card type, wide attribute-name, a attribute-name, b unquoted",
        ": operator, c attribute-name, : operator, d attribute-name, e function, f function, ? operator",
        ": operator, g attribute-name, -1.5 numeric",
        ': operator, h attribute-name, " quoted, x quoted, i function, j attribute-name',
        '" quoted, k quoted, " quoted, y quoted, " quoted',
        "# control, slot control, l type, / control, slot control",
        "else control, ^ control, m function, ? operator, render function, n attribute-name, o unquoted",
      ].join(", "),
    );
  });

  it.each([
    '[[render ../a/b.xml :c="/[[d]]/[[e f=g]]" h]]',
    "[[ render ui/card wide :a :b=c:d e='f' ]]",
    "[[ #slot footer ]]",
    "[[ else #draft? ]]",
    "[[ t.files :count ]]",
    "[[render ui/card\n  :a\n  b]]",
  ])("ends the tag %j where it ends", (tag) => {
    expect(tagText(syntax, spell(`<p>${tag} text</p>`))).toBe(spell(tag).replaceAll("\n", ""));
  });

  it.each([
    '<a title="a [[x]] b">',
    "<a href=[[x]]>",
    "<a [[x]]>",
    "<!-- [[x]] -->",
    '<script>f("a [[x]]")</script>',
    "<script>const a = [[x]];</script>",
    "<style>a { color: [[x]] }</style>",
  ])("finds the tag in %s, and the HTML after it", (source) => {
    expect(tagText(syntax, spell(source))).toBe(spell("[[x]]"));
    expect(
      tokenize(syntax, spell(`${source}\n<p>`))
        .at(-2)
        .scopes.at(-1),
    ).toBe("entity.name.tag.html");
  });

  it("agrees with the scanner on what is a tag, in every valid conformance case", () => {
    // A grammar sees one line at a time, so it must take a `<<` that ends a line for text.
    const sources = cases.flatMap((one) => (one.valid && syntax in one ? one[syntax].replaceAll("<<\n ", "<<") : []));
    const scanned = (source) =>
      scan(new Report(source, ""), DELIMITERS[syntax])
        .flatMap(({ type, start, end }) => (type === "text" ? [] : source.slice(start, end).replaceAll("\n", "")))
        .join("");
    expect(sources.length).toBeGreaterThan(50);
    expect(sources.map((source) => tagText(syntax, source))).toEqual(sources.map(scanned));
  });
});

it.each([
  ["<< Previous | Next >> and x << 2, {{vue}}", ""],
  ["<< title size=s >>", "<< title size=s >>"],
  ["<<!-- a <<tag>>\nb -->> c", "<<!-- a <<tag>>b -->>"],
])("tells text from tags in %j", (source, tags) => {
  expect(tagText("angle", source)).toBe(tags);
});
