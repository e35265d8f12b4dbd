import { Hole, type OutputPart } from "../async/part.js";
import { decode, encode, hasLooseEnd, joinBytes } from "../utf8.js";
import type { Writer } from "../writer.js";

export const SIZE = 1 << 18;

/** A writer may add this many bytes after it has checked that `out` is at most `SIZE - SLACK`. */
export const SLACK = 1024;

/** The output of one run of byte code, before what is still in the buffer. */
export class Tape {
  /** Full buffers, holes, and strings that end in half of a surrogate pair. */
  readonly parts: (Uint8Array | Hole | OutputPart[] | string)[] = [];
  /** Has an entry for each time that holes were added. A scheduler watches it as it does a writer's parts. */
  readonly waits: { parts: unknown[] | undefined } = { parts: undefined };
  /** The bytes in `parts` since the last hole. */
  spilled = 0;
}

export type Scratch = ReturnType<typeof createScratch>;

/** The state is in the constants of one function call, which V8 treats as constant. A bundler turns a module's into variables. */
export function createScratch() {
  const buffer = new Uint8Array(SIZE);
  const node = (globalThis as { Buffer?: typeof Buffer }).Buffer?.from(buffer.buffer) as
    | { utf8Write?(text: string, at: number): number }
    | undefined;
  const encoder = new TextEncoder();
  const state: { tape: Tape | undefined } = { tape: undefined };

  /** Writes text that is sure to fit, and returns the number of bytes. */
  const encodeAt: (text: string, at: number) => number = node?.utf8Write
    ? (text, at) => (node as Required<typeof node>).utf8Write(text, at)
    : (text, at) => encoder.encodeInto(text, buffer.subarray(at)).written;

  /** Moves the buffer's bytes to the tape, and returns the new `out`. */
  function spill(out: number): 0 {
    const tape = state.tape as Tape;
    if (out > 0) tape.parts.push(buffer.slice(0, out));
    tape.spilled += out;
    return 0;
  }

  function copy(out: number, bytes: Uint8Array): number {
    const start = out + bytes.length > SIZE ? spill(out) : out;
    if (bytes.length <= SIZE) buffer.set(bytes, start);
    else {
      (state.tape as Tape).parts.push(bytes.slice());
      (state.tape as Tape).spilled += bytes.length;
    }
    return bytes.length <= SIZE ? start + bytes.length : 0;
  }

  /** Adds the result of string code: first the holes that it has left in `writer`, then its text. */
  function put(before: number, text: string, writer: Writer): number {
    let out = before;
    const tape = state.tape as Tape;
    if (writer.parts) {
      out = spill(out);
      tape.parts.push(writer.parts);
      (tape.waits.parts ??= []).push(undefined);
      tape.spilled = 0;
      writer.parts = undefined;
    }
    if (text === "") return out;
    if (hasLooseEnd(text)) {
      spill(out);
      tape.parts.push(text);
      return 0;
    }
    return out + text.length * 3 > SIZE ? copy(out, encode(text)) : out + encodeAt(text, out);
  }

  /** Runs byte code on a new tape. It returns undefined if another render is using the buffer. */
  function record<A, B, C>(
    write: (value: A, out: number, writer: Writer, one: B, other: C) => number,
    value: A,
    writer: Writer,
    one?: B,
    other?: C,
  ): OutputPart | undefined {
    if (state.tape) return undefined;
    const tape = new Tape();
    state.tape = tape;
    try {
      spill(write(value, 0, writer, one as B, other as C));
    } catch (error) {
      throw writer.fail(error);
    } finally {
      state.tape = undefined;
    }
    return settled(tape.parts);
  }

  return { buffer, state, encodeAt, spill, copy, put, record };
}

/** Output with no holes becomes one piece. */
export function settled(parts: OutputPart[]): OutputPart {
  const [first = ""] = parts;
  if (parts.length <= 1 && !Array.isArray(first) && !(first instanceof Hole)) return first;
  if (parts.every((part) => part instanceof Uint8Array)) return joinBytes(parts);
  return parts.every((part) => typeof part === "string" || part instanceof Uint8Array)
    ? parts.map(decode).join("")
    : parts;
}
