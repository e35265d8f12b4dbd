// Writes one call of a component as TypeScript: the member that it names, its identifier and its attributes.
import type { Span } from "../../diagnostics/problem.js";
import type { Attribute, Call } from "../../scanner/tokens.js";
import { camelCase, candidates, reasonByName, variantOf } from "../../shapes/names.js";
import { type BoundValues, gapAfter, isShorthand, nameSpan, valueOfAttribute } from "./attributes.js";
import { access, FEATURES, key, type Piece, quoted, union, type VirtualFile } from "./virtual-file.js";

const { completion, navigation, rename } = FEATURES;

/** What a call needs to know about its place in the template. */
export interface CallSite {
  /** The name of the constant for its scope. */
  readonly scope: string;
  /** An object type with the built-in name that the call falls back on, or `object` if there is none. */
  readonly builtIn: string;
  /** An object type with the built-in names that completion offers here. */
  readonly offered: string;
  /** Whether it is the value of `:name`, whose text is also the name of the attribute. */
  readonly inShorthand: boolean;
  /** The same call in the closing tag, if it opens a block. */
  readonly closer: Call | undefined;
  readonly values: BoundValues;
}

/** Returns the name of a constant that holds the member. */
export function writeCall(file: VirtualFile, call: Call, site: CallSite): string {
  const { name } = call;
  const spellings = candidates(name, call.predicate);
  const owner = file.declare("owner", `Rules.OwnerOf<typeof ${site.scope}, ${union(spellings)}, ${site.builtIn}>`);
  writeEditorFeatures(file, call, owner, site);

  const visible = reasonByName(name) ? `rules.components(${owner})` : owner;
  const spelled =
    spellings.length > 1 ? `rules.spelled(${visible}, ${JSON.stringify(name)}, ${JSON.stringify(spellings)})` : visible;
  const member = file.newName("member");
  file.quiet(`const ${member} = `);
  file.checked([spelled, spanOfName(call)], ...access(name, spanOfName(call), FEATURES.none), ";\n");
  file.checked([`void rules.identifier(${member})(`, call], ...identifierOf(call), [")", call], ";\n");

  const variants = JSON.stringify(spellings.map(variantOf));
  let taker = call.attributes.length > 0 ? `rules.variant(${owner}, ${variants}, ${member})` : member;
  if (name === "t" && call.identifier !== undefined) taker = `rules.translator(${taker})`;
  const entries = call.attributes.flatMap((attribute) => entryOf(attribute, taker, site.values, file.source));
  const gap = site.inShorthand ? [] : gapAfter(call.end, file.source);
  file.checked(`void rules.attributes(${taker})(`, ["{ ", call], ...gap, ...entries, ["}", call], ");\n");
  return member;
}

/** Writes expressions that serve completion, hover, go to definition and rename. Their errors are ignored. */
function writeEditorFeatures(file: VirtualFile, call: Call, owner: string, site: CallSite): void {
  const { name, predicate } = call;
  const { scope, offered, inShorthand, closer } = site;
  if (!inShorthand) {
    const all = file.declare("offered", `Rules.Offered<typeof ${scope}, ${offered}>`);
    file.quiet(`void ${all}`, ...access(name, spanOfName(call), completion), ";\n");
  }
  // Every spelling is written, and the one that exists answers. Rename works only where the text is the same.
  for (const spelling of candidates(name, predicate)) {
    const features = spelling === name && !inShorthand ? navigation | rename : navigation;
    for (const one of closer ? [call, closer] : [call]) {
      file.quiet(`void ${owner}`, ...access(spelling, spanOfName(one), features), ";\n");
    }
  }
}

function spanOfName({ start, name }: Call): Span {
  return { start, end: start + name.length };
}

function identifierOf(call: Call): Piece[] {
  const { identifier } = call;
  const start = spanOfName(call).end + 1;
  return identifier === undefined ? [] : quoted(identifier, { start, end: start + identifier.length }, completion);
}

function entryOf(attribute: Attribute, member: string, values: BoundValues, source: string): Piece[] {
  const { name } = attribute;
  const span = nameSpan(attribute, source);
  const written: Piece[] =
    camelCase(name) === name
      ? key(name, span, completion | navigation | (isShorthand(attribute) ? 0 : rename))
      : [[`[rules.key(${member}, "${name}", "${camelCase(name)}")]`, span]];
  return [...written, ": ", ...valueOfAttribute(attribute, values, source), ", ", ...gapAfter(attribute.end, source)];
}
