import { type Hole, isWhole, type OutputPart } from "../async/part.js";
import { decode, encode, encoder, joinBytes } from "../utf8.js";
import type { Writer } from "../writer.js";

export const SIZE = 1 << 18;

/** A writer may add this many bytes after it has checked that `out` is at most `SIZE - SLACK`. */
export const SLACK = 1024;

/** The output of one run of byte code, before what is still in the buffer. */
export class Tape {
  /** Full buffers, holes, and strings with half of a surrogate pair, which UTF-8 cannot hold. */
  readonly parts: (Uint8Array | Hole | OutputPart[] | string)[] = [];
  /** Has an entry for each time that holes were added. A scheduler watches it as it does a writer's parts. */
  readonly waits: { parts: unknown[] | undefined } = { parts: undefined };
  /** The bytes in `parts` since the last hole. */
  spilled = 0;
  /** The whole output, if that was kept in another form than `parts`. */
  kept: { readonly bytes: Uint8Array } | undefined = undefined;
}

/** The quick forms of a `Buffer`'s `write` and `toString`. */
export interface NodeBuffer extends Uint8Array {
  utf8Write(text: string, at: number): number;
  latin1Write(text: string, at: number): number;
  latin1Slice(start: number, end: number): string;
}

export type Scratch = ReturnType<typeof createScratch>;

/** The state is in the constants of one function call, which V8 treats as constant. A bundler turns a module's into variables. */
export function createScratch() {
  const memory = new ArrayBuffer(SIZE);
  const buffer = new Uint8Array(memory);
  const node = (globalThis as { Buffer?: typeof Buffer }).Buffer?.from(memory) as Partial<NodeBuffer> | undefined;
  const state: { tape: Tape | undefined } = { tape: undefined };

  /** Writes text that is sure to fit, and returns the number of bytes. */
  const encodeAt: (text: string, at: number) => number = node?.utf8Write
    ? (text, at) => (node as NodeBuffer).utf8Write(text, at)
    : (text, at) => encoder.encodeInto(text, buffer.subarray(at)).written;

  /** Adds bytes to the tape while the buffer is empty, and returns the new `out`. */
  function add(bytes: Uint8Array): 0 {
    const tape = state.tape as Tape;
    tape.parts.push(bytes);
    tape.spilled += bytes.length;
    return 0;
  }

  /** Moves the buffer's bytes to the tape. Unlike `slice`, the constructor does not clear the new memory first. */
  const spill = (out: number): 0 => (out > 0 ? add(new Uint8Array(new Uint8Array(memory, 0, out))) : 0);

  /** Returns an offset from which `size` bytes fit. If they never can, the buffer is left empty. */
  const reserve = (out: number, size: number): number => (out + size > SIZE ? spill(out) : out);

  function copy(before: number, bytes: Uint8Array): number {
    const { length } = bytes;
    const out = reserve(before, length);
    if (length <= SIZE) {
      buffer.set(bytes, out);
      return out + length;
    }
    return add(new Uint8Array(bytes));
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
    const end = out + text.length * 3 > SIZE ? undefined : out + encodeAt(text, out);
    if (end !== undefined && isExact(text, out, end)) return end;
    if (text.isWellFormed()) return copy(out, encode(text));
    spill(out);
    tape.parts.push(text);
    return 0;
  }

  /** The encoder writes U+FFFD for half of a surrogate pair. In a long text, its first byte is quicker to look for. */
  const isExact = (text: string, start: number, end: number): boolean =>
    (end - start > text.length && text.length > 200 && node?.subarray?.(start, end).includes(0xef) === false) ||
    text.isWellFormed();

  /**
   * Runs byte code on a new tape. It returns undefined if another render is using the buffer. If the whole output is still
   * in the buffer at the end, `keep` takes it from there.
   */
  function record<A, B, C, Kept extends Tape["kept"] = never>(
    write: (value: A, out: number, writer: Writer, one: B, other: C) => number,
    value: A,
    writer: Writer,
    keep?: (end: number) => Kept,
    one?: B,
    other?: C,
  ): OutputPart | NoInfer<Kept> | undefined {
    if (state.tape) return undefined;
    const tape = new Tape();
    state.tape = tape;
    try {
      const out = write(value, 0, writer, one as B, other as C);
      if (keep && tape.parts.length === 0) return (tape.kept = keep(out));
      spill(out);
    } catch (error) {
      throw writer.fail(error);
    } finally {
      state.tape = undefined;
    }
    return settled(tape.parts);
  }

  return { buffer, node, state, encodeAt, spill, reserve, copy, put, record };
}

/** Output with no holes becomes one piece. */
export function settled(parts: OutputPart[]): OutputPart {
  if (!parts.every(isWhole)) return parts;
  if (parts.length <= 1) return parts[0] ?? "";
  return parts.some((part) => typeof part === "string") ? parts.map(decode).join("") : joinBytes(parts);
}
