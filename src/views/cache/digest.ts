import { hashes } from "#packages";

/** Returns 128 bits of the SHA-256 of some JSON data. Web Crypto is async, and `render` cannot wait for it. */
export function digestOf(data: unknown): string {
  const bytes = hashes().sha256(new TextEncoder().encode(JSON.stringify(data)));
  return Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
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
