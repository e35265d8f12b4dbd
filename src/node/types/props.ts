// The props that a class or a `Props` type takes, and whether a value fits one. TypeScript judges that.
import type { Alternative, PropFacts, PropsFacts, Target } from "./facts.js";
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
  typescript,
  typesOf,
} from "./typescript.js";
import { mayBeWidened } from "./widened.js";

/**
 * Reads an object type, or each member of a union of them. `generics` are the names of the type parameters that a
 * caller would choose.
 */
export function* readProps(questions: Questions, type: Type, generics: readonly string[] = []): Task<PropsFacts[]> {
  const members = yield* alternatives(questions.checker, type);
  const variants = yield* forAll(members, (member) => readVariant(questions, member, generics));
  return variants.length > 0 ? variants : [ANY_PROPS];
}

export function* genericsOf(call: CallSignature): Task<string[]> {
  if (!call.typeParameters?.length) return [];
  const symbols = yield* forAll(yield* call.getTypeParameters.gen(), (one) => one.getSymbol.gen());
  return symbols.flatMap((symbol) => symbol?.name ?? []);
}

export const ANY_PROPS: PropsFacts = { props: new Map(), open: true };

function* readVariant(questions: Questions, type: Type, generics: readonly string[]): Task<PropsFacts> {
  const { checker } = questions;
  const { TypeFlags, SymbolFlags } = typescript();
  if (!(type.flags & TypeFlags.StructuredType)) return ANY_PROPS;
  const keys = (yield* type.getProperties.gen()).filter(({ escapedName }) => !/^__[@#]/.test(escapedName as string));
  const types = yield* typesOf(checker, keys);
  const props = keys.map((key, index): [string, PropFacts] => [
    key.name,
    {
      optional: (key.flags & SymbolFlags.Optional) !== 0,
      target: targetOf(questions, types[index] as Type, generics),
      value: questions.value(types[index] as Type),
      node: () => key.declarations[0]?.resolve(),
    },
  ]);
  const index = yield* indexType(checker, type, "String");
  const rest = index && !(index.flags & TypeFlags.Never) ? targetOf(questions, index, generics) : undefined;
  return { props: new Map(props), open: rest !== undefined, rest };
}

export function targetOf(questions: Questions, type: Type, generics: readonly string[] = []): Target {
  const { checker } = questions;
  const ask = <T>(key: string, task: () => Task<T>): T | undefined => questions.ask(`${key} ${type.id}`, task)();
  const text = (): string => ask("text", () => checker.typeToString.gen(type)) ?? "another type";
  return {
    text,
    choices: () => ask("choices", () => choicesOf(checker, type)) ?? [],
    awaited: () => targetOf(questions, ask("awaited", () => checker.getAwaitedType.gen(type)) ?? type, generics),
    takes(source, widened) {
      const { TypeFlags } = typescript();
      if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return true;
      // Types of two programs, which have a tsconfig each, cannot be compared.
      if (source.kind === "unknown" || (source.kind === "type" && source.checker !== checker)) return undefined;
      if (source.kind === "type" && source.type.id === type.id) return true;
      const key = source.kind === "type" ? source.type.id : JSON.stringify(source);
      const fits = `fits ${key} ${type.id}`;
      const answer = questions.ask(fits, () => judge(checker, source, type));
      const verdict = questions.postpone(fits) || answer();
      const isWider = (wide: Type): boolean => ask(`widened ${key}`, () => mayBeWidened(checker, wide, type)) === true;
      if (verdict === false && widened && source.kind === "type" && isWider(source.type)) return undefined;
      // TypeScript's API cannot infer type arguments.
      const isGeneric = (): boolean => (text().match(/[\p{ID_Continue}$]+|\.\.\./gu) ?? []).some(isParameter);
      const isParameter = (word: string): boolean => word === "..." || generics.includes(word);
      return verdict === false && generics.length > 0 && isGeneric() ? undefined : verdict;
    },
  };
}

function* choicesOf(checker: Checker, type: Type): Task<string[]> {
  return (yield* alternatives(checker, type)).flatMap((one) => (one.isStringLiteralType() ? [one.value] : []));
}

function* judge(checker: Checker, source: Alternative, target: Type): Task<boolean | undefined> {
  const { TypeFlags } = typescript();
  if (source.kind === "html") {
    return (yield* forAll(yield* alternatives(checker, target), takesHtml)).includes(true);
  }
  const type = yield* typeOf(checker, source);
  if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return undefined;
  if (yield* checker.isTypeAssignableTo.gen(type, target)) return true;
  if (source.kind !== "literal" && source.kind !== "text") return false;
  const members = yield* alternatives(checker, target);
  // A template can name a member of an enum only by its value.
  if (source.kind === "literal") return members.some((one) => "value" in one && one.value === source.value);
  const parts = (yield* forAll(members, ingredients)).flat();
  return parts.some(({ flags }) => flags & TypeFlags.StringLike) ? undefined : false;
}

function* typeOf(checker: Checker, source: Alternative): Task<Type | undefined> {
  switch (source.kind) {
    case "type":
      return source.type;
    case "literal":
      if (typeof source.value === "string") return yield* checker.getStringLiteralType.gen(source.value);
      if (typeof source.value === "number") return yield* checker.getNumberLiteralType.gen(source.value);
      return yield* (source.value ? checker.getTrueType : checker.getFalseType).gen();
    case "text":
      return yield* checker.getStringType.gen();
    case "number":
      return yield* checker.getNumberType.gen();
    case "null":
      return yield* checker.getNullType.gen();
    case "undefined":
      return yield* checker.getUndefinedType.gen();
    default:
      return undefined;
  }
}

/** A project need not import `Html`, so there may be no such type to ask about. */
function* takesHtml(type: Type): Task<boolean> {
  const { TypeFlags, SymbolFlags } = typescript();
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive)) return true;
  if (!(type.flags & TypeFlags.StructuredType) || (yield* type.getCallSignatures.gen()).length > 0) return false;
  const keys = yield* type.getProperties.gen();
  return (
    keyedBy(keys, "HTML") !== undefined ||
    keys.every(({ name, flags }) => flags & SymbolFlags.Optional || name === "toString" || name === "toJSON")
  );
}
