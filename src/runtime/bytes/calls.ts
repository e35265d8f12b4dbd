// What byte code calls for partials and slots. Only a template that has those imports it.

import { renderEnded } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { blame, type OutputPart } from "../async/part.js";
import { contentOf } from "../blocks.js";
import { Slot } from "../calls/slot.js";
import { closeView, type ViewCall } from "../calls/view.js";
import type { Print } from "../html.js";
import type { Body, Scope } from "../scopes/scope.js";
import type { Compiled } from "../template.js";
import { decode } from "../utf8.js";
import type { Invoke, Writer } from "../writer.js";
import { settled, type Tape } from "./tape.js";
import type { ByteInvoke, ByteTools } from "./tools.js";
import { WRITE } from "./writers.js";

export type ByteCalls = ReturnType<typeof createCalls>;

const made = /* @__PURE__ */ new WeakMap<ByteTools, ByteCalls>();

export function byteCalls(tools: ByteTools): ByteCalls {
  if (!made.has(tools)) made.set(tools, createCalls(tools));
  return made.get(tools) as ByteCalls;
}

function createCalls({ scratch, entriesOf }: ByteTools) {
  const { buffer, state, put } = scratch;

  /** What was written between two places. A place is the number of parts at the time, and the offset in the buffer. */
  function between(tape: Tape, fromPart: number, from: number, toPart: number, to: number): OutputPart {
    const { parts } = tape;
    const last = (parts[toPart] as Uint8Array | undefined) ?? tape.kept?.bytes ?? buffer;
    // A render that failed has left its last bytes in the buffer, which another may have used since.
    if (last === buffer && tape !== state.tape && to > 0) throw new LecternError(renderEnded());
    const found: OutputPart[] = parts.slice(fromPart, toPart);
    if (to > 0) found.push(new Uint8Array(last.subarray(0, to)));
    if (from > 0) found[0] = (found[0] as Uint8Array).subarray(from);
    return settled(found);
  }

  /** A slot that can also write itself into the buffer. It then only notes where, in case it is needed again. */
  class ByteSlot extends Slot {
    tape: Tape | undefined = undefined;
    fromPart = 0;
    from = 0;
    toPart = 0;
    to = 0;

    constructor(
      body: Body,
      writer: Writer,
      target: object,
      scope: Scope,
      readonly bytes: ByteInvoke,
    ) {
      super(body, writer, target, scope);
    }

    override get hasRun(): boolean {
      return this.tape !== undefined || super.hasRun;
    }

    protected override run(): string | Print {
      if (!this.tape) return super.run();
      const part = between(this.tape, this.fromPart, this.from, this.toPart, this.to);
      return contentOf(part instanceof Uint8Array ? decode(part) : part);
    }

    [WRITE](out: number, printer: Writer): number | undefined {
      if (this.hasRun || this.kind !== "markup") return undefined;
      const tape = state.tape as Tape;
      this.fromPart = tape.parts.length;
      this.from = out;
      this.to = this.runInto<number>(out, this.bytes);
      this.toPart = tape.parts.length;
      this.tape = tape;
      if (this.toPart > this.fromPart) blame(tape.parts, this.fromPart, printer.fork());
      return this.to;
    }
  }

  /** Returns the byte code of the partial that `call` has found. */
  function linkView(call: ViewCall): ByteInvoke {
    const entries = entriesOf(call.template as Compiled);
    const strings = call.strings as Invoke;
    const viaStrings: ByteInvoke = (props, out, writer) => put(out, strings(props, "", writer), writer);
    const hasClass = (call.template as Compiled).definition.presenter;
    const bytes = (hasClass ? entries?.call : entries?.main) ?? viaStrings;
    call.bytes = bytes;
    return bytes;
  }

  return {
    ByteSlot: ByteSlot as unknown,
    linkView,

    parts: (): OutputPart[] => (state.tape as Tape).parts,

    /** The byte form of `closeView`. `from` is the number of parts before the partial. */
    endView(out: number, inner: Writer, writer: Writer, from: number): number {
      closeView("", inner, writer);
      const { parts } = state.tape as Tape;
      if (parts.length > from) blame(parts, from, writer.fork());
      return out;
    },
  };
}
