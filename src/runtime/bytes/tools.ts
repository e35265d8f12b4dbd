import type { OutputPart } from "../async/part.js";
import { likeHtml } from "../calls/slot.js";
import type { Html, HtmlKind } from "../html.js";
import { decodeReferences } from "../references.js";
import type { Compiled, Entries } from "../template.js";
import { decode } from "../utf8.js";
import type { Pace, Step, Writer } from "../writer.js";
import { createScratch, type NodeBuffer, type Tape } from "./tape.js";
import { createWriters, Fixed, WRITE } from "./writers.js";

/** A function of byte code. It has the form of a `Step`, but `out` is an offset. */
type ByteStep = (value: never, out: number, writer: Writer, one: never, other: never) => number;
export type ByteInvoke = (value: unknown, out: number, writer: Writer, one?: unknown, other?: unknown) => number;

export type ByteTools = ReturnType<typeof createTools>;

let tools: ByteTools | undefined;

/** The buffer is made at the first render that needs it. */
export function byteTools(): ByteTools {
  tools ??= createTools();
  return tools;
}

function createTools() {
  const scratch = createScratch();
  const { node, state, put, reserve, copy, record } = scratch;

  /** The output of a view that is bytes already. It is decoded only if something needs its text. */
  class Encoded {
    #text: string | undefined;

    /** A string as `stored` has one character for each byte. */
    constructor(
      private readonly stored: Uint8Array | string,
      readonly kind: HtmlKind,
    ) {}

    get bytes(): Uint8Array {
      return typeof this.stored === "string" ? Buffer.from(this.stored, "latin1") : this.stored;
    }

    get content(): string {
      this.#text ??= decode(this.bytes);
      return this.#text;
    }

    [WRITE](before: number): number | undefined {
      const { stored } = this;
      if (this.kind !== "markup") return undefined;
      if (typeof stored !== "string") return copy(before, stored);
      const out = reserve(before, stored.length);
      return out + (node as NodeBuffer).latin1Write(stored, out);
    }

    decode(text: string): string {
      return decodeReferences(text);
    }
  }

  likeHtml(Encoded);

  /**
   * Keeps markup that will be copied into the buffer again, as a view is for its layout. A string is much cheaper than a
   * large array, whose memory is outside V8's heap and causes page faults and full collections.
   */
  const keep = node?.latin1Slice && ((end: number) => new Encoded((node as NodeBuffer).latin1Slice(0, end), "markup"));

  const writers = createWriters(scratch);

  /** The entries of a template's byte code. An interpreted template, or one of format 1, has none. */
  function entriesOf(template: Compiled): Entries<ByteInvoke> | null {
    if (template.bytes === undefined) template.bytes = template.linked.bytes?.(byteTools()) ?? null;
    return template.bytes as Entries<ByteInvoke> | null;
  }

  return {
    short: writers.short,
    long: writers.long,
    writeText: writers.text,
    writeAttribute: writers.attribute,
    writeUrl: writers.url,
    scratch,
    entriesOf,
    put,
    Fixed,

    paceOf: (writer: Writer): Pace | undefined => writer.run.scheduler?.pace(writer, (state.tape as Tape).waits),

    /** The length of the output since the last hole. */
    lengthOf: (out: number): number => (state.tape as Tape).spilled + out,

    /** Returns the step that goes on with a paused loop. If the buffer is in use, that is the loop's string code. */
    resume:
      (loop: ByteStep, strings: Step): Step =>
      (items, out, writer, opening, from) => {
        const part = record(loop, items, writer, undefined, opening, from);
        if (part === undefined) return strings(items, out, writer, opening, from);
        writer.parts = [out, part];
        return "";
      },

    /** Renders a template, or one of its fragments, with a presenter whose `setup` has run. Undefined means that string code must do it. Only with `forLayout` can the result be Html. */
    start(template: Compiled, presenter: object, writer: Writer, fragment?: string, forLayout?: boolean) {
      const entries = writer.run.unlimited ? entriesOf(template) : null;
      const entry = fragment === undefined ? entries?.main : entries?.fragments?.[fragment];
      return (entry && record(entry, presenter, writer, forLayout ? keep : undefined)) as OutputPart | Html | undefined;
    },

    htmlOf: (bytes: Uint8Array, kind: HtmlKind): Html => new Encoded(bytes, kind) as unknown as Html,
  };
}
