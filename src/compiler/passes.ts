// The compiler from source to a plan. It knows shapes, and nothing of classes.
import { describe } from "../diagnostics/catalogue/render.js";
import { notATemplate, templateTooLong } from "../diagnostics/catalogue/syntax.js";
import { TemplateError } from "../diagnostics/errors.js";
import { Report } from "../diagnostics/report.js";
import { parseFill } from "../parser/fill/parse.js";
import { parse } from "../parser/parse.js";
import { checkSlots } from "../parser/slots.js";
import type { Node } from "../parser/tree.js";
import { checkOptions } from "../runtime/check-options.js";
import { DEFAULT_DEPTH } from "../runtime/program.js";
import { scan } from "../scanner/scan.js";
import { DELIMITERS, MOST_DEPTH } from "../scanner/tokens.js";
import { trimBlockLines } from "../scanner/trim.js";
import type { Shape, Table } from "../shapes/shape.js";
import { bind } from "./bind/bind.js";
import type { Bindings } from "./bind/bindings.js";
import type { Neighbours } from "./bind/views.js";
import type { Escaping } from "./contexts/escaping.js";
import { findContexts } from "./contexts/find.js";
import { plainEscaping } from "./contexts/pieces.js";
import { checkAttributes, checkPrintable, warnOfStrayTags } from "./lint.js";
import { type Options, trimsLines } from "./options.js";
import { lower } from "./plan/lower.js";
import type { Plan } from "./plan/plan.js";
import { checkSlotCycles } from "./slot-cycles.js";

const DEFAULT_TEMPLATE_LENGTH = 10_000_000;
const DEFAULT_TAGS = 250_000;
/** A filled element takes about three times the memory of a tag. */
const DEFAULT_DIRECTIVES = 100_000;

export interface Settings extends Omit<Options, "presenters"> {
  /** The shapes of the `presenters` option, or of the views folder. */
  readonly outside?: Table<Shape | null> | undefined;
  /** A view can be a partial, so it must leave nothing open; and its blocks can be fragments. */
  readonly view?: boolean | undefined;
  /** The views that it can render. A single template has none. */
  readonly views?: Neighbours | undefined;
}

export interface Analysis {
  readonly report: Report;
  readonly nodes: readonly Node[];
  readonly bindings: Bindings;
  readonly escaping: Escaping;
}

/** The result of the passes that need no presenter. */
export type Prepared = Omit<Analysis, "bindings">;

/** Runs every pass that can find a problem. It throws for wrong options, never for a bad template. */
export function analyse(source: string, shape: Shape, settings: Settings): Analysis {
  return analysePrepared(prepare(source, settings), shape, settings);
}

export function prepare(source: string, settings: Settings): Prepared {
  checkOptions(settings);
  const { format, view = false } = settings;
  const report = new Report(typeof source === "string" ? source : "", settings.filename ?? "template");
  const nodes = read(source, report, settings);
  // Where a tag is malformed the text around it is a guess, and so would its contexts be.
  const wellFormed = report.errorCount === 0;
  checkSlots(nodes, report);
  const escaping =
    format === "text" || !wellFormed
      ? plainEscaping(wellFormed ? nodes : [])
      : findContexts(nodes, report, view, format);
  return { report, nodes, escaping };
}

/** Runs the other passes. They add to the same report, so a prepared template can be used only once. */
export function analysePrepared({ report, nodes, escaping }: Prepared, shape: Shape, settings: Settings): Analysis {
  const { format, syntax = "angle", outside, strict = false, views } = settings;
  const bindings = bind(nodes, shape, report, {
    outside,
    strict,
    outwards: syntax === "fill",
    xml: format === "xml",
    views,
  });
  checkPrintable(nodes, bindings, escaping, report);
  checkSlotCycles(nodes, bindings, report);
  checkAttributes(nodes, syntax, bindings, report);
  warnOfStrayTags(nodes, syntax, bindings, report);
  return { report, nodes, bindings, escaping };
}

/** Throws a TemplateError if the analysis found errors. */
export function planOf({ report, nodes, bindings, escaping }: Analysis, { view = false }: Settings): Plan {
  if (report.errorCount > 0) throw new TemplateError(report.diagnostics(), report.source);
  return lower(nodes, bindings, escaping, report, view);
}

function read(source: unknown, report: Report, settings: Settings): Node[] {
  const { syntax = "angle", limits } = settings;
  const longest = limits?.templateLength ?? DEFAULT_TEMPLATE_LENGTH;
  if (typeof source !== "string" || source.length > longest) {
    const problem =
      typeof source === "string" ? templateTooLong(source.length, longest) : notATemplate(describe(source));
    report.error({ start: 0, end: 0 }, problem);
    return [];
  }
  const depth = Math.min(limits?.depth ?? DEFAULT_DEPTH, MOST_DEPTH);
  const tags = limits?.tags ?? (syntax === "fill" ? DEFAULT_DIRECTIVES : DEFAULT_TAGS);
  if (syntax === "fill") return parseFill(report, Math.min(depth, MOST_DEPTH / 2), tags);
  const tokens = scan(report, DELIMITERS[syntax], depth, tags);
  return parse(trimsLines(settings) ? trimBlockLines(tokens, source) : tokens, report, DELIMITERS[syntax], depth);
}
