// What generated code calls for a partial that the compiler has copied into its caller (compiler/plan/inline.ts).

import type { Place } from "../../diagnostics/problem.js";
import { blame, type OutputPart } from "../async/part.js";
import { isSafeUrl } from "../escapers/url.js";
import { Writer } from "../writer.js";
import { isSimple } from "./given.js";

/** The members of a view's context that decide whether a call may be left out. */
interface Surroundings {
  readonly page: { readonly nesting: number; inlined: number };
  readonly depth: number;
  readonly recording: unknown;
}

/** Whether nothing would notice `depth` calls, one inside the other: no limit, and no cached view that records them. */
export function mayInline({ run, context }: Writer, depth: number): boolean {
  const { page, recording, depth: outer } = context as Surroundings;
  return run.unlimited && !recording && Math.max(outer, page.nesting + page.inlined) + depth <= run.depth;
}

export function isSimpleUrl(value: unknown): boolean {
  return typeof value === "string" ? isSafeUrl(value, false) : isSimple(value);
}

/** A slot that a copied partial prints. Its errors list the same callers as they would without the copy. */
export class InlinedSlot {
  /** `site` is the `render` tag, `callers` are the tags of the partials, and `depth` is the number of those partials. */
  constructor(
    readonly site: number,
    readonly callers: readonly Place[],
    readonly depth: number,
  ) {}

  open({ context }: Writer): void {
    (context as Surroundings).page.inlined += this.depth;
  }

  /** `parts` had `from` items when the slot began. */
  close(writer: Writer, parts: OutputPart[] | undefined, from: number): void {
    (writer.context as Surroundings).page.inlined -= this.depth;
    if (parts !== undefined && parts.length > from) this.#blame(writer.fork(this.site), parts, from);
  }

  fail(error: unknown, writer: Writer): unknown {
    this.close(writer, undefined, 0);
    const placed = this.#through(writer.fail(error), writer);
    writer.at = this.site;
    return placed;
  }

  #blame(tag: Writer, parts: OutputPart[], from: number): void {
    blame(parts, from, { fail: (error) => tag.fail(this.#through(error, tag)) });
  }

  #through(error: unknown, { run }: Writer): unknown {
    return this.callers.reduce(
      (inner, { file, line, column }) =>
        new Writer({ file, format: "html", sites: [[line, column, ""]] }, run, undefined).fork(0).fail(inner),
      error,
    );
  }
}
