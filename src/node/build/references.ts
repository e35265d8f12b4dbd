import { he } from "#packages";
import { literal } from "../../compiler/emit/code.js";
import { unescapeHtml } from "../../runtime/escape.js";
import { REFERENCE } from "../../runtime/references.js";
import type { Proved } from "./check.js";
import type { BuiltModule } from "./module.js";

/** Returns the statements that let a bundle decode the character references in these templates' output. */
export function declareReferences(templates: readonly Proved[], module: BuiltModule): string[] {
  if (templates.some(({ view }) => view.format === "text")) {
    module.runtime.add("addAllReferences");
    return ["addAllReferences();"];
  }
  const references = templates
    .flatMap(({ analysis }) => analysis.report.source.match(REFERENCE) ?? [])
    .map((reference) => [reference, he().decode(reference)] as const)
    .filter(([reference, text]) => text !== unescapeHtml(reference));
  if (references.length === 0) return [];
  module.runtime.add("addReferences");
  return [`addReferences(${literal(Object.fromEntries(references))});`];
}
