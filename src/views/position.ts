/**
 * The position of a step in a page: the view, and the step's number in it. It keeps content blocks in page order,
 * whichever partial finishes first.
 */
export class Position {
  #count = 0;

  constructor(
    readonly outer: Position | undefined = undefined,
    readonly index = 0,
  ) {}

  /** Returns the position of this view's next partial or content. */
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
