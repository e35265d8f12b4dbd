import * as say from "../diagnostics/catalogue/syntax.js";
import type { Span } from "../diagnostics/problem.js";
import type { Report } from "../diagnostics/report.js";
import {
  type CloseToken,
  type Delimiters,
  type Marker,
  type OpenToken,
  spellPath,
  type Token,
} from "../scanner/tokens.js";
import { appendText, type BlockKind, type Node } from "./tree.js";

const KINDS: Readonly<Record<Marker, BlockKind>> = {
  "#": "conditional",
  "^": "inverse",
  "*": "collection",
  "@": "context",
};

interface OpenBlock {
  readonly token: OpenToken;
  readonly name: string;
  /** Each context of a shorthand counts as a block. */
  readonly depth: number;
  readonly otherwise: Node[];
  /** The body, until `else`. */
  nodes: Node[];
}

/** Builds the tree. It recovers from every error but too much depth, so that later passes can report theirs. */
export function parse(tokens: readonly Token[], report: Report, delimiters: Delimiters, maxDepth: number): Node[] {
  return new Parser(report, delimiters, maxDepth).parse(tokens);
}

class Parser {
  readonly #root: Node[] = [];
  readonly #open: OpenBlock[] = [];

  constructor(
    readonly report: Report,
    readonly delimiters: Delimiters,
    readonly maxDepth: number,
  ) {}

  parse(tokens: readonly Token[]): Node[] {
    for (const token of tokens) {
      const current = this.#open.at(-1);
      const nodes = current?.nodes ?? this.#root;
      const depth = (current?.depth ?? 0) + ("via" in token ? token.via.length : 0) + (token.type === "open" ? 1 : 0);
      if (depth > this.maxDepth && token.type !== "close") {
        this.report.error(token, say.nestedTooDeep(this.maxDepth));
        return this.#root;
      }
      this.#parseToken(token, nodes, depth);
    }
    this.#abandonFrom(0);
    return this.#root;
  }

  #parseToken(token: Token, nodes: Node[], depth: number): void {
    switch (token.type) {
      case "text":
        appendText(nodes, this.report.source, token);
        break;
      case "value":
        nodes.push(token);
        break;
      case "open":
        this.#parseOpen(token, nodes, depth);
        break;
      case "else":
        this.#parseElse(token);
        break;
      case "close":
        this.#parseClose(token);
        break;
      case "comment":
        break;
    }
  }

  #parseOpen(token: OpenToken, nodes: Node[], depth: number): void {
    const { marker, via, call, start, end, broken } = token;
    const body: Node[] = [];
    const otherwise: Node[] = [];
    nodes.push({ type: "block", kind: KINDS[marker], via, call, body, otherwise, broken, start, end });
    this.#open.push({ token, name: spellPath(token), depth, otherwise, nodes: body });
  }

  #parseElse(span: Span): void {
    const block = this.#open.at(-1);
    if (!block) this.report.error(span, say.elseOutsideBlock());
    else if (block.nodes === block.otherwise) this.report.error(span, say.secondElse(this.#start(block)));
    else block.nodes = block.otherwise;
  }

  #parseClose(token: CloseToken): void {
    const name = spellPath(token);
    const index = this.#open.findLastIndex((block) => block.name === name);
    if (index >= 0) this.#abandonFrom(index + 1);
    const block = this.#open.pop();
    if (!block) this.report.error(token, say.endWithoutStart(this.#tag("/", name)));
    else if (index < 0 && !block.token.broken) {
      const opened = this.report.position(block.token.start);
      const problem = say.wrongEnd(this.#tag("/", name), this.#start(block), opened, this.#tag("/", block.name));
      this.report.error(token, problem);
    }
  }

  #abandonFrom(index: number): void {
    for (const block of this.#open.splice(index)) {
      if (!block.token.broken) {
        this.report.error(block.token, say.unclosedBlock(this.#start(block), this.#tag("/", block.name)));
      }
    }
  }

  #start({ token, name }: OpenBlock): string {
    return this.#tag(token.marker, name);
  }

  #tag(marker: string, name: string): string {
    return this.delimiters.open + marker + name + this.delimiters.close;
  }
}
