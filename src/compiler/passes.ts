// The compiler from source to JavaScript. It knows shapes, and nothing of classes.
import { describe } from "../diagnostics/catalogue/render.js";
import { notATemplate, templateTooLong } from "../diagnostics/catalogue/syntax.js";
import { TemplateError } from "../diagnostics/errors.js";
import { Report } from "../diagnostics/report.js";
import { parseFill } from "../parser/fill/parse.js";
import { parse } from "../parser/parse.js";
import type { Node } from "../parser/tree.js";
import { checkOptions } from "../runtime/check-options.js";
import { DEFAULT_DEPTH } from "../runtime/program.js";
import { scan } from "../scanner/scan.js";
import { DELIMITERS, MOST_DEPTH } from "../scanner/tokens.js";
import { trimBlockLines } from "../scanner/trim.js";
import type { Shape, Table } from "../shapes/shape.js";
import { bind } from "./bind/bind.js";
import type { Bindings } from "./bind/bindings.js";
import type { Escaping } from "./contexts/escaping.js";
import { findContexts } from "./contexts/find.js";
import { plainEscaping } from "./contexts/pieces.js";
import { emit, type Generated } from "./emit/emit.js";
import { checkPrintable, warnOfStrayTags } from "./lint.js";
import type { Options } from "./options.js";

const DEFAULT_TEMPLATE_LENGTH = 10_000_000;

export interface Settings extends Omit<Options, "presenters"> {
  /** The shapes of the `presenters` option, or of the views folder. */
  readonly outside?: Table<Shape | null> | undefined;
  /** A view can be a partial, so it must leave nothing open; and its blocks can be fragments. */
  readonly view?: boolean | undefined;
}

export interface Analysis {
  readonly report: Report;
  readonly nodes: readonly Node[];
  readonly bindings: Bindings;
  readonly escaping: Escaping;
}

/** Runs every pass that can find a problem. It throws for wrong options, never for a bad template. */
export function analyse(source: string, shape: Shape, settings: Settings): Analysis {
  checkOptions(settings);
  const { format, syntax = "angle", outside, strict = false, view = false } = settings;
  const report = new Report(typeof source === "string" ? source : "", settings.filename ?? "template");
  const nodes = read(source, report, settings);
  // Where a tag is malformed the text around it is a guess, and so would its contexts be.
  const wellFormed = report.errorCount === 0;
  const bindings = bind(nodes, shape, report, { outside, strict, outwards: syntax === "fill" });
  const escaping =
    format === "text" || !wellFormed
      ? plainEscaping(wellFormed ? nodes : [])
      : findContexts(nodes, report, view, format);
  checkPrintable(nodes, bindings, escaping, report);
  warnOfStrayTags(nodes, syntax, bindings, report);
  return { report, nodes, bindings, escaping };
}

/** Throws a TemplateError if the analysis found errors. */
export function generate({ report, nodes, bindings, escaping }: Analysis, { view = false }: Settings): Generated {
  if (report.errorCount > 0) throw new TemplateError(report.diagnostics(), report.source);
  return emit(nodes, bindings, escaping, report, view);
}

function read(source: unknown, report: Report, { syntax = "angle", limits, trimBlockLines: trims }: Settings): Node[] {
  const longest = limits?.templateLength ?? DEFAULT_TEMPLATE_LENGTH;
  if (typeof source !== "string" || source.length > longest) {
    const problem =
      typeof source === "string" ? templateTooLong(source.length, longest) : notATemplate(describe(source));
    report.error({ start: 0, end: 0 }, problem);
    return [];
  }
  const depth = Math.min(limits?.depth ?? DEFAULT_DEPTH, MOST_DEPTH);
  if (syntax === "fill") return parseFill(report, Math.min(depth, MOST_DEPTH / 2));
  const tokens = scan(report, DELIMITERS[syntax], depth);
  return parse(trims ? trimBlockLines(tokens, source) : tokens, report, DELIMITERS[syntax], depth);
}
