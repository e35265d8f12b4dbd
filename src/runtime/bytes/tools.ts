// All that byte code calls. A template gets it as an argument, so a bundle that never renders bytes is without it.
import type { OutputPart } from "../async/part.js";
import { contentOf } from "../blocks.js";
import { likeHtml, Slot } from "../calls/slot.js";
import { closeView, type ViewCall } from "../calls/view.js";
import type { Html, HtmlKind, Print } from "../html.js";
import { decodeReferences } from "../references.js";
import type { Body, Scope } from "../scopes/scope.js";
import type { Compiled, Entries } from "../template.js";
import { decode } from "../utf8.js";
import type { Invoke, Pace, Step, Writer } from "../writer.js";
import { createScratch, type Tape } from "./tape.js";
import { createWriters, Fixed } from "./writers.js";

/** A function of byte code. It has the form of a `Step`, but `out` is an offset. */
type ByteStep = (value: never, out: number, writer: Writer, one: never, other: never) => number;
type ByteInvoke = (value: unknown, out: number, writer: Writer, one?: unknown, other?: unknown) => number;

export type ByteTools = ReturnType<typeof createTools>;

let tools: ByteTools | undefined;

/** The buffer is made at the first render that needs it. */
export function byteTools(): ByteTools {
  tools ??= createTools();
  return tools;
}

function createTools() {
  const scratch = createScratch();
  const { state, put, copy, blame, between, record } = scratch;

  /** The output of a view that is bytes already. It is decoded only if something needs its text. */
  class Encoded extends likeHtml() {
    #text: string | undefined;

    constructor(
      readonly bytes: Uint8Array,
      readonly kind: HtmlKind,
    ) {
      super();
    }

    get content(): string {
      this.#text ??= decode(this.bytes);
      return this.#text;
    }

    decode(text: string): string {
      return decodeReferences(text);
    }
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

    write(out: number, printer: Writer): number {
      const { writer } = this;
      const { at } = writer;
      const tape = state.tape as Tape;
      this.fromPart = tape.parts.length;
      this.from = out;
      try {
        this.to = this.bytes(undefined, out, writer, this.target, this.scope);
      } catch (error) {
        throw writer.fail(error);
      } finally {
        writer.at = at;
      }
      this.toPart = tape.parts.length;
      this.tape = tape;
      if (this.toPart > this.fromPart) blame(this.fromPart, printer);
      return this.to;
    }
  }

  const writers = createWriters(scratch, (value, out, writer) => {
    if (value instanceof ByteSlot)
      return value.hasRun || value.kind !== "markup" ? undefined : value.write(out, writer);
    return value instanceof Encoded && value.kind === "markup" ? copy(out, value.bytes) : undefined;
  });

  /** The entries of a template's byte code. An interpreted template, or one of format 1, has none. */
  function entriesOf(template: Compiled): Entries<ByteInvoke> | null {
    const { definition } = template;
    if (template.bytes === undefined) {
      template.bytes = definition.link(definition.presenter, definition.outside?.() ?? {}, byteTools()).bytes ?? null;
    }
    return template.bytes as Entries<ByteInvoke> | null;
  }

  /** Returns the byte code of the partial that `call` has found. */
  function linkView(call: ViewCall): ByteInvoke {
    const entries = entriesOf(call.template as Compiled);
    const strings = call.strings as Invoke;
    const bytes: ByteInvoke =
      entries?.call ?? entries?.main ?? ((props, out, writer) => put(out, strings(props, "", writer), writer));
    call.bytes = bytes;
    return bytes;
  }

  return {
    short: writers.short,
    long: writers.long,
    writeText: writers.text,
    writeAttribute: writers.attribute,
    writeUrl: writers.url,
    linkView,

    /** The number of parts on the tape, for `endView`. */
    mark: (): number => (state.tape as Tape).parts.length,

    /** The byte form of `closeView`. */
    endView(out: number, inner: Writer, writer: Writer, from: number): number {
      closeView("", inner, writer);
      if ((state.tape as Tape).parts.length > from) blame(from, writer);
      return out;
    },

    put,
    Fixed,
    ByteSlot: ByteSlot as unknown,

    paceOf: (writer: Writer): Pace | undefined => writer.run.scheduler?.pace(writer, (state.tape as Tape).waits),

    /** The length of the output since the last hole. */
    lengthOf: (out: number): number => (state.tape as Tape).spilled + out,

    /** Returns the step that goes on with a paused loop. If the buffer is in use, that is the loop's string code. */
    resume:
      (loop: ByteStep, strings: Step): Step =>
      (items, out, writer, opening, from) => {
        const part = record(loop, items, writer, opening, from);
        if (part === undefined) return strings(items, out, writer, opening, from);
        writer.parts = [out, part];
        return "";
      },

    /** Renders a template, or one of its fragments, with a presenter whose `setup` has run. Undefined means that string code must do it. */
    start(template: Compiled, presenter: object, writer: Writer, fragment?: string): OutputPart | undefined {
      const entries = writer.run.unlimited ? entriesOf(template) : null;
      const entry = fragment === undefined ? entries?.main : entries?.fragments?.[fragment];
      return entry && record(entry, presenter, writer);
    },

    htmlOf: (bytes: Uint8Array, kind: HtmlKind): Html => new Encoded(bytes, kind) as unknown as Html,
  };
}
