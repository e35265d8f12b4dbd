// Module hooks are asynchronous on older versions of Node and synchronous on newer ones. A generator serves both.

export type Steps<T> = Generator<unknown, T, unknown>;

/** The generator's equivalent of `await`. Under `runSync` the value is never a promise. */
export function* wait<T>(value: T | Promise<T>): Steps<T> {
  return (yield value) as T;
}

export function runSync<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function runAsync<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
