import { renderEnded } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { abandon, type Collection } from "../blocks.js";
import type { Run } from "../run.js";
import type { Invoke, Pace, Scheduling, Step } from "../writer.js";
import { silence, type Writer } from "../writer.js";
import { Late } from "./late.js";
import { Hole, type OutputPart } from "./part.js";
import { Reader } from "./reader.js";

/** How many items of one collection may be waiting at a time. */
export const MOST_IN_FLIGHT = 32;

/** How many characters a stream renders ahead in one loop, and gathers for one chunk. */
export const CHUNK_LENGTH = 32_768;

/** Lets one render wait. A step that waits leaves a hole and the render continues, so siblings are awaited together. */
export class Scheduler implements Scheduling {
  #stopped = false;
  #silenced: WeakSet<object> | undefined;
  #iterators: Set<Iterator<unknown> | AsyncIterator<unknown>> | undefined;

  constructor(readonly streaming: boolean) {}

  wait(writer: Writer, promise: PromiseLike<unknown>, out: string, step: Step, captured: unknown[]): string {
    if (promise instanceof Late) {
      return this.pause(writer, out, (_: unknown, rest: string, fork: Writer) =>
        (step as Invoke)(promise.get(), rest, fork, ...captured),
      );
    }
    const fork = writer.fork();
    return leave(
      writer,
      out,
      this.after(promise, fork, (value) => fork.start(step, value, captured)),
    );
  }

  after<T>(promise: PromiseLike<T>, writer: Writer, make: (value: T) => OutputPart): Hole {
    const hole = new Hole();
    hole.settled = Promise.resolve(promise).then(
      (value) => hole.fill(() => (this.#stopped ? stopped() : make(value))),
      (error) => {
        hole.failure = { error: writer.fail(error) };
      },
    );
    return hole;
  }

  embed(writer: Writer, part: OutputPart, out: string): string {
    const hole = new Hole();
    hole.part = part;
    hole.caller = writer.fork();
    return leave(writer, out, hole);
  }

  async collect(part: OutputPart, run: Run): Promise<string> {
    return (await new Reader(part, run).readAll()).takeText();
  }

  each(
    writer: Writer,
    items: Collection,
    out: string,
    item: Step,
    otherwise: Step | undefined,
    captured: unknown[],
  ): string {
    const { at, run } = writer;
    const iterator = Symbol.iterator in items ? items[Symbol.iterator]() : items[Symbol.asyncIterator]();
    const closable = !Array.isArray(items);
    if (closable) this.#iterators = (this.#iterators ?? new Set()).add(iterator);
    let counter = 0;

    const visit = (value: unknown, before: string, current: Writer): string => {
      run.iterate(before);
      const after = (item as Invoke)(value, before, current, ++counter, ...captured);
      current.at = at;
      return after;
    };
    const finish = (before: string, current: Writer): string => {
      if (closable) this.#iterators?.delete(iterator);
      return counter === 0 && otherwise ? (otherwise as Invoke)(undefined, before, current) : before;
    };

    const loop = (_: unknown, text: string, current: Writer): string => {
      const pace = this.pace(current);
      do {
        const next = (iterator as Iterator<unknown>).next();
        if (next.done) return finish(text, current);
        text = visit(next.value, text, current);
      } while (!pace.isFull(text.length));
      this.silence(items);
      return this.pause(current, text, loop);
    };
    const pull = (_: unknown, text: string, current: Writer): string =>
      this.wait(current, (iterator as AsyncIterator<unknown>).next(), text, receive, []);
    const receive = (next: IteratorResult<unknown>, text: string, current: Writer): string => {
      if (next.done) return finish(text, current);
      const after = visit(next.value, text, current);
      return counter % MOST_IN_FLIGHT === 0 ? this.pause(current, after, pull) : pull(undefined, after, current);
    };

    try {
      return (Symbol.iterator in items ? loop : pull)(undefined, out, writer);
    } catch (error) {
      throw abandon(items, error);
    }
  }

  stop(): void {
    this.#stopped = true;
    // The render has already failed or been cancelled, so an error from closing an iterator is ignored.
    this.#iterators?.forEach((iterator) => void silence((async () => iterator.return?.())()));
    this.#iterators = undefined;
  }

  pace(writer: Writer, watched: Watched = writer): Pace {
    return new LoopPace(this, writer, watched);
  }

  /** Prevents unhandled rejections: the promises among a paused loop's items are awaited late, or never. */
  silence(items: object): void {
    this.#silenced ??= new WeakSet();
    if (!this.#silenced.has(items)) abandon(items, undefined);
    this.#silenced.add(items);
  }

  /** Continues with `step` once a reader has consumed all earlier output. */
  pause(writer: Writer, out: string, step: Step, value?: unknown, ...captured: unknown[]): string {
    const fork = writer.fork();
    const hole = new Hole();
    hole.resume = () => (this.#stopped ? stopped() : fork.start(step, value, captured));
    return leave(writer, out, hole);
  }
}

/** Its `parts` grow whenever an item waits. */
type Watched = { readonly parts: readonly unknown[] | undefined };

/** It is a class, and not a pair of closures, so that V8 can inline `isFull` into each loop. */
class LoopPace implements Pace {
  private readonly at: number;
  private holes: number | undefined;
  private waiting = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly writer: Writer,
    private readonly watched: Watched,
  ) {
    this.at = writer.at;
    this.holes = watched.parts?.length;
  }

  isFull(length: number): boolean {
    const holes = this.watched.parts?.length;
    if (holes !== this.holes) this.waiting++;
    this.holes = holes;
    return this.waiting >= MOST_IN_FLIGHT || (this.scheduler.streaming && length >= CHUNK_LENGTH);
  }

  pause(out: string, loop: Step, items: readonly unknown[], opening: unknown, from: number): string {
    const { scheduler, writer } = this;
    if (from >= items.length) return out;
    scheduler.silence(items);
    writer.at = this.at;
    return scheduler.pause(writer, out, loop, items, opening, from);
  }
}

function leave(writer: Writer, out: string, hole: Hole): string {
  writer.parts ??= [];
  writer.parts.push(out, hole);
  return "";
}

/** Html that outlives its render, as in a cache, must not look complete. */
function stopped(): never {
  throw new LecternError(renderEnded());
}
