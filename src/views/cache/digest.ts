import { sha256 } from "./sha256.js";

/** Returns a 128-bit hash of some JSON data. */
export function digestOf(data: unknown): string {
  return sha256(new TextEncoder().encode(JSON.stringify(data))).slice(0, 32);
}

/** Returns a class and the classes that it extends. */
export function ancestryOf(owner: unknown): object[] {
  if (typeof owner !== "function" || owner === Function.prototype) return [];
  return [owner, ...ancestryOf(Object.getPrototypeOf(owner))];
}

export function sourceOf(value: unknown): string {
  return typeof value === "function" ? Function.prototype.toString.call(value) : "";
}

/** Returns the source of a class and of its methods. A mixin or `withHelpers` adds methods that the class's source lacks. */
export function codeOf(owner: object): unknown[] {
  const members = Object.getOwnPropertyDescriptors((owner as { prototype?: object }).prototype ?? {});
  return [sourceOf(owner), Object.entries(members).map(([name, { value, get }]) => [name, sourceOf(value ?? get)])];
}
