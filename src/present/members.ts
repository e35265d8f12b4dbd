// Reading a model by the names that code gives. A template's names never come here.

/** A property's value, or what a method gives. */
export function readMember(object: unknown, name: string): unknown {
  const value = (object as Record<string, unknown>)[name];
  return typeof value === "function" ? value.call(object) : value;
}

/** The object and its prototypes, but for the one that all objects have. */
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
