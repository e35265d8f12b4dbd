// Asking for an array's members or index signature would have TypeScript instantiate all of its methods.
import type { Checker, Task, Type } from "./typescript.js";

/** For each generic type, whether it is `Array` or `ReadonlyArray`. */
const generics = new WeakMap<Type, boolean>();
const items = new WeakMap<Type, Type | undefined>();

export function* isArray(checker: Checker, type: Type): Task<boolean> {
  if (!type.isTypeReference()) return false;
  const generic = yield* type.getTarget.gen();
  if (!generics.has(generic)) generics.set(generic, yield* checker.isArrayType.gen(type));
  return generics.get(generic) as boolean;
}

/** Returns undefined if the type is not an array. */
export function* itemOfArray(checker: Checker, type: Type): Task<Type | undefined> {
  if (!type.isTypeReference() || !(yield* isArray(checker, type))) return undefined;
  if (!items.has(type)) items.set(type, (yield* checker.getTypeArguments.gen(type))[0]);
  return items.get(type);
}
