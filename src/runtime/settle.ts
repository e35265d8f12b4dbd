// Promises inside the lists and plain objects that `attrs` takes.
import { isPlainObject } from "../shapes/brand.js";
import { isPromise, silence } from "./writer.js";

/** Deep enough for flags in a nested class list. The limit is needed because data can contain itself. */
const MOST_DEPTH = 4;

/** It visits every value, so that no rejection is unhandled before a render waits for it. */
export function holdsPromise(value: unknown, depth = MOST_DEPTH): boolean {
  silence(value);
  if (isPromise(value)) return true;
  if (depth === 0 || !(Array.isArray(value) || isPlainObject(value))) return false;
  let found = false;
  for (const item of Object.values(value)) found = holdsPromise(item, depth - 1) || found;
  return found;
}

/** A copy with each promise replaced by its value. */
export async function settle(given: unknown, depth = MOST_DEPTH): Promise<unknown> {
  const value = await given;
  if (depth === 0 || !holdsPromise(value, depth)) return value;
  const items = await Promise.all(Object.values(value as object).map((item) => settle(item, depth - 1)));
  if (Array.isArray(value)) return items;
  return Object.fromEntries(Object.keys(value as object).map((key, index) => [key, items[index]]));
}
