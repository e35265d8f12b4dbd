// Checks that need the results of more than one pass.
import { unprintableType } from "../diagnostics/catalogue/binding.js";
import { otherFill, otherSyntax, tripleCurly } from "../diagnostics/catalogue/syntax.js";
import type { Report } from "../diagnostics/report.js";
import { everyNode, type Node, sourceOffset } from "../parser/tree.js";
import type { Call } from "../scanner/tokens.js";
import { FALLBACK } from "../shapes/names.js";
import { resolve } from "../shapes/resolve.js";
import type { Bindings, Scope } from "./bind/bindings.js";
import type { Escaping } from "./contexts/escaping.js";
import type { Syntax } from "./options.js";

/** Whether a type can be printed depends on the place: a script takes data, and a tag takes `attrs`. */
export function checkPrintable(nodes: readonly Node[], bindings: Bindings, escaping: Escaping, report: Report): void {
  /** For the value of a `data-fill`, the call that gave it. */
  const written = new Map<Call, Call>();
  for (const node of everyNode(nodes)) {
    if (node.type === "block" && node.fill) written.set(node.fill.value, node.call);
    if (node.type !== "value") continue;
    const type = bindings.accesses.get(node.call)?.returns;
    const escaper = escaping.values.get(node.call);
    if (!type || type.printable || !escaper) continue;
    const steps = [
      escaper.name,
      ...escaper.parameters.map((parameter) => (typeof parameter === "string" ? "" : parameter.step)),
    ];
    if (!steps.some((step) => step === "scriptValue" || step === "jsonValue" || step === "attributes")) {
      const call = written.get(node.call) ?? node.call;
      report.error(call, unprintableType(call.name, type.text));
    }
  }
}

/** What a text in each syntax may hold that was meant for a tag. */
const STRAYS: Readonly<Record<Syntax, RegExp | undefined>> = {
  angle:
    /\{\{\s*([#^*@]?)([\p{ID_Start}_]\p{ID_Continue}*)(\??)\s*\}\}|\bdata-fill=["']?([\p{ID_Start}_]\p{ID_Continue}*)["']?/gu,
  // Handlebars' `{{{body}}}`, after the scanner has read its first three braces as two.
  curly: /\{\{\s*()([\p{ID_Start}_]\p{ID_Continue}*)()\s*\}\}\}/gu,
  fill: undefined,
};

/** Warns of `{{title}}` and its like in a template of another syntax whose presenter has `title`. */
export function warnOfStrayTags(nodes: readonly Node[], syntax: Syntax, bindings: Bindings, report: Report): void {
  const pattern = STRAYS[syntax];
  const visit = (list: readonly Node[], scope: Scope | undefined): void => {
    for (const node of list) {
      if (node.type === "block") {
        visit(node.body, bindings.scopes.get(node.call) ?? bindings.accesses.get(node.call)?.scope);
        visit(node.otherwise, scope);
      }
      if (node.type !== "text" || !scope || !pattern) continue;
      for (const { 0: tag, 1: marker, 4: filled, 2: name = filled ?? "", 3: question, index } of node.text.matchAll(
        pattern,
      )) {
        const found = resolve(scope.shape, { name, predicate: question === "?", attributes: [] });
        if (!found || found.member === FALLBACK) continue;
        const curly = syntax === "curly" ? tripleCurly(name) : otherSyntax(tag, `<<${marker}${name}${question}>>`);
        const span = { start: sourceOffset(node, index), end: sourceOffset(node, index + tag.length - 1) + 1 };
        report.warn(span, filled ? otherFill(tag) : curly);
      }
    }
  };
  visit(nodes, bindings.root);
}
