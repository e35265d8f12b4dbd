// What a component may give. The kinds are those of runtime/scopes/items.ts, and the rules of printing those of `printOther`.
import { isArray, itemOfArray } from "./arrays.js";
import { askClass } from "./classes.js";
import type { Case, Value } from "./facts.js";
import { readMembers } from "./members.js";
import type { Questions } from "./questions.js";
import {
  alternatives,
  type CallSignature,
  type Checker,
  forAll,
  indexType,
  ingredients,
  keyedBy,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
} from "./typescript.js";

const UNKNOWN: Case = { kind: "unknown", prints: true };
const SCALAR: Case = { kind: "scalar", prints: true };

export function* readValue(questions: Questions, types: readonly Type[]): Task<Value> {
  const { checker } = questions;
  const awaited = yield* forAll(types, (type) => awaitedType(checker, type));
  const texts = yield* forAll(awaited, (type) => checker.typeToString.gen(type));
  const each = (yield* forAll(awaited, (type) => alternatives(checker, type))).flat();
  const cases = yield* forAll(each, (type) => readCase(questions, type));
  return {
    text: texts.join(" | "),
    cases: cases.map((one, index) => ({ source: { kind: "type", type: each[index] as Type, checker }, ...one })),
    nullish: (yield* forAll(awaited, nullishIn)).flat(),
  };
}

function* nullishIn(type: Type): Task<("null" | "undefined")[]> {
  const { TypeFlags } = typescript();
  return (type.isUnionType() ? yield* type.getTypes.gen() : [type]).flatMap(({ flags }) =>
    flags & TypeFlags.Null ? "null" : flags & (TypeFlags.Undefined | TypeFlags.Void) ? "undefined" : [],
  );
}

/** An object's properties are wanted anyway, and tell whether there is anything to wait for. */
function* awaitedType(checker: Checker, type: Type): Task<Type> {
  if (type.flags & typescript().TypeFlags.Primitive || (yield* isArray(checker, type))) return type;
  if (type.isObjectType() && !(yield* type.getProperties.gen()).some(({ name }) => name === "then")) return type;
  return (yield* checker.getAwaitedType.gen(type)) ?? type;
}

function* readCase(questions: Questions, type: Type): Task<Case> {
  const { checker } = questions;
  const { TypeFlags, SymbolFlags } = typescript();
  const parts = yield* ingredients(type);
  if (type.flags & TypeFlags.ESSymbolLike) return { kind: "scalar", prints: false };
  if (type.flags & TypeFlags.BigIntLike) return SCALAR;
  if (parts.some(({ flags }) => flags & TypeFlags.Primitive)) return { ...SCALAR, is: "simple" };
  if (!parts.some((part) => part.isObjectType())) return UNKNOWN;
  const element = yield* itemOfArray(checker, type);
  if (element) return { kind: "scalar", prints: "items", items: questions.value(element) };
  const properties = yield* type.getProperties.gen();
  const has = (...names: string[]): boolean => names.every((name) => properties.some((one) => one.name === name));
  if (has("length") && (yield* checker.isArrayLikeType.gen(type))) {
    const item = yield* indexType(checker, type, "Number");
    return { kind: "scalar", prints: "items", items: item && questions.value(item) };
  }
  const [call] = yield* type.getCallSignatures.gen();
  if (call) {
    return {
      kind: "function",
      prints: false,
      passes: questions.ask(`passes ${type.id}`, () => readPassed(questions, call)),
    };
  }

  const keyed = (name: string): TypeSymbol | undefined => keyedBy(properties, name);
  // The symbols of every class and interface that it is made of. A built-in class is an interface and a variable.
  const symbols = (yield* forAll(parts, (part) => part.getSymbol.gen())).filter((symbol) => symbol !== undefined);
  const classes = symbols.filter(({ flags }) => flags & (SymbolFlags.Class | SymbolFlags.Variable));
  const isDate = has("getUTCMilliseconds", "toISOString");
  if (keyed("HTML") || isDate) return { ...SCALAR, is: isDate ? "date" : "html" };
  if (has("href", "searchParams", "toJSON")) return SCALAR;

  const iterator = keyed("asyncIterator") ?? keyed("iterator");
  const items = iterator && questions.ask(`items ${type.id}`, () => readItems(questions, iterator));
  // The types of errors and regular expressions do not mention their `toString`.
  const hasText = has("toString") || (classes.length > 0 && (has("message", "stack") || has("source", "exec")));
  const prints = hasText || (items && !has("get", "has", "entries") ? "items" : false);

  if (keyed("PRESENTER") && classes.length > 0) {
    const constructors = yield* forAll(classes, (symbol) => checker.getTypeOfSymbol.gen(symbol));
    return { kind: "class", prints, items, owner: askClass(questions, type, constructors) };
  }
  if (classes.length > 0 || has("next", "return", "throw")) return { kind: "model", prints, items };
  // With an index signature, only the data can tell which key a name finds.
  if (yield* indexType(checker, type, "String")) return { kind: "unknown", prints, items };
  if (properties.length === 0) return { kind: "unknown", prints: true, empty: true };
  const kind = keyed("PRESENTER") ? "class" : "object";
  const members = questions.ask(`members ${type.id}`, () => readMembers(questions, type, kind));
  return { kind: "object", prints, items, members, ...(keyed("PRINT_ATTRIBUTES") && { is: "attributes" }) };
}

/** The type that a wrapping function gives to its `inner`. */
function* readPassed(questions: Questions, wrapper: CallSignature): Task<Value> {
  const { checker } = questions;
  const [inner] = yield* (yield* checker.getParameterType.gen(wrapper, 0)).getCallSignatures.gen();
  if (!inner) return { text: "unknown", cases: [UNKNOWN] };
  if (inner.parameters.length === 0) return { text: "undefined", cases: [SCALAR] };
  return yield* readValue(questions, [yield* checker.getParameterType.gen(inner, 0)]);
}

/** Follows the protocol, `[Symbol.iterator]().next().value`, so that any iterable will do. */
function* readItems(questions: Questions, method: TypeSymbol): Task<Value> {
  const { checker } = questions;
  const iterator = yield* resultOf(checker, yield* checker.getTypeOfSymbol.gen(method));
  const step = iterator && (yield* resultOf(checker, yield* checker.getTypeOfPropertyOfType.gen(iterator, "next")));
  const values = yield* forAll(step ? yield* alternatives(checker, step) : [], function* (result) {
    const done = yield* checker.getTypeOfPropertyOfType.gen(result, "done");
    if (done?.isBooleanLiteralType() && done.value) return [];
    return (yield* checker.getTypeOfPropertyOfType.gen(result, "value")) ?? [];
  });
  const types = values.flat();
  return types.length > 0 ? yield* readValue(questions, types) : { text: "unknown", cases: [UNKNOWN] };
}

function* resultOf(checker: Checker, method: Type | undefined): Task<Type | undefined> {
  const [call] = method ? yield* method.getCallSignatures.gen() : [];
  return call && (yield* checker.getAwaitedType.gen(yield* call.getReturnType.gen()));
}
