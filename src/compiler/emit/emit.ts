import type { Report } from "../../diagnostics/report.js";
import type { Node } from "../../parser/tree.js";
import type { Site } from "../../runtime/program.js";
import type { Bindings } from "../bind/bindings.js";
import type { Escaping } from "../contexts/escaping.js";
import { emitEntries, emitEntry } from "./entries.js";
import { findFragments } from "./fragments.js";
import { type HelperName, literal, Module } from "./module.js";
import { NodeEmitter } from "./nodes.js";

/** A template as JavaScript. */
export interface Generated {
  /**
   * The body of a function that returns a `Linked`. It needs the helpers in scope, `Root` (the
   * presenter's class) and `outside` (the class for each key of `outside` below).
   */
  readonly code: string;
  readonly helpers: readonly HelperName[];
  readonly sites: readonly Site[];
  /** The keys that it takes from the `presenters` option or the views folder. */
  readonly outside: readonly string[];
}

export function emit(
  nodes: readonly Node[],
  bindings: Bindings,
  escaping: Escaping,
  report: Report,
  view: boolean,
): Generated {
  const module = new Module(report);
  const emitter = new NodeEmitter(module, bindings, escaping);
  const [entries, members] = emitEntries(module, bindings.root, emitter.defineBody("render", nodes), view);
  const exported = [`  ${members},`];
  if (view) {
    exported.push("  fragments: {");
    for (const [name, block] of findFragments(nodes, escaping, emitter.passages)) {
      const entry = emitEntry(module, bindings.root, emitter.defineBody("fragment", [block]));
      exported.push(`    [${literal(name)}]: ${entry},`);
    }
    exported.push("  },");
  }
  const code = `${module.declarations()}\n${entries}\nreturn {\n${exported.join("\n")}\n};\n`;
  return { code, helpers: [...module.helpers].sort(), sites: module.sites, outside: [...module.outside] };
}
