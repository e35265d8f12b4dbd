// The questions that are asked about nearly every type. Each answer is fetched once.
//
// TypeScript has a method for each, such as `type.getProperties.gen()`. But it creates a generator function for every
// object that such a method is called on, and V8 then creates a prototype and a map for that function, and discards the
// optimised code of the callers. So these functions call the registry that those methods call.
import { type CallSignature, type Checker, type Task, type Type, type TypeSymbol, typescript } from "./typescript.js";

type Fetch<Parameters extends unknown[], T> = { gen(...parameters: Parameters): Task<T> };

/** Not in TypeScript's declarations, which is one reason why its version is pinned. */
interface Internals {
  readonly symbol?: unknown;
  /** The id of the generic type that a reference instantiates. */
  readonly target?: number;
  /** Those of a class or an interface, including those of the functions and classes around it. */
  readonly typeParameters: readonly number[];
  readonly objectRegistry: {
    readonly project: { readonly checker: Checker };
    readonly fetchPropertiesOfType: Fetch<[Type], TypeSymbol[]>;
    readonly fetchSignaturesOfType: Fetch<[Type, kind: number], CallSignature[]>;
    readonly fetchSymbol: Fetch<[Type, method: string, reference: unknown], TypeSymbol | undefined>;
    readonly fetchType: Fetch<[Type | CallSignature, method: string, known: false], Type>;
  };
}

const internals = (object: Type | CallSignature): Internals => object as unknown as Internals;

function* recall<K extends object, T>(answers: WeakMap<K, T>, key: K, fetch: (key: K) => Task<T>): Task<T> {
  if (!answers.has(key)) answers.set(key, yield* fetch(key));
  return answers.get(key) as T;
}

function remembered<K extends object, T>(fetch: (key: K) => Task<T>): (key: K) => Task<T> {
  const answers = new WeakMap<K, T>();
  return (key) => recall(answers, key, fetch);
}

export const propertiesOf = remembered(
  (type: Type): Task<readonly TypeSymbol[]> => internals(type).objectRegistry.fetchPropertiesOfType.gen(type),
);

const signaturesOf = (kind: "Call" | "Construct") =>
  remembered(
    (type: Type): Task<readonly CallSignature[]> =>
      internals(type).objectRegistry.fetchSignaturesOfType.gen(type, typescript().SignatureKind[kind]),
  );

export const callsOf = signaturesOf("Call");
export const constructorsOf = signaturesOf("Construct");

export const returnTypeOf = remembered((call: CallSignature) =>
  internals(call).objectRegistry.fetchType.gen(call, "getReturnTypeOfSignature", false),
);

export function* nonNullable(type: Type): Task<Type> {
  if (type.isObjectType()) return type;
  return yield* internals(type).objectRegistry.fetchType.gen(type, "getNonNullableType", false);
}

export function symbolOf(type: Type): Task<TypeSymbol | undefined> {
  const { objectRegistry, symbol } = internals(type);
  return objectRegistry.fetchSymbol.gen(type, "getSymbolOfType", symbol);
}

const checkerOf = (type: Type): Checker => internals(type).objectRegistry.project.checker;

function* readIndex(type: Type, key: "String" | "Number"): Task<Type | undefined> {
  return (yield* checkerOf(type).getIndexInfoOfType.gen(type, typescript().IndexKind[key]))?.valueType;
}

/** The type of the values of an index signature with such keys. */
export const stringIndexOf = remembered((type: Type) => readIndex(type, "String"));
export const numberIndexOf = remembered((type: Type) => readIndex(type, "Number"));

/** For each checker, whether a generic type is `Array` or `ReadonlyArray`, by its id. */
const arrays = new WeakMap<Checker, Map<number, boolean>>();

/** Asking for an array's members or index signature would have TypeScript instantiate all of its methods. */
export function* isArray(type: Type): Task<boolean> {
  if (!type.isTypeReference()) return false;
  const checker = checkerOf(type);
  const known = arrays.get(checker) ?? new Map<number, boolean>();
  arrays.set(checker, known);
  const { target = type.id } = internals(type);
  if (!known.has(target)) known.set(target, yield* checker.isArrayType.gen(type));
  return known.get(target) as boolean;
}

/** One request for many symbols costs much less than one for each. */
export function* typesOf(checker: Checker, symbols: readonly TypeSymbol[]): Task<Type[]> {
  return symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : [];
}

export const typeArgumentsOf = remembered(function* (type: Type): Task<readonly Type[]> {
  return type.isTypeReference() ? yield* checkerOf(type).getTypeArguments.gen(type) : [];
});

/** Whether a type is a class or an interface with no type parameters. */
export function isPlainDeclared(type: Type): boolean {
  return type.isClassOrInterface() && internals(type).typeParameters.length === 0;
}
