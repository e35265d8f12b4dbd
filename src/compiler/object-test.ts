import { isPlainObject } from "../shapes/brand.js";

/**
 * A test for the plain objects that have the shape of `sample`: the same keys, with functions of
 * the same source in the same places. It calls no getter.
 */
export function objectTest(sample: object): (other: object) => boolean {
  const keys = Object.keys(sample);
  const sources = keys.map((key) => sourceOf(sample, key));
  return (other) => {
    if (!isPlainObject(other)) return false;
    const others = Object.keys(other);
    if (others.length !== keys.length) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = others[index] as string;
      if (key !== keys[index] || sourceOf(other, key) !== sources[index]) return false;
    }
    return true;
  };
}

function sourceOf(object: object, key: string): string | undefined {
  const value = Object.getOwnPropertyDescriptor(object, key)?.value;
  return typeof value === "function" ? `${value.length} ${Function.prototype.toString.call(value)}` : undefined;
}
