import { Hole, type OutputPart } from "../async/part.js";
import { decode, encode, encoder, joinBytes } from "../utf8.js";
import type { Writer } from "../writer.js";

/** The room of one run of byte code. The buffer has room for two: a page, and the partials that a presenter renders. */
export const SIZE = 1 << 18;

/** A writer may add this many bytes after it has checked that `out` is at most `state.end`. */
const SLACK = 1024;

/** The output of one run of byte code, before what is still in the buffer. */
export class Tape {
  /** Full buffers, holes, and strings with half of a surrogate pair, which UTF-8 cannot hold. */
  readonly parts: (Uint8Array | Hole | OutputPart[] | string)[] = [];
  /** Has an entry for each time that holes were added. A scheduler watches it as it does a writer's parts. */
  readonly waits: { parts: unknown[] | undefined } = { parts: undefined };
  /** The bytes in `parts` since the last hole. */
  spilled = 0;
  /** A run that failed has left its last bytes in the buffer, which another may have used since. */
  hasFailed = false;

  /** `start` is where its room in the buffer starts. */
  constructor(readonly start: number) {}
}

export type Scratch = ReturnType<typeof createScratch>;

/** The state is in the constants of one function call, which V8 treats as constant. A bundler turns a module's into variables. */
export function createScratch() {
  const memory = new ArrayBuffer(2 * SIZE);
  const buffer = new Uint8Array(memory);
  const node = (globalThis as { Buffer?: typeof Buffer }).Buffer?.from(memory) as
    | { utf8Write?(text: string, at: number): number }
    | undefined;
  const state: { tape: Tape | undefined; end: number } = { tape: undefined, end: 0 };

  /** Writes text that is sure to fit, and returns the number of bytes. */
  const encodeAt: (text: string, at: number) => number = node?.utf8Write
    ? (text, at) => (node as Required<typeof node>).utf8Write(text, at)
    : (text, at) => encoder.encodeInto(text, buffer.subarray(at)).written;

  /** Moves the buffer's bytes to the tape, and returns the new `out`. */
  function spill(out: number): number {
    const tape = state.tape as Tape;
    // Unlike `slice`, the constructor does not clear the new memory before it copies.
    if (out > tape.start) tape.parts.push(new Uint8Array(new Uint8Array(memory, tape.start, out - tape.start)));
    tape.spilled += out - tape.start;
    return tape.start;
  }

  /** Returns an offset from which `size` bytes fit. `size` is at most `SIZE`. */
  const reserve = (out: number, size: number): number => (out + size > state.end + SLACK ? spill(out) : out);

  function copy(before: number, bytes: Uint8Array): number {
    const { length } = bytes;
    if (length <= SIZE) {
      const out = reserve(before, length);
      buffer.set(bytes, out);
      return out + length;
    }
    const out = spill(before);
    const tape = state.tape as Tape;
    tape.parts.push(bytes.slice());
    tape.spilled += length;
    return out;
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
    if (!text.isWellFormed()) {
      out = spill(out);
      tape.parts.push(text);
      return out;
    }
    return out + text.length * 3 > state.end ? copy(out, encode(text)) : out + encodeAt(text, out);
  }

  /** Runs byte code on a new tape. It returns undefined if other renders are using all of the buffer. */
  function record<A, B, C>(
    write: (value: A, out: number, writer: Writer, one: B, other: C) => number,
    value: A,
    writer: Writer,
    one?: B,
    other?: C,
  ): OutputPart | undefined {
    const { tape: outer, end } = state;
    if (outer?.start) return undefined;
    const tape = new Tape(outer ? SIZE : 0);
    state.tape = tape;
    state.end = tape.start + SIZE - SLACK;
    try {
      spill(write(value, tape.start, writer, one as B, other as C));
    } catch (error) {
      tape.hasFailed = true;
      throw writer.fail(error);
    } finally {
      state.tape = outer;
      state.end = end;
    }
    return settled(tape.parts);
  }

  return { buffer, state, encodeAt, spill, reserve, copy, put, record };
}

/** Output with no holes becomes one piece. */
export function settled(parts: OutputPart[]): OutputPart {
  const first = parts[0] ?? "";
  if (parts.length <= 1 && !Array.isArray(first) && !(first instanceof Hole)) return first;
  if (parts.every((part) => part instanceof Uint8Array)) return joinBytes(parts);
  return parts.every((part) => typeof part === "string" || part instanceof Uint8Array)
    ? parts.map(decode).join("")
    : parts;
}
