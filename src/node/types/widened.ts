// TypeScript types `{ kind: "a" }` as `{ kind: string }` where it does not know what the value is for.
import { alternatives, type Checker, forAll, indexType, type Task, type Type, typescript } from "./typescript.js";

const MOST_DEPTH = 4;

/** Whether `source` differs from `target` only in being less exact about its literals and tuples. */
export function* mayBeWidened(checker: Checker, source: Type, target: Type, depth = 0): Task<boolean> {
  if (depth === MOST_DEPTH || (yield* checker.isTypeAssignableTo.gen(source, target))) return true;
  const targets = yield* alternatives(checker, target);
  const verdicts = yield* forAll(yield* alternatives(checker, source), (one) => fitsAny(checker, one, targets, depth));
  return verdicts.length > 0 && verdicts.every(Boolean);
}

function* fitsAny(checker: Checker, source: Type, targets: readonly Type[], depth: number): Task<boolean> {
  for (const target of targets) if (yield* fits(checker, source, target, depth)) return true;
  return false;
}

function* fits(checker: Checker, source: Type, target: Type, depth: number): Task<boolean> {
  const { TypeFlags, SymbolFlags } = typescript();
  if (source.flags & TypeFlags.BooleanLiteral) return (target.flags & TypeFlags.BooleanLiteral) !== 0;
  if (source.flags & (TypeFlags.String | TypeFlags.Number))
    return yield* checker.isTypeAssignableTo.gen(target, source);
  if (!(source.flags & TypeFlags.StructuredType && target.flags & TypeFlags.StructuredType)) return false;
  if ((yield* target.getCallSignatures.gen()).length > 0) return false;
  if (yield* checker.isArrayLikeType.gen(target)) {
    const [item, wanted] = yield* forAll([source, target], (type) => indexType(checker, type, "Number"));
    return !!item && !!wanted && (yield* mayBeWidened(checker, item, wanted, depth + 1));
  }
  const keys = yield* target.getProperties.gen();
  const own = yield* source.getProperties.gen();
  const pairs = keys.map((key) => [key, own.find(({ escapedName }) => escapedName === key.escapedName)] as const);
  if (!pairs.some(([, found]) => found) || pairs.some(([key, found]) => !found && !(key.flags & SymbolFlags.Optional)))
    return false;
  for (const [key, found] of pairs) {
    if (!found) continue;
    const [given, wanted] = yield* forAll([found, key], (symbol) => checker.getTypeOfSymbol.gen(symbol));
    if (!(yield* mayBeWidened(checker, given as Type, wanted as Type, depth + 1))) return false;
  }
  return true;
}
