// Parses a template that is still being typed. The compiler drops a malformed tag, but completion needs it.
import { Report } from "../../diagnostics/report.js";
import { parse } from "../../parser/parse.js";
import type { Node } from "../../parser/tree.js";
import { DEFAULT_DEPTH } from "../../runtime/program.js";
import { scan } from "../../scanner/scan.js";
import { type Call, DELIMITERS, type Path, spellPath, type Token } from "../../scanner/tokens.js";
import { readUnfinished } from "./unfinished.js";

export interface Draft {
  readonly nodes: readonly Node[];
  /** The calls of malformed tags. Their syntax error has been reported, so they get completion but no more errors. */
  readonly unfinished: ReadonlySet<Call>;
  /** For each call in the opening tag of a block, the same call in its closing tag. */
  readonly closers: ReadonlyMap<Call, Call>;
}

export function readDraft(source: string, syntax: keyof typeof DELIMITERS): Draft {
  const report = new Report(source, "");
  const delimiters = DELIMITERS[syntax];
  const tokens = scan(report, delimiters);
  const dropped = droppedTags(source, delimiters.open, tokens);
  const all = [...tokens.flatMap((token) => repair(token, source)), ...dropped].sort((a, b) => a.start - b.start);
  const broken = tokens.flatMap((token) => (token.type === "else" ? (token.chained ?? []) : token));
  return {
    nodes: parse(all, report, delimiters, DEFAULT_DEPTH),
    unfinished: new Set(
      [...dropped, ...broken.filter((token) => "broken" in token && token.broken)].flatMap((token) =>
        "call" in token ? callsOf(token) : [],
      ),
    ),
    closers: closersOf(tokens),
  };
}

function callsOf({ via, call }: Path): Call[] {
  return [...via, call];
}

/** Reads a `render` or `slot` tag again if its name or one of its attributes is unfinished. */
function repair(token: Token, source: string): Token[] {
  const isBroken = "broken" in token && token.broken;
  const isBare = token.type === "value" && spellPath(token) === "render" && token.call.attributes.length === 0;
  const again = isBroken || isBare ? readUnfinished(source, token.start) : undefined;
  if (!again || again.type === "value") return [token];
  // `<<render >>` may also be a finished tag for a component of that name, so it is kept. It goes second,
  // because completion uses the first code that is mapped to a position.
  return isBare ? [again, token] : [{ ...again, opens: true }];
}

/** Reads a tag at each opening delimiter for which the scanner returned none. */
function droppedTags(source: string, open: string, tokens: readonly Token[]): Token[] {
  const ends = new Map(tokens.flatMap(({ type, start, end }) => (type === "text" ? [] : [[start, end] as const])));
  const dropped: Token[] = [];
  for (let start = source.indexOf(open); start >= 0; ) {
    const end = source[start + 2] === open[0] ? start + 3 : ends.get(start);
    if (end === undefined) dropped.push(readUnfinished(source, start));
    start = source.indexOf(open, end ?? start + 2);
  }
  return dropped;
}

function closersOf(tokens: readonly Token[]): Map<Call, Call> {
  const closers = new Map<Call, Call>();
  const open: (Path | undefined)[] = [];
  for (const token of tokens) {
    if (token.type === "open") open.push(token);
    if ("opens" in token && token.opens) open.push(undefined);
    if (token.type !== "close") continue;
    const opener = open.pop();
    if (!opener || spellPath(opener) !== spellPath(token)) continue;
    for (const [index, call] of callsOf(opener).entries()) closers.set(call, callsOf(token)[index] as Call);
  }
  return closers;
}
