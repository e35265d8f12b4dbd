// The default store. It does not use `lru-cache`, which would add a third to every bundled app.
import type { CacheStore, Entry } from "./store.js";

const MAX_ENTRIES = 10_000;
const MAX_CHARACTERS = 32_000_000;

/** Returns a store that drops the least recently used entries when it is full. */
export function memoryStore(): CacheStore {
  // A Map iterates in the order of insertion, so an entry is inserted again whenever it is used.
  const items = new Map<string, { readonly entry: Entry; readonly size: number; readonly expires: number }>();
  let characters = 0;

  function remove(key: string): void {
    characters -= items.get(key)?.size ?? 0;
    items.delete(key);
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
      if (size > MAX_CHARACTERS) return;
      // V8 keeps a concatenated string as a tree, which is large and slow to send. Converting it flattens it.
      Number(entry.text);
      items.set(key, { entry, size, expires: performance.now() + milliseconds });
      characters += size;
      while (items.size > MAX_ENTRIES || characters > MAX_CHARACTERS) remove(items.keys().next().value as string);
    },
  };
}
