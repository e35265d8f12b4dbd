/**
 * Where something happened in a page: as which step of which view. It puts content blocks in the page's
 * order, whichever partial is ready first.
 */
export class Position {
  #count = 0;

  constructor(
    readonly outer: Position | undefined = undefined,
    readonly index = 0,
  ) {}

  /** The position of the next partial or content of the view that is here. */
  next(): Position {
    return new Position(this, this.#count++);
  }
}

function pathOf({ outer, index }: Position): number[] {
  return outer ? [...pathOf(outer), index] : [];
}

export function byPosition(a: { readonly position: Position }, b: { readonly position: Position }): number {
  const [one, other] = [pathOf(a.position), pathOf(b.position)];
  const at = one.findIndex((step, index) => step !== other[index]);
  return at < 0 || at >= other.length ? one.length - other.length : (one[at] as number) - (other[at] as number);
}
