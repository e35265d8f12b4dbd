import type { PresenterClass } from "./shape.js";

/** A presenter class, or a function that returns one if the class is defined later. */
export type PresenterReference = PresenterClass | (() => PresenterClass);

/** Nested presenters by name. */
export type Presenters = Readonly<Record<string, PresenterReference>>;

/** The class under a key: `undefined` if there is no entry, `null` if the entry is no class. */
export type FindPresenter = (key: string) => PresenterClass | null | undefined;

/** Returns each value of the static member `key` in the class and its ancestors, starting with the base class. */
export function inherited<T>(owner: object, key: PropertyKey): T[] {
  const values: T[] = [];
  for (let current = owner; current; current = Object.getPrototypeOf(current)) {
    if (Object.hasOwn(current, key)) values.unshift(Reflect.get(current, key, owner) as T);
  }
  return values;
}

/** The descriptor of a property that an object has or inherits. */
export function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name))
    : undefined;
}

/** The names in `static exposes` or `static shared`, along all ancestors. */
export function listed(owner: object, key: "exposes" | "shared"): string[] {
  return inherited<string[]>(owner, key).filter(Array.isArray).flat();
}

export function presentersOf(owner: object): Presenters {
  return Object.assign({}, ...inherited(owner, "presenters"));
}

/** Looks up a class in a table of presenters. The result is as for `FindPresenter`. */
export function presenterIn(presenters: Presenters, key: string): PresenterClass | null | undefined {
  if (!Object.hasOwn(presenters, key)) return undefined;
  const reference = presenters[key];
  const found = typeof reference === "function" && !reference.prototype ? (reference as () => unknown)() : reference;
  return typeof found === "function" && found.prototype ? (found as PresenterClass) : null;
}

/** The class that `owner` declares under `key`. */
export function declared(owner: object, key: string): PresenterClass | null | undefined {
  return presenterIn(presentersOf(owner), key);
}
