// A template as it is being typed: its tree, with the tags that are not finished yet.
import { Report } from "../../diagnostics/report.js";
import { parse } from "../../parser/parse.js";
import type { Node } from "../../parser/tree.js";
import { DEFAULT_DEPTH } from "../../runtime/program.js";
import { scan } from "../../scanner/scan.js";
import { type Call, DELIMITERS, type OpenToken, type Path, spellPath, type Token } from "../../scanner/tokens.js";

export interface Draft {
  readonly nodes: readonly Node[];
  /** The calls of malformed tags. They have had their error, and want only completion. */
  readonly unfinished: ReadonlySet<Call>;
  /** For each call in the opening tag of a block, the same call in its closing tag. */
  readonly closers: ReadonlyMap<Call, Call>;
}

export function readDraft(source: string, syntax: keyof typeof DELIMITERS): Draft {
  const report = new Report(source, "");
  const delimiters = DELIMITERS[syntax];
  const tokens = scan(report, delimiters);
  const begun = begunTags(source, delimiters.open, tokens);
  const broken = tokens.filter((token): token is OpenToken => token.type === "open" && token.broken);
  const all = [...tokens, ...begun].sort((a, b) => a.start - b.start);
  return {
    nodes: parse(all, report, delimiters, DEFAULT_DEPTH),
    unfinished: new Set([...begun, ...broken].flatMap(callsOf)),
    closers: closersOf(tokens),
  };
}

function callsOf({ via, call }: Path): Call[] {
  return [...via, call];
}

/** Each opening delimiter that gave no tag, with as much of a path as follows it, which may be nothing. */
function begunTags(source: string, open: string, tokens: readonly Token[]): (Token & Path)[] {
  const ends = new Map(tokens.flatMap(({ type, start, end }) => (type === "text" ? [] : [[start, end] as const])));
  const path = /[#^*@]?([\p{ID_Continue}$.:-]*)/uy;
  const begun: (Token & Path)[] = [];
  for (let start = source.indexOf(open); start >= 0; ) {
    let end = source[start + 2] === open[0] ? start + 3 : ends.get(start);
    if (end === undefined) {
      path.lastIndex = start + 2;
      const written = path.exec(source)?.[1] ?? "";
      end = path.lastIndex;
      const via = callsIn(written, end - written.length);
      begun.push({ type: "value", call: via.pop() as Call, via, start, end });
    }
    start = source.indexOf(open, end);
  }
  return begun;
}

function callsIn(path: string, offset: number): Call[] {
  let end = offset - 1;
  return path.split(":").map((written) => {
    const start = end + 1;
    end = start + written.length;
    const [name = "", ...rest] = written.split(".");
    return {
      name,
      identifier: rest.length > 0 ? rest.join(".") : undefined,
      predicate: false,
      attributes: [],
      start,
      end,
    };
  });
}

function closersOf(tokens: readonly Token[]): Map<Call, Call> {
  const closers = new Map<Call, Call>();
  const open: Path[] = [];
  for (const token of tokens) {
    if (token.type === "open") open.push(token);
    if (token.type !== "close") continue;
    const opener = open.pop();
    if (!opener || spellPath(opener) !== spellPath(token)) continue;
    for (const [index, call] of callsOf(opener).entries()) closers.set(call, callsOf(token)[index] as Call);
  }
  return closers;
}
