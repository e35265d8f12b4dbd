// Guards a cache store. If it is down or slow, the failure is reported and the view renders without it.
import { describe } from "../../diagnostics/catalogue/render.js";
import { asyncCache, cacheFailed } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { HtmlKind } from "../../runtime/html.js";
import type { Format } from "../../runtime/program.js";
import { isPromise, silence } from "../../runtime/writer.js";
import type { Origin } from "./models.js";

/** A store for cached views: a Keyv, or any object with the same `get` and `set`. Values are plain JSON data. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: unknown, milliseconds?: number): unknown;
}

/** What a store holds. Lectern's version is in every key, so no other version reads it. */
export interface Entry {
  readonly text: string;
  /** What the view added to content blocks. */
  readonly contents: readonly (readonly [name: string, kind: HtmlKind, text: string])[];
  /**
   * The other views that it rendered or looked for. The entry is stale once one changes. An absent view's stamp is "".
   */
  readonly uses: readonly (readonly [name: string, format: Format | null, stamp: string])[];
  /** The loop counters that the view read. The entry fits only a row with the same ones. */
  readonly counters: readonly (readonly [name: string, value: number])[];
  /** Set if the key alone cannot tell the classes of its models apart. See `ModelClasses`. */
  readonly origin?: Origin | undefined;
}

/** An entry that is `personal` belongs to one page, and is neither stored nor shared. */
export type Rendered = Entry & { readonly personal?: true };

/** The result of a call to a store that failed. The failure has been reported. */
export const FAILED = /* @__PURE__ */ Symbol("failed");

export class GuardedStore {
  /** The lookups and renders in progress for this store, by key. */
  readonly running = new Map<string, PromiseLike<Rendered>>();

  constructor(
    readonly store: CacheStore,
    readonly report: (error: Error) => void,
  ) {
    // Keyv reports a failure through an event, and then answers as if the key were missing.
    (store as { on?(event: string, listener: (error: unknown) => void): unknown }).on?.("error", this.#fail);
  }

  /** `timeout` is undefined if the caller cannot wait. */
  get(key: string, timeout: number | undefined): unknown {
    return this.#guard(() => this.store.get(key), timeout);
  }

  set(key: string, entry: Entry, milliseconds: number | undefined, timeout: number): unknown {
    return this.#guard(() => this.store.set(key, entry, milliseconds), timeout);
  }

  #guard(ask: () => unknown, timeout: number | undefined): unknown {
    let answer: unknown;
    try {
      answer = ask();
    } catch (error) {
      return this.#fail(error);
    }
    if (!isPromise(answer)) return answer;
    if (timeout === undefined) {
      silence(answer);
      throw new LecternError(asyncCache());
    }
    let timer: ReturnType<typeof setTimeout>;
    const late = new Promise((_, reject) => {
      timer = setTimeout(reject, Math.min(timeout, 2 ** 31 - 1), `it did not answer within ${timeout} ms.`);
    });
    return Promise.race([answer, late])
      .catch(this.#fail)
      .finally(() => clearTimeout(timer));
  }

  readonly #fail = (cause: unknown): typeof FAILED => {
    const reason =
      cause instanceof Error ? cause.message || cause.name : typeof cause === "string" ? cause : describe(cause);
    this.report(new LecternError(cacheFailed(reason), { cause }));
    return FAILED;
  };
}

/** Anything else that a store returns counts as a miss. */
export function isEntry(value: unknown): value is Entry {
  const { text, contents, uses, counters } = (value ?? {}) as Partial<Entry>;
  const areRows = (rows: unknown, last: "string" | "number"): boolean =>
    Array.isArray(rows) && rows.every((row) => Array.isArray(row) && typeof row.at(-1) === last);
  return (
    typeof text === "string" && areRows(contents, "string") && areRows(uses, "string") && areRows(counters, "number")
  );
}
