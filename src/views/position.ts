/** Where something happened in a page: the index of each partial on the way to it, then its own. */
export type Order = readonly number[];

/** Numbers what one view does, so that content blocks come out in the page's order, whichever partial is ready first. */
export class Position {
  #count = 0;

  constructor(readonly order: Order = []) {}

  next(): Order {
    return [...this.order, this.#count++];
  }
}

export function byOrder({ order: one }: { order: Order }, { order: other }: { order: Order }): number {
  const index = one.findIndex((step, at) => step !== other[at]);
  return index < 0 || index >= other.length
    ? one.length - other.length
    : (one[index] as number) - (other[index] as number);
}
