import type { Diagnostic, Place, Problem, Span } from "./problem.js";

/** The source of one template, and the diagnostics that the passes have found in it. */
export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  #lineStarts: number[] | undefined;
  errorCount = 0;

  constructor(
    readonly source: string,
    readonly file: string,
  ) {}

  error(span: Span, problem: Problem): void {
    this.errorCount++;
    this.#add("error", span, problem);
  }

  warn(span: Span, problem: Problem): void {
    this.#add("warning", span, problem);
  }

  /** Returns all diagnostics, in source order. */
  diagnostics(): Diagnostic[] {
    return this.#diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  place(offset: number): Place {
    if (offset === 0) return { file: this.file, line: 1, column: 1 };
    this.#lineStarts ??= lineStarts(this.source);
    const starts = this.#lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] as number) + 1 };
  }

  /** Returns the range of the source that a diagnostic about it covers. */
  span({ line, column, endLine, endColumn }: Diagnostic): Span {
    this.#lineStarts ??= lineStarts(this.source);
    const starts = this.#lineStarts;
    return { start: (starts[line - 1] as number) + column - 1, end: (starts[endLine - 1] as number) + endColumn - 1 };
  }

  /** Formats an offset as a line and a column, as in `3:7`. */
  position(offset: number): string {
    const { line, column } = this.place(offset);
    return `${line}:${column}`;
  }

  #add(severity: Diagnostic["severity"], span: Span, { code, message, hint }: Problem): void {
    const { file, line, column } = this.place(span.start);
    const { line: endLine, column: endColumn } = this.place(span.end);
    const diagnostic = { code, severity, message, file, line, column, endLine, endColumn };
    this.#diagnostics.push(hint === undefined ? diagnostic : Object.assign(diagnostic, { hint }));
  }
}

function lineStarts(source: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(source)) starts.push(lineBreak.lastIndex);
  return starts;
}
