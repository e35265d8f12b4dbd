// Finds an entry, or renders it once however many requests ask for it.
import type { Problem } from "../../diagnostics/problem.js";
import { isPromise } from "../../runtime/writer.js";
import { andThen, type Eventually } from "../eventually.js";
import { memoryStore } from "./memory-store.js";
import { ModelClasses } from "./models.js";
import { type OutputSettings, stampOfSettings } from "./stamp.js";
import { type CacheStore, type Entry, FAILED, GuardedStore, isEntry, type Rendered } from "./store.js";

/** What a presenter's `cacheOptions()` may return. */
export interface CacheOptions {
  /** A store to use for this view instead of the one given to `createViews`. */
  readonly store?: CacheStore | undefined;
  /** Milliseconds to wait for the store. Default: the `cacheTimeout` of `createViews`. */
  readonly timeout?: number | undefined;
  /** Extra text for the key, such as a tenant's id. */
  readonly namespace?: string | undefined;
}

/** The options of `createViews` that the cache uses. */
interface CacheSettings extends OutputSettings {
  readonly cache?: CacheStore | undefined;
  readonly cacheTimeout?: number | undefined;
  readonly onCacheError?: ((error: Error) => void) | undefined;
}

export interface CacheLookup extends CacheOptions {
  readonly key: string;
  readonly milliseconds: number | undefined;
  readonly canWait: boolean;
  /** False inside a render of the same key, which would otherwise wait for itself. */
  readonly canJoin: boolean;
  /** Whether an entry with this key is up to date, and right for this render. */
  fits(entry: Entry): boolean;
  render(): Eventually<Rendered>;
}

const DEFAULT_TIMEOUT = 250;
const WARNING_INTERVAL = 60_000;

export class Cache {
  readonly models: ModelClasses;
  readonly #settings: CacheSettings;
  readonly memory = memoryStore();
  readonly #store: CacheStore;
  readonly #guarded = new WeakMap<CacheStore, GuardedStore>();
  readonly #reported = new Map<string, number>();
  readonly #warned = new Set<string>();
  #stamp: string | undefined;

  constructor(settings: CacheSettings) {
    this.#settings = settings;
    this.#store = settings.cache ?? this.memory;
    this.models = new ModelClasses(this.report);
  }

  /** The part of every key that changes with the translations and the helpers. */
  get stamp(): string {
    return (this.#stamp ??= stampOfSettings(this.#settings));
  }

  fetch(lookup: CacheLookup): Eventually<Entry> {
    const { key, canWait, canJoin, render, store = this.#store } = lookup;
    const guarded = this.#guarded.get(store) ?? new GuardedStore(store, this.report);
    this.#guarded.set(store, guarded);
    const running = canWait && canJoin ? guarded.running.get(key) : undefined;
    // The other render may fail for a reason of its own, so this one then tries for itself.
    if (running) return running.then((entry) => (entry.personal || !lookup.fits(entry) ? render() : entry), render);
    const entry = this.#load(lookup, guarded);
    if (isPromise(entry) && canJoin) {
      const finish = (): unknown => guarded.running.delete(key);
      guarded.running.set(key, entry as PromiseLike<Rendered>);
      entry.then(finish, finish);
    }
    return entry;
  }

  /** Passes an error to `onCacheError`. Without that option, each kind of error is logged once a minute. */
  readonly report = (error: Error & { code?: string }): void => {
    const now = Date.now();
    const { code = "" } = error;
    if (this.#settings.onCacheError) this.#settings.onCacheError(error);
    else if (now - (this.#reported.get(code) ?? 0) >= WARNING_INTERVAL) {
      this.#reported.set(code, now);
      console.warn(`warning ${code}: ${error.message}`);
    }
  };

  /** Logs a warning once for each view, except in production. A runtime with no `process` counts as production. */
  warnOnce(view: string, { code, message, hint }: Problem): void {
    const env = globalThis.process?.env;
    if (!env || env.NODE_ENV === "production" || this.#warned.has(view)) return;
    this.#warned.add(view);
    console.warn(`warning ${code}: ${message} ${hint}`);
  }

  #load(lookup: CacheLookup, store: GuardedStore): Eventually<Rendered> {
    const { key, canWait, timeout = this.#settings.cacheTimeout ?? DEFAULT_TIMEOUT } = lookup;
    return andThen(store.get(key, canWait ? timeout : undefined), (found) => {
      if (isEntry(found) && lookup.fits(found)) return found;
      return andThen(lookup.render(), (entry) => {
        // A store that has just failed must not hold the page up a second time.
        if (entry.personal || found === FAILED) return entry;
        const saved = store.set(key, entry, lookup.milliseconds, timeout);
        return canWait ? andThen(saved, () => entry) : entry;
      });
    });
  }
}
