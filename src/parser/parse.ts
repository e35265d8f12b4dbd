import { elseInBody, renderBlockHint } from "../diagnostics/catalogue/components.js";
import * as say from "../diagnostics/catalogue/syntax.js";
import type { Report } from "../diagnostics/report.js";
import { explainHandlebars } from "../scanner/handlebars.js";
import {
  type CloseToken,
  type Delimiters,
  depthOfAttributes,
  depthOfPath,
  type ElseToken,
  type KeywordToken,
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
  readonly token: OpenToken | KeywordToken;
  /** The name that its end tag must have. */
  readonly name: string;
  /** Each context of a shorthand counts as a block. */
  depth: number;
  /**
   * The list for the nodes after `else`. A `render` or `slot` block has none. After `else #other?`, it is the list of
   * the new conditional.
   */
  otherwise: Node[] | undefined;
  /** The list to which the next node is added. */
  nodes: Node[];
  /** Later passes skip the node if it is marked as broken. */
  node?: { broken: boolean };
}

/** Builds the tree. It recovers from every error except excessive depth, so that later passes can report theirs. */
export function parse(tokens: readonly Token[], report: Report, delimiters: Delimiters, maxDepth: number): Node[] {
  return new Parser(report, delimiters, maxDepth).parse(tokens);
}

class Parser {
  readonly #root: Node[] = [];
  readonly #open: OpenBlock[] = [];
  /** Whether there has been a `render` tag with no `#`. */
  #hasPlainRender = false;

  constructor(
    readonly report: Report,
    readonly delimiters: Delimiters,
    readonly maxDepth: number,
  ) {}

  parse(tokens: readonly Token[]): Node[] {
    for (const token of tokens) {
      const current = this.#open.at(-1);
      const nodes = current?.nodes ?? this.#root;
      const depth = (current?.depth ?? 0) + depthOf(token);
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
      case "render":
      case "slot":
        this.#parseKeyword(token, nodes, depth);
        break;
      case "else":
        this.#parseElse(token, depth);
        break;
      case "close":
        this.#parseClose(token);
        break;
      case "comment":
        break;
    }
  }

  #parseOpen(token: OpenToken, nodes: Node[], depth: number): void {
    const { node, nodes: body, otherwise } = addBlock(nodes, token);
    this.#open.push({ token, name: spellPath(token), depth, otherwise, nodes: body, node });
  }

  #parseKeyword(token: KeywordToken, nodes: Node[], depth: number): void {
    const { type, word, attributes, broken, start, end } = token;
    const body: Node[] = [];
    nodes.push(
      type === "render"
        ? { type, view: word, attributes, body, broken, start, end }
        : { type, name: word.text, body, start, end },
    );
    if (token.opens) this.#open.push({ token, name: type, depth, otherwise: undefined, nodes: body });
    else if (type === "render") this.#hasPlainRender = true;
  }

  #parseElse(token: ElseToken, depth: number): void {
    const block = this.#open.at(-1);
    if (!block) this.report.error(token, say.elseOutsideBlock());
    else if (!block.otherwise) this.report.error(token, elseInBody(block.name));
    else if (block.nodes === block.otherwise) this.report.error(token, say.secondElse(this.#start(block)));
    else if (token.chained) Object.assign(block, { depth }, addBlock(block.otherwise, token.chained));
    else block.nodes = block.otherwise;
  }

  #parseClose(token: CloseToken): void {
    const name = spellPath(token);
    const index = this.#open.findLastIndex((block) => block.name === name);
    if (index < 0 && name === "render" && this.#hasPlainRender && !this.#open.at(-1)?.token.broken) {
      const hint = renderBlockHint(this.#tag("#", "render …"));
      this.report.error(token, { ...say.endWithoutStart(this.#tag("/", name)), hint });
      return;
    }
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
      const { token, name } = block;
      if (token.broken) continue;
      // Handlebars' `{{@index}}` and `{{@root.title}}` are scanned as the start of a context block.
      const isContext = token.type === "open" && token.marker === "@";
      const foreign = isContext ? explainHandlebars(this.report.source, token.start, this.delimiters) : undefined;
      if (foreign && block.node) block.node.broken = true;
      this.report.error(token, foreign ?? say.unclosedBlock(this.#start(block), this.#tag("/", name)));
    }
  }

  #start({ token, name }: OpenBlock): string {
    return token.type === "open" ? this.#tag(token.marker, name) : this.#tag("#", `${name} ${token.word.text}`);
  }

  #tag(marker: string, name: string): string {
    return this.delimiters.open + marker + name + this.delimiters.close;
  }
}

function addBlock(nodes: Node[], token: OpenToken): Required<Pick<OpenBlock, "node" | "nodes" | "otherwise">> {
  const { marker, via, call, start, end, broken } = token;
  const body: Node[] = [];
  const otherwise: Node[] = [];
  const node = { type: "block" as const, kind: KINDS[marker], via, call, body, otherwise, broken, start, end };
  nodes.push(node);
  return { node, nodes: body, otherwise };
}

/** How many levels of nesting a token adds. Each context of a shorthand counts as one, even in an attribute. */
function depthOf(token: Token): number {
  if (token.type === "else") return token.chained ? depthOf(token.chained) : 0;
  if (token.type === "text" || token.type === "comment") return 0;
  if ("via" in token) return depthOfPath(token) + Number(token.type === "open");
  return depthOfAttributes(token.attributes) + Number(token.opens);
}
