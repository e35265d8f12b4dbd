/** The tag that printed another template's output. It adds itself to the chain of an error in that output. */
export interface Caller {
  fail(error: unknown): unknown;
}

/** Output in order. It may contain holes, which are filled later. */
export type OutputPart = string | Uint8Array | Hole | OutputPart[];

/** A place in the output that is filled later. */
export class Hole {
  part: OutputPart | undefined = undefined;
  failure: { readonly error: unknown } | undefined = undefined;
  /** Resolves, and never rejects, once `part` or `failure` is set. */
  settled: Promise<void> | undefined = undefined;
  /** Fills the hole, and is called only when a reader reaches it. This applies backpressure to a long loop. */
  resume: (() => OutputPart) | undefined = undefined;
  /** For the output of another template: the tag that printed it. */
  caller: Caller | undefined = undefined;
  wasRead = false;

  fill(make: () => OutputPart): void {
    try {
      this.part = make();
    } catch (error) {
      this.failure = { error };
    }
  }
}

/** Whether output has no holes. */
export function isWhole(part: OutputPart): part is string | Uint8Array {
  return typeof part === "string" || part instanceof Uint8Array;
}

/** Makes `caller` a link in the chain of any error in the holes of `parts`, from the index `from` on. */
export function blame(parts: OutputPart[], from: number, caller: Caller): void {
  for (let index = from; index < parts.length; index++) {
    const part = parts[index] as OutputPart;
    if (!isWhole(part)) parts[index] = Object.assign(new Hole(), { part, caller });
  }
}
