// Talks to a cache store, so that one which is down or slow costs a render and a report, and never the page.
import type { LRUCache } from "lru-cache";
import { lruCache } from "#packages";
import { describe } from "../../diagnostics/catalogue/render.js";
import { asyncCache, cacheFailed } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { HtmlKind } from "../../runtime/html.js";
import type { Format } from "../../runtime/program.js";
import { isPromise, silence } from "../../runtime/writer.js";

/** Where cached views are kept: a Keyv, or anything with its `get` and `set`. Values are plain JSON data. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: unknown, milliseconds?: number): unknown;
}

/** What a store holds. The engine's version is in every key, so no other version ever reads it. */
export interface Entry {
  readonly text: string;
  /** What it added to content blocks. */
  readonly contents: readonly (readonly [name: string, kind: HtmlKind, text: string])[];
  /** The partials that it rendered. It is stale once one of them has changed. */
  readonly uses: readonly (readonly [name: string, format: Format, stamp: string])[];
}

const MOST_ENTRIES = 10_000;
const MOST_CHARACTERS = 32_000_000;

export function memoryStore(): CacheStore {
  let entries: LRUCache<string, Entry> | undefined;
  return {
    get: (key) => entries?.get(key),
    set(key, entry: Entry, ttl) {
      entries ??= new (lruCache().LRUCache)({ max: MOST_ENTRIES, maxSize: MOST_CHARACTERS });
      const size = entry.contents.reduce((sum, [, , text]) => sum + text.length, key.length + entry.text.length);
      // This flattens the rope that rendering made, which takes many times the memory and is slow to send.
      Number(entry.text);
      entries.set(key, entry, { size, ttl: ttl ?? 0 });
    },
  };
}

/** What a store gives in place of an answer once it has been reported. */
export const FAILED = /* @__PURE__ */ Symbol("failed");

export class GuardedStore {
  constructor(
    readonly store: CacheStore,
    readonly report: (error: Error) => void,
  ) {
    // Keyv tells of failures through an event, and answers as if it had missed.
    (store as { on?(event: string, listener: (error: unknown) => void): unknown }).on?.("error", this.#fail);
  }

  /** With no `timeout`, the caller cannot wait. */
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
      timer = setTimeout(reject, Math.min(timeout, 2 ** 31 - 1), `it gave no answer within ${timeout} ms.`);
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

/** Whether what a store gave has the form of an entry. Anything else counts as a miss. */
export function isEntry(value: unknown): value is Entry {
  const { text, contents, uses } = (value ?? {}) as Partial<Entry>;
  const areRows = (rows: unknown): boolean =>
    Array.isArray(rows) && rows.every((row) => Array.isArray(row) && typeof row[2] === "string");
  return typeof text === "string" && areRows(contents) && areRows(uses);
}
