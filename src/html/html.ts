import { findContexts } from "../compiler/contexts/find.js";
import { type EscapedPiece, toPieces } from "../compiler/contexts/pieces.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError, TemplateError } from "../diagnostics/errors.js";
import { Report } from "../diagnostics/report.js";
import { appendText, type Node, type ValueNode } from "../parser/tree.js";
import * as escapers from "../runtime/escapers/index.js";
import type { Html } from "../runtime/html.js";
import { inCode } from "../runtime/markup.js";
import type { Program } from "../runtime/program.js";
import type { Invoke, Writer } from "../runtime/writer.js";
import { drained, markupOf } from "./markup.js";

/** Prints fixed markup with values in it. */
export type MarkupPrinter = (values: readonly unknown[], out: string, writer: Writer) => string;

/** The placeholder for a value in the code frame of an error. */
const HOLE = "${…}";

/** JavaScript passes the same array of strings each time a call site runs, so each site is analysed only once. */
const plans = new WeakMap<TemplateStringsArray, { plan: MarkupPrinter; program: Program }>();

/** A tagged template that returns `Html`. Each value is escaped for its context, by the same rules as in a template. */
export function html(strings: TemplateStringsArray, ...given: unknown[]): Html {
  let known = plans.get(strings);
  if (!known) {
    // Parsed JSON can be an array of strings, but that array cannot have a `raw` property.
    if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
      throw new LecternError(
        wrongArgument("What follows html", "a template literal, as in html`<b>…</b>`", describe(strings)),
      );
    }
    known = { plan: planOf(strings.map((text, index) => text ?? strings.raw[index])), program: inCode() };
    plans.set(strings, known);
  }
  const { plan, program } = known;
  const values = given.map(drained);
  return markupOf(values, (out, writer) => plan(values, out, writer), program);
}

/** Finds the context of each gap between `strings`. The result is made of closures, so it needs no `eval`. */
export function planOf(strings: readonly string[]): MarkupPrinter {
  const source = strings.join(HOLE);
  const nodes: Node[] = [];
  let start = 0;
  for (const [index, text] of strings.entries()) {
    appendText(nodes, source, { start, end: start + text.length });
    const span = { start: start + text.length, end: start + text.length + HOLE.length };
    const call = { name: `${index}`, identifier: undefined, predicate: false, attributes: [], ...span };
    if (index < strings.length - 1) nodes.push({ type: "value", via: [], call, ...span });
    start = span.end;
  }
  const report = new Report(source, "html`…`");
  const escaping = findContexts(nodes, report, true);
  if (report.errorCount > 0) throw new TemplateError(report.diagnostics(), source);
  return sequence(toPieces(nodes, escaping));
}

function sequence(pieces: readonly EscapedPiece[]): MarkupPrinter {
  const steps = pieces.map((piece) => (typeof piece === "string" ? piece : planPiece(piece)));
  return (values, before, writer) => {
    let out = before;
    for (const step of steps) out = typeof step === "string" ? out + step : step(values, out, writer);
    return out;
  };
}

function planPiece(piece: Exclude<EscapedPiece, string>): MarkupPrinter {
  if (piece.type === "group") {
    const inside = sequence(piece.pieces);
    return (values, out, writer) => writer.filter(values, out, escapers[piece.check], inside);
  }
  const { node, escaper } = piece as Extract<EscapedPiece, { type: "value" }>;
  const index = Number((node as ValueNode).call.name);
  const step = escapers[escaper.name] as Invoke;
  const parameters = escaper.parameters.map((parameter) =>
    typeof parameter === "string" ? parameter : escapers[parameter.step],
  );
  if (parameters.length === 0) return (values, out, writer) => step(values[index], out, writer);
  return (values, out, writer) => step(values[index], out, writer, ...parameters);
}
