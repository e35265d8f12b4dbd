import { printedTwice } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Run } from "../run.js";
import { decode, joinBytes, ownBytes, type TextOrBytes } from "../utf8.js";
import { type Caller, type Hole, isWhole, type OutputPart } from "./part.js";

/** The tags that included a part in the page, starting with the nearest. */
interface Callers {
  readonly writer: Caller;
  readonly outer: Callers | undefined;
}

/** Walks parts in order. Its stack holds only what is still to come, so a long loop takes constant memory. */
export class Reader {
  /** How much has been read and not yet taken, in characters and bytes. */
  size = 0;
  #pieces: TextOrBytes[] = [];
  #length = 0;
  readonly #parts: OutputPart[];
  readonly #callers: (Callers | undefined)[] = [undefined];

  /** After `keep` characters, a loop's output is discarded once it is read, and cannot be printed again. */
  constructor(
    part: OutputPart,
    readonly run: Run,
    readonly keep = Infinity,
  ) {
    this.#parts = [part];
  }

  get done(): boolean {
    return this.#parts.length === 0;
  }

  async readAll(): Promise<this> {
    while (!this.done) await this.advance(Infinity);
    return this;
  }

  takeText(): string {
    return this.#take().reduce<string>((text, piece) => text + decode(piece), "");
  }

  /** Holds back the first half of a surrogate pair for the next chunk, because UTF-8 cannot encode it alone. */
  takeBytes(): Uint8Array {
    const pieces = this.#take();
    const last = pieces.at(-1) ?? "";
    // Until the end, bytes are copied, because Html that is printed twice is read again.
    if (this.done) return pieces.length > 1 ? joinBytes(pieces) : ownBytes(last);
    if (typeof last === "string" && (last.charCodeAt(last.length - 1) & 0xfc00) === 0xd800) {
      pieces[pieces.length - 1] = last.slice(0, -1);
      this.#pieces.push(last.slice(-1));
    }
    return joinBytes(pieces);
  }

  #take(): TextOrBytes[] {
    const pieces = this.#pieces;
    this.#pieces = [];
    this.size = 0;
    return pieces;
  }

  #add(piece: TextOrBytes): void {
    const pieces = this.#pieces;
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else if (piece.length > 0) pieces.push(piece);
    this.size += piece.length;
    this.#length += piece.length;
    this.run.measure(this.#length);
  }

  /** Reads until `size` reaches `enough`. If it meets an unfilled hole first, it returns the promise to wait for. */
  advance(enough: number): Promise<void> | undefined {
    while (this.#parts.length > 0 && this.size < enough) {
      const part = this.#parts.pop() as OutputPart;
      const callers = this.#callers.pop();
      if (isWhole(part)) this.#add(part);
      else if (Array.isArray(part)) {
        for (let index = part.length - 1; index >= 0; index--) this.#push(part[index] as OutputPart, callers);
      } else if (!this.#open(part, callers)) {
        this.#push(part, callers);
        return part.settled;
      }
    }
    return undefined;
  }

  #open(hole: Hole, callers: Callers | undefined): boolean {
    const { resume } = hole;
    hole.resume = undefined;
    if (resume) hole.fill(resume);
    if (hole.failure) {
      let { error } = hole.failure;
      for (let caller = callers; caller; caller = caller.outer) error = caller.writer.fail(error);
      throw error;
    }
    if (hole.part === undefined) return false;
    // Nested slots that each print twice double the reading at every level, even if they hold no text.
    if (hole.wasRead && hole.caller) this.run.iterate("");
    hole.wasRead = true;
    this.#push(hole.part, hole.caller ? { writer: hole.caller, outer: callers } : callers);
    if (resume && this.#length > this.keep) {
      hole.part = undefined;
      hole.resume = spent;
    }
    return true;
  }

  #push(part: OutputPart, callers: Callers | undefined): void {
    // Each iteration of a waiting loop ends in an empty string, and those would accumulate on the stack.
    if (part === "") return;
    this.#parts.push(part);
    this.#callers.push(callers);
  }
}

function spent(): never {
  throw new LecternError(printedTwice());
}
