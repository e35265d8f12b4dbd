import { printedTwice } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Run } from "../run.js";
import type { Caller, Hole, Part } from "./part.js";

/** The tags through which a part came to be in the page, the nearest first. */
interface Callers {
  readonly writer: Caller;
  readonly outer: Callers | undefined;
}

/** Walks parts in order. Its stack holds only what is still to come, so a long loop takes constant memory. */
export class Reader {
  /** What has been read and not yet taken. */
  text = "";
  #length = 0;
  readonly #parts: Part[];
  readonly #callers: (Callers | undefined)[] = [undefined];

  /** After `keep` characters, what a loop wrote is dropped once read, and cannot be printed a second time. */
  constructor(
    part: Part,
    readonly run: Run,
    readonly keep = Infinity,
  ) {
    this.#parts = [part];
  }

  get done(): boolean {
    return this.#parts.length === 0;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }

  /** Reads until `text` has `enough` characters, or up to an empty hole: then it gives what to wait for. */
  advance(enough: number): Promise<void> | undefined {
    while (this.#parts.length > 0 && this.text.length < enough) {
      const part = this.#parts.pop() as Part;
      const callers = this.#callers.pop();
      if (typeof part === "string") {
        this.text += part;
        this.#length += part.length;
        this.run.measure(this.#length);
      } else if (Array.isArray(part)) {
        for (let index = part.length - 1; index >= 0; index--) this.#push(part[index] as Part, callers);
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
    this.#push(hole.part, hole.caller ? { writer: hole.caller, outer: callers } : callers);
    if (resume && this.#length > this.keep) {
      hole.part = undefined;
      hole.resume = spent;
    }
    return true;
  }

  #push(part: Part, callers: Callers | undefined): void {
    // Each turn of a loop that waits ends in one, and they would pile up below the next.
    if (part === "") return;
    this.#parts.push(part);
    this.#callers.push(callers);
  }
}

function spent(): never {
  throw new LecternError(printedTwice());
}
