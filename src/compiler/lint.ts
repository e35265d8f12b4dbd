// Checks that need the results of more than one pass.
import { unprintableType } from "../diagnostics/catalogue/binding.js";
import { otherSyntax } from "../diagnostics/catalogue/syntax.js";
import type { Report } from "../diagnostics/report.js";
import { everyNode, type Node, sourceOffset } from "../parser/tree.js";
import { FALLBACK } from "../presenter/names.js";
import { resolve } from "../presenter/resolve.js";
import type { Call } from "../scanner/tokens.js";
import type { Bindings, Scope } from "./bind/bindings.js";
import type { Escaping } from "./contexts/escaping.js";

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

const CURLY_TAG = /\{\{\s*([#^*@]?)([\p{ID_Start}_]\p{ID_Continue}*)(\??)\s*\}\}/gu;

/** Warns of `{{title}}` in an angle template whose presenter has `title`. */
export function warnOfCurlyTags(
  nodes: readonly Node[],
  scope: Scope | undefined,
  bindings: Bindings,
  report: Report,
): void {
  for (const node of nodes) {
    if (node.type === "block") {
      const inner = bindings.scopes.get(node.call) ?? bindings.accesses.get(node.call)?.scope;
      warnOfCurlyTags(node.body, inner, bindings, report);
      warnOfCurlyTags(node.otherwise, scope, bindings, report);
    }
    if (node.type !== "text" || !scope) continue;
    for (const { 0: tag, 1: marker, 2: name = "", 3: question, index } of node.text.matchAll(CURLY_TAG)) {
      const found = resolve(scope.shape, { name, predicate: question === "?", attributes: [] });
      if (!found || found.member === FALLBACK) continue;
      const start = sourceOffset(node, index);
      report.warn({ start, end: start + tag.length }, otherSyntax(tag, `<<${marker}${name}${question}>>`));
    }
  }
}
