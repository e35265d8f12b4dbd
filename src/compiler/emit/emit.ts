// Prints a plan as JavaScript.

import type { FindPartial } from "../plan/inline.js";
import { optimise } from "../plan/optimise.js";
import type { Plan } from "../plan/plan.js";
import { stringBackend } from "./backend.js";
import { byteBackend } from "./bytes.js";
import { type Code, type Line, linesOf } from "./code.js";
import { emitEntries } from "./entries.js";
import { type HelperName, Module } from "./module.js";
import { OpEmitter } from "./ops.js";

export interface Generated {
  /**
   * The body of a function that returns a `Linked`. It needs the helpers in scope, `Root` (the presenter's class) and
   * `outside` (the class for each key of the plan's `outside`).
   */
  readonly lines: readonly Line[];
  readonly helpers: readonly HelperName[];
}

export interface EmitOptions {
  readonly view: boolean;
  /** Adds the code that makes a view quick as a partial. A view without it can still be one. Default: `view`. */
  readonly partial?: boolean | undefined;
  /** For a browser, size counts for more than speed, so the code has no quick paths. */
  readonly compact?: boolean | undefined;
  /** Adds byte code, which is set up when `Linked.bytes` is called with the tools for it. */
  readonly bytes?: boolean | undefined;
  /** The views that may be copied into this one. */
  readonly partials?: FindPartial | undefined;
}

export function emit(given: Plan, options: EmitOptions): Generated {
  const { view, partial = view, compact = false, bytes = false } = options;
  const plan = compact ? given : optimise(given, partial, options.partials);
  const module = new Module(plan.sites, !compact, view || !compact);
  const strings = new OpEmitter(module, stringBackend(module));
  const members = emitEntries(plan, strings, { view, partial });
  const rest = bytes ? emitBytes(plan, strings, partial) : [];
  const end = bytes ? ["const linked = {", members, "};", ...rest, "return linked;"] : ["return {", members, "};"];
  const lines = linesOf([...module.main.code(), ...end]);
  return { lines, helpers: [...module.helpers].sort() };
}

function emitBytes(plan: Plan, strings: OpEmitter, partial: boolean): Code {
  const { module } = strings;
  const backend = byteBackend(module);
  // Byte code is started as a view is, whether or not the template is one.
  const entries = emitEntries(plan, new OpEmitter(module, backend, strings), { view: true, partial });
  // esbuild drops the dead branch of `?:` when the constant is imported, but not that of `if`.
  return [
    "",
    `linked.bytes = ${module.helper("HAS_BYTES")} ? (bytes) => {`,
    [...backend.imports(), ...backend.section.code(), "return {", entries, "};"],
    "} : undefined;",
  ];
}
