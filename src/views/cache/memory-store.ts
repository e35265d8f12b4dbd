// The default store. It does not use `lru-cache`, which would add a third to every bundled app.
import { encodeShared } from "../../runtime/utf8.js";
import type { CacheStore, Entry } from "./store.js";

const MAX_ENTRIES = 10_000;
/** Characters of text, plus bytes of UTF-8. */
const MAX_SIZE = 32_000_000;

interface Item {
  readonly entry: Entry;
  readonly expires: number;
  size: number;
  bytes?: Uint8Array;
}

export interface MemoryStore extends CacheStore {
  /** The text of a stored entry as UTF-8, which is then kept with it. Returns undefined for any other entry. */
  bytesOf(key: string, entry: Entry): Uint8Array | undefined;
}

/** Returns a store that drops the least recently used entries when it is full. */
export function memoryStore(): MemoryStore {
  // A Map iterates in the order of insertion, so an entry is inserted again whenever it is used.
  const items = new Map<string, Item>();
  let total = 0;

  function remove(key: string): void {
    total -= items.get(key)?.size ?? 0;
    items.delete(key);
  }

  function grow(size: number): void {
    total += size;
    while (items.size > MAX_ENTRIES || total > MAX_SIZE) remove(items.keys().next().value as string);
  }

  return {
    get(key) {
      const item = items.get(key);
      if (!item || (item.expires !== Infinity && item.expires <= performance.now())) return remove(key);
      items.delete(key);
      items.set(key, item);
      return item.entry;
    },
    set(key, entry: Entry, milliseconds = Infinity) {
      remove(key);
      const size = entry.contents.reduce((sum, [, , text]) => sum + text.length, key.length + entry.text.length);
      if (size > MAX_SIZE) return;
      // V8 keeps a concatenated string as a tree, which is large and slow to send. Converting it flattens it.
      Number(entry.text);
      items.set(key, { entry, size, expires: performance.now() + milliseconds });
      grow(size);
    },
    bytesOf(key, entry) {
      const item = items.get(key);
      if (item?.entry !== entry || !(item.bytes || entry.text.isWellFormed())) return undefined;
      if (!item.bytes) {
        item.bytes = encodeShared(entry.text);
        item.size += item.bytes.length;
        grow(item.bytes.length);
      }
      return item.bytes;
    },
  };
}
