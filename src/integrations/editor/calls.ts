// One call of a template as TypeScript: the member that it names, its identifier and its attributes.
import type { Span } from "../../diagnostics/problem.js";
import type { Attribute, Call } from "../../scanner/tokens.js";
import { camelCase, candidates, reasonByName, variantOf } from "../../shapes/names.js";
import type { Draft } from "./draft.js";
import { FEATURES, type Piece, type VirtualFile } from "./virtual-file.js";

const { completion, navigation, rename } = FEATURES;

/** Gives the name of a constant that holds the member. */
export function writeCall(file: VirtualFile, { unfinished, closers }: Draft, call: Call, scope: string): string {
  const { name } = call;
  const member = `member${call.start}`;
  const presenter = `${scope}.presenter`;
  const spellings = candidates(name, call.predicate);
  const closer = closers.get(call);

  file.quiet(`void rules.components(${presenter})`, ...access(name, nameSpan(call), completion), ";\n");
  // Only the spelling that the presenter has leads anywhere. A rename can only follow the one that is written.
  for (const spelling of spellings) {
    const features = spelling === name ? navigation | rename : navigation;
    for (const one of closer ? [call, closer] : [call]) {
      file.quiet(`void ${presenter}`, ...access(spelling, nameSpan(one), features), ";\n");
    }
  }

  const offered = reasonByName(name) ? `rules.components(${presenter})` : presenter;
  const owner = spellings.length > 1 ? `rules.spelled(${offered}, "${name}", ${JSON.stringify(spellings)})` : offered;
  const write = (...pieces: Piece[]): void => file[unfinished.has(call) ? "quiet" : "checked"](...pieces);
  file.quiet(`const ${member} = `);
  write([owner, nameSpan(call)], ...access(name, nameSpan(call), FEATURES.none), ";\n");
  write([`void rules.identifier(${member})(`, call], ...identifierOf(call), [")", call], ";\n");
  const variants = JSON.stringify(spellings.map(variantOf));
  const taker = call.attributes.length > 0 ? `rules.variant(${presenter}, ${variants}, ${member})` : member;
  const attributes = call.attributes.flatMap((attribute) => attributeOf(attribute, taker, file.source));
  write(`void rules.attributes(${taker})(`, ["{ ", call], ...attributes, ["}", call], ");\n");
  return member;
}

function nameSpan({ start, name }: Call | Attribute): Span {
  return { start, end: start + name.length };
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

function access(name: string, span: Span, features: number): Piece[] {
  return isIdentifier(name) ? [".", [name, span, features]] : ["[", ...quoted(name, span, features), "]"];
}

/** An error covers the quotes too, so they stand for the edges of the text. */
function quoted(text: string, { start, end }: Span, features: number): Piece[] {
  return [
    ['"', { start, end: start }],
    [JSON.stringify(text).slice(1, -1), { start, end }, features],
    ['"', { start: end, end }],
  ];
}

function identifierOf(call: Call): Piece[] {
  const { identifier } = call;
  const start = nameSpan(call).end + 1;
  return identifier === undefined ? [] : quoted(identifier, { start, end: start + identifier.length }, completion);
}

function attributeOf(attribute: Attribute, member: string, source: string): Piece[] {
  const { name, value } = attribute;
  const span = nameSpan(attribute);
  const start = span.end + (/["']/.test(source.charAt(span.end + 1)) ? 2 : 1);
  const features = completion | navigation | rename;
  let key: Piece[] = isIdentifier(name) ? [[name, span, features]] : quoted(name, span, features);
  if (camelCase(name) !== name) key = [[`[rules.key(${member}, "${name}", "${camelCase(name)}")]`, span]];
  return [...key, ": ", ...quoted(value, { start, end: start + value.length }, completion), ", "];
}
