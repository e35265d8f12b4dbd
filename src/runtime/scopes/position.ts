// The built-in names of a loop: `book_counter`, `book_first?` and `book_last?`.
import { isCollection } from "../blocks.js";
import { silence } from "../writer.js";

export type PositionKind = "counter" | "first" | "last";

/** One run of a loop. `total` is known by the time that the last item is entered. */
interface Counted {
  total?: number | undefined;
}

/** The single value of a `data-fill` has the count 0, and is a list of one. */
export function positionOf(
  { count = 0, opening }: { readonly count?: number | undefined; readonly opening?: Counted | undefined },
  which: PositionKind,
): number | boolean {
  if (which === "counter") return count || 1;
  return which === "first" ? count <= 1 : count === 0 || count === opening?.total;
}

/** Returns the same items, and sets `loop.total`. An iterator is read one item ahead for that. */
export function counting(items: unknown, loop: Counted): unknown {
  if (Array.isArray(items)) loop.total = items.length;
  if (Array.isArray(items) || !isCollection(items)) return items;
  return Symbol.iterator in items ? ahead(items, loop) : aheadAsync(items, loop);
}

function* ahead(items: Iterable<unknown>, loop: Counted): Iterable<unknown> {
  let [held, count]: [unknown, number] = [undefined, 0];
  for (const item of items) {
    silence(item);
    if (count++ > 0) yield held;
    held = item;
  }
  loop.total = count;
  if (count > 0) yield held;
}

async function* aheadAsync(items: AsyncIterable<unknown>, loop: Counted): AsyncIterable<unknown> {
  let [held, count]: [unknown, number] = [undefined, 0];
  for await (const item of items) {
    if (count++ > 0) yield held;
    held = item;
  }
  loop.total = count;
  if (count > 0) yield held;
}
