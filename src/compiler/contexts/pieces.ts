// Arranges a list of nodes as it is printed, and groups each attribute that is checked as a whole.
import { everyNode, isPrinted, mayBeWrapped, type Node, type Printed, type Tag } from "../../parser/tree.js";
import { type Escaper, type EscaperName, type Escaping, escaper, type Region } from "./escaping.js";

export type EscapedPiece =
  | string
  | { readonly type: "value"; readonly node: Printed; readonly escaper: Escaper }
  | Exclude<Tag, Printed>
  /** The output of `pieces` goes through `check`. If it is rejected, the report points at the tag `first`. */
  | {
      readonly type: "group";
      readonly check: EscaperName;
      readonly pieces: readonly EscapedPiece[];
      readonly first: Tag;
    };

/** The escapers that check a value which is a whole URL, with no group needed. */
const WHOLE_URL: Partial<Record<EscaperName, EscaperName>> = {
  checkUrl: "url",
  checkImageUrl: "imageUrl",
  checkFileUrl: "fileUrl",
};

/** The text format has no contexts. */
export function plainEscaping(nodes: readonly Node[]): Escaping {
  const tags = everyNode(nodes).filter((node) => node.type !== "text");
  const plain = escaper("plain");
  return {
    values: new Map(tags.filter(isPrinted).map((tag) => [tag, plain])),
    wrappers: new Map(tags.map((tag) => [tag, plain.name])),
    regions: new Map(),
    branchChecks: new Map(),
  };
}

export function toPieces(nodes: readonly Node[], escaping: Escaping): EscapedPiece[] {
  const pieces: EscapedPiece[] = [];
  const toPiece = (node: Node): EscapedPiece => {
    if (node.type === "text") return node.text;
    return isPrinted(node) ? { type: "value", node, escaper: escaping.values.get(node) as Escaper } : node;
  };
  const check = nodes[0] && escaping.branchChecks.get(nodes[0]);
  if (check) return [...checked([check], nodes.map(toPiece), nodes.find(({ type }) => type !== "text") as Tag)];
  // How much of the current text an attribute has already taken.
  let taken = 0;
  for (let index = 0; index < nodes.length; ) {
    const node = nodes[index] as Node;
    const region = node.type === "text" ? escaping.regions.get(node) : undefined;
    if (node.type !== "text" || !region) {
      pieces.push(node.type === "text" ? node.text.slice(taken) : toPiece(node));
      taken = 0;
      index++;
      continue;
    }
    const [[closer, end] = [undefined, 0]] = region.ends;
    const closerIndex = closer ? nodes.indexOf(closer, index + 1) : nodes.length;
    const between = nodes.slice(index + 1, closerIndex);
    const inside = [node.text.slice(region.valueStart), ...between.map(toPiece), closer?.text.slice(0, end) ?? ""];
    const parts = inside.filter((piece) => piece !== "");
    const rest = closer?.text.slice(end + region.quote.length) ?? "";
    const dropped = closer || !region.quote ? asBoolean(region, parts, rest, taken) : undefined;
    pieces.push(
      ...(dropped ?? [node.text.slice(taken, region.valueStart), ...checked(region.checks, parts, between[0] as Tag)]),
    );
    taken = dropped ? end + region.quote.length : end;
    index = closerIndex;
  }
  return pieces.filter((piece) => piece !== "");
}

function soleValue([piece, other]: readonly EscapedPiece[]): Extract<EscapedPiece, { type: "value" }> | undefined {
  return !other && typeof piece === "object" && piece.type === "value" ? piece : undefined;
}

/** A boolean attribute whose whole value is one tag: its name and quotes become part of what the tag prints. */
function asBoolean(
  region: Region,
  parts: readonly EscapedPiece[],
  rest: string,
  taken: number,
): EscapedPiece[] | undefined {
  const { opener, nameStart, valueStart, quote } = region;
  const value = soleValue(parts);
  if (!region.boolean || !value || nameStart < taken) return undefined;
  // Keep the space before it if nothing else would separate its neighbours.
  const start =
    opener.detachable || /^[\s>]/.test(rest) ? taken + opener.text.slice(taken, nameStart).trimEnd().length : nameStart;
  const whole = escaper("booleanAttribute", opener.text.slice(start, valueStart), quote);
  return [opener.text.slice(taken, start), { ...value, escaper: whole }];
}

function checked(checks: Iterable<EscaperName>, parts: readonly EscapedPiece[], first: Tag): readonly EscapedPiece[] {
  let pieces = parts;
  // Quotes come last, around what the other checks let through.
  for (const check of [...checks].sort((a, b) => Number(a === "unquoted") - Number(b === "unquoted"))) {
    const value = soleValue(pieces);
    const direct = value?.escaper.name === "attribute" && !mayBeWrapped(value.node) && WHOLE_URL[check];
    pieces = [direct ? { ...value, escaper: escaper(direct) } : { type: "group", check, pieces, first }];
  }
  return pieces;
}
