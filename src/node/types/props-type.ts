// The props of a view, as the types of its presenter file declare them.
import { alternatives, type Checker, forAll, type Task, type Type, type TypeSymbol, typescript } from "./typescript.js";

export interface DeclaredProps {
  readonly type: Type;
  /** The props that `static defaults` fills in. */
  readonly defaults: readonly string[];
}

export interface PropFacts {
  readonly name: string;
  /** Its type as TypeScript writes it, without `undefined`. */
  readonly type: string;
  readonly required: boolean;
  /** Whether it takes `Html`, and so can be a slot. */
  readonly slot: boolean;
  readonly description: string;
}

/** A file's exports by name. One that it exports from another file is the original. */
export function* exportsOfFile(checker: Checker, file: string): Task<Map<string, TypeSymbol>> {
  const module = yield* checker.getSymbolOfSourceFile.gen(file);
  const entries = yield* forAll(module ? yield* checker.getExportsOfModule.gen(module) : [], function* (symbol) {
    const isAlias = symbol.flags & typescript().SymbolFlags.Alias;
    return [symbol.name, isAlias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol] as const;
  });
  return new Map(entries);
}

/** The first parameter of the class's constructor, or the type `Props` of a file that has no class. */
export function* declaredProps(checker: Checker, file: string): Task<DeclaredProps | undefined> {
  const exports = yield* exportsOfFile(checker, file);
  const owner = exports.get("default");
  if (!owner) {
    const props = exports.get("Props");
    return props && { type: yield* checker.getDeclaredTypeOfSymbol.gen(props), defaults: [] };
  }
  const classType = yield* checker.getTypeOfSymbol.gen(owner);
  const [signature] = yield* checker.getSignaturesOfType.gen(classType, typescript().SignatureKind.Construct);
  const parameter = signature && (yield* checker.getParameterType.gen(signature, 0));
  if (!parameter) return undefined;
  const defaults = yield* checker.getTypeOfPropertyOfType.gen(classType, "defaults");
  const filled = defaults ? yield* checker.getPropertiesOfType.gen(defaults) : [];
  return { type: yield* checker.getNonNullableType.gen(parameter), defaults: filled.map(({ name }) => name) };
}

export function isOptional({ flags }: TypeSymbol): boolean {
  return (flags & typescript().SymbolFlags.Optional) !== 0;
}

/** Describes each prop. Where the props are a union, a prop is required only if each of its members requires it. */
export function* describeProps(checker: Checker, file: string): Task<PropFacts[]> {
  const declared = yield* declaredProps(checker, file);
  if (!declared) return [];
  const members = yield* alternatives(checker, declared.type);
  const symbols = (yield* forAll(members, (member) => checker.getPropertiesOfType.gen(member))).flat();
  return yield* forAll(new Set(symbols.map(({ name }) => name)), function* (name) {
    const own = symbols.filter((symbol) => symbol.name === name);
    const texts = yield* forAll(own, function* (symbol) {
      return yield* textOfType(checker, yield* checker.getTypeOfSymbol.gen(symbol));
    });
    const type = [...new Set(texts)].join(" | ");
    return {
      name,
      type,
      required: own.length === members.length && !own.some(isOptional) && !declared.defaults.includes(name),
      slot: type.split(" | ").includes("Html"),
      description: yield* checker.getDocumentationCommentOfSymbol.gen(own[0] as TypeSymbol),
    };
  });
}

export function* textOfType(checker: Checker, type: Type): Task<string> {
  const text = yield* checker.typeToString.gen(type);
  return text.replace(/ \| undefined$/, "");
}
