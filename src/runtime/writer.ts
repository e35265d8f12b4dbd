import { describe, needsAsync, threw } from "../diagnostics/catalogue/render.js";
import { calledFrom, LecternError, problemOf, RenderError } from "../diagnostics/errors.js";
import { formatLine, formatPlace } from "../diagnostics/frame.js";
import type { Place } from "../diagnostics/problem.js";
import type { Hole, OutputPart } from "./async/part.js";
import type { Program, RenderOptions, Site } from "./program.js";

/**
 * The signature of every escaper and every generated function: it takes a value and the output so far, and returns the
 * new output. A step can be called again once its value has resolved, so the same code serves sync, async and streamed
 * renders.
 */
export type Step = (value: never, out: string, writer: Writer, ...captured: never[]) => string;

/** A step as its caller sees it. */
export type Invoke = (value: unknown, out: string, writer: Writer, ...captured: unknown[]) => string;

/** What a writer needs from its render. `Run` implements it. */
export interface RunState {
  /** Whether there is no limit on iterations or output, so that generated code may loop over an array by itself. */
  readonly unlimited: boolean;
  /** The same for a module of format 1, whose loops cannot pause either. */
  readonly direct: boolean;
  /** What lets a render wait. `render` has none. */
  readonly scheduler?: Scheduling | undefined;
  readonly onUnsafeValue: RenderOptions["onUnsafeValue"];
  readonly iterations: number;
  readonly outputLength: number;
  readonly depth: number;
  /** Whether the caller wants UTF-8, so that byte code should run where it can. */
  bytes: boolean;
  /** The iterations so far, and what each `setup` has returned. Read them from `shared`. */
  count: number;
  ready: WeakMap<object, unknown> | undefined;
  /** This run, or the page's if this is the run of a cached view. */
  shared: RunState;
  /** Counts one pass through a block or a partial. */
  iterate(out: string): void;
  measure(length: number): void;
}

/** The ways in which a render can wait. `Scheduler` implements them. */
export interface Scheduling {
  readonly streaming: boolean;
  wait(writer: Writer, promise: PromiseLike<unknown>, out: string, step: Step, captured: unknown[]): string;
  /** The output that `make` returns once `promise` has resolved. A rejection is reported at the tag of `writer`. */
  after<T>(promise: PromiseLike<T>, writer: Writer, make: (value: T) => OutputPart): Hole;
  /** Puts the unfinished output of another template in its place. */
  embed(writer: Writer, part: OutputPart, out: string): string;
  /** The whole text of a part. */
  collect(part: OutputPart, run: RunState): Promise<string>;
  each(
    writer: Writer,
    items: Iterable<unknown> | AsyncIterable<unknown>,
    out: string,
    item: Step,
    otherwise: Step | undefined,
    captured: unknown[],
  ): string;
  /** Starts to watch a loop that writes with `writer`. The length of `holes.parts` changes when an item waits. */
  pace(writer: Writer, holes?: { readonly parts: readonly unknown[] | undefined }): Pace;
  /** Ends the render: no more of the template runs, and unfinished collections are closed. */
  stop(): void;
}

export interface Pace {
  /** Call it after each item. It is true when the loop must pause: too many items wait, or a stream has enough to send. */
  isFull(length: number): boolean;
  /** For generated code: goes on later with `loop(items, out, writer, opening, from)`, if there are more items. */
  pause(out: string, loop: Step, items: readonly unknown[], opening: unknown, from: number): string;
}

const NO_SITE: Site = [1, 1, "The presenter"];

/** For each error, the render of a template that has already put its place on it. */
const placedBy = /* @__PURE__ */ new WeakMap<object, Writer>();
const warned = /* @__PURE__ */ new WeakSet<Site>();

/**
 * Accompanies `out`, the string that generated code appends to. While nothing has to wait, `out` is the whole output. A
 * step that must wait moves `out` and a hole into `parts`, and continues with an empty string.
 */
export class Writer {
  /** The index of the site that is running. Generated code sets it before each call. */
  at = -1;
  parts: OutputPart[] | undefined = undefined;
  readonly root: Writer;

  constructor(
    readonly program: Program,
    readonly run: RunState,
    /** The root presenter's context, which nested presenters get. */
    public context: unknown,
    root?: Writer,
  ) {
    this.root = root ?? this;
  }

  /** Returns a writer for output that is separate from this one's. */
  fork(at = this.at): Writer {
    const fork = new Writer(this.program, this.run, this.context, this.root);
    fork.at = at;
    return fork;
  }

  /** Runs a step from the start of this writer's output, and returns all that it wrote. */
  start(step: Step, value: unknown, captured?: readonly unknown[]): OutputPart {
    try {
      return this.close(captured ? (step as Invoke)(value, "", this, ...captured) : (step as Invoke)(value, "", this));
    } catch (error) {
      throw this.fail(error);
    }
  }

  /** Returns all of the output. `out` is its last piece. */
  close(out: string): OutputPart {
    this.run.measure(out.length);
    this.parts?.push(out);
    return this.parts ?? out;
  }

  /** Calls `step` again once `promise` has resolved, and keeps its place in the output. */
  wait(promise: PromiseLike<unknown>, out: string, step: Step, ...captured: unknown[]): string {
    if (this.run.scheduler) return this.run.scheduler.wait(this, promise, out, step, captured);
    silence(promise);
    throw new LecternError(needsAsync());
  }

  /** Passes the whole output of `step` to `finish`, as its value. */
  filter(value: unknown, out: string, finish: Step, step: Step, ...captured: unknown[]): string {
    const { parts, at } = this;
    this.parts = undefined;
    const whole = this.close((step as Invoke)(value, "", this, ...captured));
    this.parts = parts;
    this.at = at;
    if (typeof whole === "string") return (finish as Invoke)(whole, out, this);
    return this.wait(this.run.scheduler?.collect(whole, this.run) as Promise<string>, out, finish);
  }

  /** Reports a value that was rejected as unsafe. */
  refuse(value: string, expected: string): void {
    const { onUnsafeValue } = this.run;
    const site = this.#site();
    if (onUnsafeValue) onUnsafeValue({ ...this.place(), value, expected });
    else if (!warned.has(site)) {
      warned.add(site);
      const shown = JSON.stringify(value.slice(0, 80));
      console.warn(`${formatPlace(this.place())} warning unsafe-value: ${shown} is not a safe ${expected}.`);
    }
  }

  place(): Place {
    const [line, column] = this.#site();
    return { file: this.program.file, line, column };
  }

  /** Converts an error to a RenderError that points at the running tag, or lists that tag as a caller. */
  fail(error: unknown): RenderError {
    const known = problemOf(error);
    let placed = error as RenderError;
    if (known && placed.chain) {
      if (placedBy.get(placed) !== this.root) placed = calledFrom(placed, this.place());
    } else {
      const tag = this.#site()[2];
      const thrown = error instanceof Error || typeof error === "string" ? `${error}` : describe(error);
      const problem = known ? { ...known, message: `${tag}: ${known.message}` } : threw(tag, thrown);
      const message = (this.program.frame ?? formatLine)(problem, "error", this.place(), tag.length);
      placed = new RenderError(problem, error, message, this.place(), []);
    }
    placedBy.set(placed, this.root);
    return placed;
  }

  #site(): Site {
    return this.program.sites[this.at] ?? NO_SITE;
  }
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/**
 * Stops a promise that may never be awaited from crashing the process. Other thenables are left alone, because calling
 * `then` could start a lazy query.
 */
export function silence(value: unknown): void {
  if (value instanceof Promise) value.catch(() => {});
}
