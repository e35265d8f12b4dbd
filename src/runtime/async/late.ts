/** A value that is computed when the output reaches it. Only a scheduler treats it differently from a thenable. */
export class Late<T> implements PromiseLike<T> {
  constructor(readonly get: () => T) {}

  // biome-ignore lint/suspicious/noThenProperty: escapers must take it for a promise
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return Promise.resolve().then(this.get).then(onValue, onError);
  }
}
