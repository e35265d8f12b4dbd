import type { Place, Problem } from "../diagnostics/problem.js";

/** The version of the contract between generated code and this runtime. A built module states the one it needs. */
export const FORMAT_VERSION = 2;

/** A tag of the template, for messages. */
export type Site = readonly [line: number, column: number, tag: string];

/** The language of the output, which decides how values are escaped. `text` escapes nothing. */
export type Format = "html" | "text" | "xml";

/** What a writer needs to know of the template that it runs. */
export interface Program {
  readonly file: string;
  readonly format: Format;
  /** `Writer.at` is an index into these. */
  readonly sites: readonly Site[];
  /** Spells a problem with a code frame. Built templates have no source, and leave it out. */
  readonly frame?: ((problem: Problem, severity: string, place: Place, width: number) => string) | undefined;
}

/** Bounds on a template and on a render. */
export interface Limits {
  /** Characters of source. Default: 10 million. */
  readonly templateLength?: number | undefined;
  /** Tags in one template. Default: 250,000. */
  readonly tags?: number | undefined;
  /** Blocks within blocks, and partials within partials. Default: 200. */
  readonly depth?: number | undefined;
  /** Items, wrapped blocks and partials in one render. Off by default. */
  readonly iterations?: number | undefined;
  /** Characters of output. Off by default. */
  readonly outputLength?: number | undefined;
}

export const DEFAULT_DEPTH = 200;

/** A value that was refused, and the tag that gave it. */
export interface UnsafeValue extends Place {
  readonly value: string;
  /** What the place called for, such as "URL" or "CSS value". */
  readonly expected: string;
}

/** The options that apply to a render, whether or not the template is already compiled. */
export interface RenderOptions {
  readonly limits?: Limits | undefined;
  /** Gets each refused value. The default warns once for each place. */
  readonly onUnsafeValue?: ((unsafe: UnsafeValue) => void) | undefined;
}
