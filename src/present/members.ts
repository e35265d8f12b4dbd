// Reads a model's members by name. The names come from the app's code, never from a template.

/** Returns a property's value, or calls a method and returns its result. */
export function readMember(object: unknown, name: string): unknown {
  const value = (object as Record<string, unknown>)[name];
  return typeof value === "function" ? value.call(object) : value;
}

/** Yields the object and its prototypes, except `Object.prototype`. */
export function* lineage(object: object): Iterable<object> {
  yield object;
  for (
    let next = Object.getPrototypeOf(object);
    next && Object.getPrototypeOf(next);
    next = Object.getPrototypeOf(next)
  ) {
    yield next;
  }
}

export function memberNames(object: object): string[] {
  return [...lineage(object)].flatMap((one) => Object.getOwnPropertyNames(one));
}
