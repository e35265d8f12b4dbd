// Steps that run synchronously when they can, so that the same code serves `render` and `renderAsync`.
import { needsAsync } from "../diagnostics/catalogue/render.js";
import { LecternError, type RenderError } from "../diagnostics/errors.js";
import { isWhole, type OutputPart } from "../runtime/async/part.js";
import type { Program } from "../runtime/program.js";
import type { Run } from "../runtime/run.js";
import { decode } from "../runtime/utf8.js";
import type { Step } from "../runtime/writer.js";
import { isPromise, silence, Writer } from "../runtime/writer.js";

export type Eventually<T> = T | PromiseLike<T>;

export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return isPromise(value) ? (value as PromiseLike<T>).then(next) : next(value as T);
}

/** Returns the output of `next` once the value is available. A rejection is reported at the tag of `writer`. */
export function partAfter<T>(value: Eventually<T>, writer: Writer, next: (value: T) => OutputPart): OutputPart {
  if (!isPromise(value)) return next(value as T);
  if (writer.run.scheduler) return writer.run.scheduler.after(value as PromiseLike<T>, writer, next);
  silence(value);
  throw writer.fail(new LecternError(needsAsync()));
}

export function textOf(part: OutputPart, run: Run): Eventually<string> {
  return isWhole(part) ? decode(part) : (run.scheduler?.collect(part, run) as Promise<string>);
}

const NO_TEMPLATE: Program = { file: "A content block", format: "html", sites: [] };

/** A writer for output that comes from no template's tag. Its errors get the position of the tag that prints it. */
export class Relay extends Writer {
  constructor(run: Run) {
    super(NO_TEMPLATE, run, undefined);
  }

  override fork(): Writer {
    return new Relay(this.run);
  }

  override fail(error: unknown): RenderError {
    return error as RenderError;
  }
}

/** Runs a step and returns all of its output. */
export function relay(run: Run, step: Step, value?: unknown): OutputPart {
  return new Relay(run).start(step, value);
}
