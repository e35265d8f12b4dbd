// The TypeScript that is generated for a template, with a map from its spans to those of the template.
import { dirname, isAbsolute } from "node:path";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { relativePath } from "../../node/locate.js";

/** The protocol requires a numeric code, so Lectern's own code for a problem goes in the message. */
export const ERROR_CODE = 1;

/** What an editor may do at a span, as bits of the protocol's `SpanMapFeature`. */
export const FEATURES = {
  none: 0,
  hover: 1,
  completion: 4,
  definition: 8,
  /** Hover, definition, type definition, implementation, references and highlights. */
  navigation: 1 | 8 | 16 | 32 | 64 | 128,
  rename: 256,
} as const;

/** The protocol's `SpanMapKind`. A verbatim span maps character by character, and an atom maps only as a whole. */
const VERBATIM = 0;
const ATOM = 1;

/** The protocol's `DiagnosticDirectivePolicy`. */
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

/** Generated code, optionally with the span of the template that it represents. */
export type Piece = string | readonly [code: string, span: Span, features?: number];

export class VirtualFile {
  #text = "";
  readonly #mappings: number[][] = [];
  readonly #directives: number[][] = [];
  readonly #messages: { code: number; messageText: string }[] = [];
  readonly #declared = new Map<string, string>();
  #constants = 0;
  #muted = false;

  constructor(readonly source: string) {}

  /** Declares a constant of this type, and returns its name. */
  declare(prefix: string, type: string): string {
    const name = this.newName(prefix);
    this.quiet(`declare const ${name}: ${type};\n`);
    return name;
  }

  /** As `declare`, for a long type that several tags need. It is computed and written once for each prefix. */
  declareOnce(prefix: string, type: () => string): string {
    const name = this.#declared.get(prefix) ?? this.declare(prefix, type());
    this.#declared.set(prefix, name);
    return name;
  }

  newName(prefix: string): string {
    return `${prefix}${++this.#constants}`;
  }

  /** Runs `write`. If `muted` is true, nothing that it writes is reported. */
  muting<Result>(muted: boolean, write: () => Result): Result {
    const before = this.#muted;
    this.#muted ||= muted;
    const result = write();
    this.#muted = before;
    return result;
  }

  /** Writes code whose errors are of no interest to the author of the template. */
  quiet(...pieces: Piece[]): void {
    const start = this.#write(pieces);
    const last = this.#directives.at(-1);
    if (last?.[4] === IGNORE && last[3] === start) last[3] = this.#text.length;
    else this.#directives.push([0, 0, start, this.#text.length, IGNORE]);
  }

  /** Writes code whose errors are shown in the template. */
  checked(...pieces: Piece[]): void {
    if (this.#muted) this.quiet(...pieces);
    else this.#write(pieces);
  }

  /**
   * Reports a problem in Lectern's own words, if the type `condition` is `true`.
   *
   * The protocol's diagnostics count as syntax errors, and so hide every type error in the project. This writes the
   * equivalent of an `@ts-expect-error` instead, whose message is shown when the code under it has no error.
   */
  report({ start, end }: Span, { code: name, message, hint }: Problem, condition = "true"): void {
    if (this.#muted) return;
    const from = this.#write([`${this.declare("condition", condition)} satisfies true;\n`]);
    this.#directives.push([start, end - start, from, this.#text.length, EXPECT, this.#messages.length]);
    // A message may quote a tag of several lines, and tools read one error from each line of tsc's output.
    const messageText = `${name}: ${message}${hint ? ` ${hint}` : ""}`.replace(/\s*\n\s*/g, " ");
    this.#messages.push({ code: ERROR_CODE, messageText });
  }

  result(): Transformed {
    const diagnosticDirectives = { unusedExpectDirectiveDiagnostics: this.#messages, directives: this.#directives };
    return { text: this.#text, extension: ".ts", mappings: this.#mappings, diagnosticDirectives };
  }

  /** Returns the offset at which the pieces start. */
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

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** Returns `.name` or `["name"]`. */
export function access(name: string, span: Span, features: number): Piece[] {
  return isIdentifier(name) ? [".", [name, span, features]] : ["[", ...quoted(name, span, features), "]"];
}

/** Returns the key of an object literal. */
export function key(name: string, span: Span, features: number): Piece[] {
  return isIdentifier(name) ? [[name, span, features]] : quoted(name, span, features);
}

/** Returns a string literal. TypeScript's errors include the quotes, so those are mapped to the ends of the span. */
export function quoted(text: string, { start, end }: Span, features: number): Piece[] {
  return [
    ['"', { start, end: start }],
    [JSON.stringify(text).slice(1, -1), { start, end }, features],
    ['"', { start: end, end }],
  ];
}

/** Returns a union of string literal types. */
export function union(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(" | ") || "never";
}

/** Returns a quoted path from one file to another, in a form that every `moduleResolution` accepts. */
export function specifier(from: string, to: string): string {
  const path = relativePath(dirname(from), to).replace(/ts$/, "js");
  return JSON.stringify(isAbsolute(path) ? path : `./${path}`);
}

export function imported(from: string, to: string): string {
  return `import(${specifier(from, to)})`;
}

/** Returns two type arguments: the module of the first file that exists, and its `Props`, which may be generic. */
export function presenterExports(from: string, files: readonly string[]): string {
  const modules = files.map((file) => imported(from, file));
  const typeArguments = ["", "<Rules.Unchecked>", "<Rules.Unchecked, Rules.Unchecked>"];
  const props = modules.flatMap((module) => typeArguments.map((list) => `${module}.Props${list}`));
  return `Rules.FirstType<[typeof ${modules.join(", typeof ")}]>, Rules.FirstProps<[${props.join(", ")}]>`;
}
