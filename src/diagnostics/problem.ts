/** An entry of the catalogue with its details filled in. The message says what is wrong, and the hint how to fix it. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** A point in a template. Lines and columns count from 1, columns in UTF-16 code units. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A problem found in a template. The end is the position just after the offending text. */
export interface Diagnostic extends Problem, Place {
  readonly severity: "error" | "warning";
  readonly endLine: number;
  readonly endColumn: number;
}

/** A range of a template's source, as offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function problem(code: string, message: string, hint?: string): Problem {
  return { code, message, hint };
}
