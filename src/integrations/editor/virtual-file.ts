// TypeScript that stands for a template, with a map from its stretches to the template's.
import type { Problem, Span } from "../../diagnostics/problem.js";

/** The protocol wants a number. Our own code for the problem is in the message. */
export const ERROR_CODE = 1;

/** What an editor may do through a stretch, as bits of the protocol's `SpanMapFeature`. */
export const FEATURES = {
  none: 0,
  completion: 4,
  /** Hover, definition, type definition, implementation, references and highlights. */
  navigation: 1 | 8 | 16 | 32 | 64 | 128,
  rename: 256,
} as const;

const VERBATIM = 0;
const ATOM = 1;
const IGNORE = 0;
const EXPECT = 1;

/** The protocol's `TransformResult`. */
export interface Transformed {
  readonly text: string;
  readonly extension: ".ts";
  readonly mappings: readonly (readonly number[])[];
  readonly diagnosticDirectives: {
    readonly unusedExpectDirectiveDiagnostics: readonly { readonly code: number; readonly messageText: string }[];
    readonly directives: readonly (readonly number[])[];
  };
}

/** Code, or code that stands for a stretch of the template. */
export type Piece = string | readonly [code: string, span: Span, features?: number];

export class VirtualFile {
  #text = "";
  readonly #mappings: number[][] = [];
  readonly #directives: number[][] = [];
  readonly #messages: { code: number; messageText: string }[] = [];

  constructor(readonly source: string) {}

  /** Writes code whose errors are of no interest to the author of the template. */
  quiet(...pieces: Piece[]): void {
    const start = this.#write(pieces);
    const last = this.#directives.at(-1);
    if (last?.[4] === IGNORE && last[3] === start) last[3] = this.#text.length;
    else this.#directives.push([0, 0, start, this.#text.length, IGNORE]);
  }

  /** Writes code whose errors are the template's. */
  checked(...pieces: Piece[]): void {
    this.#write(pieces);
  }

  /**
   * Reports a problem unless `code` has an error. A diagnostic of the protocol's own kind counts as a
   * syntax error and hides every type error in the project, so this is an expected error that never comes.
   */
  report({ start, end }: Span, { code: name, message, hint }: Problem, code = ";\n"): void {
    const from = this.#write([code]);
    this.#directives.push([start, end - start, from, this.#text.length, EXPECT, this.#messages.length]);
    this.#messages.push({ code: ERROR_CODE, messageText: `${name}: ${message}${hint ? ` ${hint}` : ""}` });
  }

  result(): Transformed {
    const diagnosticDirectives = { unusedExpectDirectiveDiagnostics: this.#messages, directives: this.#directives };
    return { text: this.#text, extension: ".ts", mappings: this.#mappings, diagnosticDirectives };
  }

  /** Gives the offset at which the pieces start. */
  #write(pieces: readonly Piece[]): number {
    const from = this.#text.length;
    for (const piece of pieces) {
      if (typeof piece !== "string") {
        const [code, { start, end }, features = FEATURES.none] = piece;
        const kind = code === this.source.slice(start, end) ? VERBATIM : ATOM;
        this.#mappings.push([this.#text.length, code.length, start, end - start, kind, features]);
      }
      this.#text += typeof piece === "string" ? piece : piece[0];
    }
    return from;
  }
}
