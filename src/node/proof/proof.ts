// What the checks between files share: the views that they can look at, and a place for what they find.
import { resolve } from "node:path";
import type { Analysis } from "../../compiler/passes.js";
import type { Uses } from "../../compiler/uses.js";
import type { Diagnostic, Problem, Span } from "../../diagnostics/problem.js";
import { Report } from "../../diagnostics/report.js";
import type { ViewFile } from "../folder.js";
import type { TypeReader } from "../types/reader.js";
import type { Node } from "../types/typescript.js";

/** A template that has been analysed. It may have errors. */
export interface Examined {
  readonly view: ViewFile;
  readonly analysis: Analysis;
  readonly uses: Uses;
}

export interface Proof {
  readonly types: TypeReader;
  readonly strict: boolean;
  readonly findings: Findings;
  /** The templates of a view, one for each format. */
  viewsNamed(name: string): readonly Examined[];
  readonly names: { has(name: string): boolean; keys(): Iterable<string> };
}

/** A stretch of a file. */
export interface Spot {
  readonly file: string;
  readonly source: string;
  readonly span: Span;
}

export function inTemplate({ analysis: { report } }: Examined, span: Span): Spot {
  return { file: report.file, source: report.source, span };
}

export function inCode(node: Node): Spot {
  const { fileName, text } = node.getSourceFile();
  return { file: resolve(fileName), source: text, span: { start: node.getStart(), end: node.end } };
}

export function wholeFile(file: string): Spot {
  return { file, source: "", span: { start: 0, end: 0 } };
}

export class Findings {
  readonly #reports = new Map<string, Report>();
  readonly #untold = new Set<string>();

  add(severity: Diagnostic["severity"], { file, source, span }: Spot, problem: Problem): void {
    const key = `${source.length} ${file}`;
    const report = this.#reports.get(key) ?? new Report(source, file);
    this.#reports.set(key, report);
    report[severity === "error" ? "error" : "warn"](span, problem);
  }

  /** Notes a name or a value that passes only because the types cannot tell. */
  cannotTell({ file, span }: Spot): void {
    this.#untold.add(`${span.start} ${file}`);
  }

  get untold(): number {
    return this.#untold.size;
  }

  diagnostics(): Diagnostic[] {
    return [...this.#reports.values()].flatMap((report) => report.diagnostics());
  }
}
