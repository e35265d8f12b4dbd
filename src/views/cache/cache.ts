// Finds an entry, or has it rendered once however many ask for it.
import { isPromise } from "../../runtime/writer.js";
import { andThen, type Eventually } from "../eventually.js";
import { type CacheStore, type Entry, FAILED, GuardedStore, isEntry, memoryStore } from "./store.js";

/** What a presenter's `cacheOptions()` may give. */
export interface CacheOptions {
  /** A store other than that of the views. */
  readonly store?: CacheStore | undefined;
  /** Milliseconds to wait for the store. Default: the views' `cacheTimeout`. */
  readonly timeout?: number | undefined;
  /** Goes into the key: a tenant, say. */
  readonly namespace?: string | undefined;
}

export interface Request extends CacheOptions {
  readonly key: string;
  readonly milliseconds: number | undefined;
  readonly canWait: boolean;
  /** False inside a render of the same key, which would otherwise wait for itself. */
  readonly canJoin: boolean;
  isFresh(entry: Entry): boolean;
  render(): Eventually<Rendered>;
}

/** An entry that is `personal` belongs to one page: it is neither stored nor shared. */
export type Rendered = Entry & { readonly personal?: true };

const DEFAULT_TIMEOUT = 250;
const WARNING_INTERVAL = 60_000;

export class Cache {
  readonly #guarded = new WeakMap<CacheStore, GuardedStore>();
  readonly #running = new Map<string, PromiseLike<Rendered>>();
  readonly #warned = new Map<string, number>();

  constructor(
    readonly store = memoryStore(),
    readonly timeout = DEFAULT_TIMEOUT,
    readonly onError?: (error: Error) => void,
  ) {}

  fetch(request: Request): Eventually<Entry> {
    const { key, canWait, canJoin, render } = request;
    const running = canWait && canJoin ? this.#running.get(key) : undefined;
    // Another page's failure may be its own, so this one tries for itself.
    if (running) return running.then((entry) => (entry.personal ? render() : entry), render);
    const entry = this.#load(request);
    if (isPromise(entry) && canJoin) {
      const finish = (): unknown => this.#running.delete(key);
      this.#running.set(key, entry as PromiseLike<Rendered>);
      entry.then(finish, finish);
    }
    return entry;
  }

  /** By default, each kind of problem is a warning once a minute. */
  readonly report = (error: Error & { code?: string }): void => {
    const now = Date.now();
    const { code = "" } = error;
    if (this.onError) this.onError(error);
    else if (now - (this.#warned.get(code) ?? 0) >= WARNING_INTERVAL) {
      this.#warned.set(code, now);
      console.warn(`warning ${code}: ${error.message}`);
    }
  };

  #load({ key, store = this.store, timeout = this.timeout, ...request }: Request): Eventually<Rendered> {
    const guarded = this.#guarded.get(store) ?? new GuardedStore(store, this.report);
    this.#guarded.set(store, guarded);
    return andThen(guarded.get(key, request.canWait ? timeout : undefined), (found) => {
      if (isEntry(found) && request.isFresh(found)) return found;
      return andThen(request.render(), (entry) => {
        // A store that did not answer is not made to hold the page up a second time.
        if (entry.personal || found === FAILED) return entry;
        const saved = guarded.set(key, entry, request.milliseconds, timeout);
        return request.canWait ? andThen(saved, () => entry) : entry;
      });
    });
  }
}
