// What the static members of a class hold, as far as its source and its types show.
import {
  type Checker,
  declarationsOf,
  type Expression,
  forAll,
  hasModifier,
  indexType,
  type Node,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
  unwrapped,
} from "./typescript.js";

/** Each static member of that name along the lineage, but for those that are only declared, and hold nothing. */
export function staticsOf(statics: readonly TypeSymbol[], name: string): TypeSymbol[] {
  const { ast, SymbolFlags } = typescript();
  const symbols = new Set(statics.filter((symbol) => symbol.name === name));
  const isEmpty = (symbol: TypeSymbol, node: Node): boolean =>
    ast.isPropertyDeclaration(node) && !node.initializer && (symbol.flags & SymbolFlags.Optional) !== 0;
  return [...symbols].filter((symbol) => !declarationsOf(symbol).some((node) => isEmpty(symbol, node)));
}

/** What a member or a variable is set to, which says more than a type such as `string[]` or `Presenters`. */
export function writtenValue(symbol: TypeSymbol): Expression | undefined {
  const { ast } = typescript();
  const [node] = declarationsOf(symbol);
  if (!node) return undefined;
  let value = ast.isBinaryExpression(node) ? node.right : (node as { initializer?: Expression }).initializer;
  const [only, ...more] = (ast.isGetAccessorDeclaration(node) && node.body?.statements) || [];
  if (only && more.length === 0 && ast.isReturnStatement(only)) value = only.expression;
  return value && unwrapped(value);
}

const MOST_INDIRECTIONS = 20;

export function* namesIn(checker: Checker, symbol: TypeSymbol, depth: number): Task<string[] | undefined> {
  const value = writtenValue(symbol);
  const written = value && depth < MOST_INDIRECTIONS ? yield* namesOf(checker, value, depth) : undefined;
  if (written) return written;
  const type = yield* checker.getTypeOfSymbol.gen(symbol);
  return type.isTupleType() ? literals(yield* checker.getTypeArguments.gen(type)) : undefined;
}

function* namesOf(checker: Checker, list: Node, depth: number): Task<string[] | undefined> {
  const { ast, SymbolFlags } = typescript();
  if (!ast.isArrayLiteralExpression(list)) {
    let symbol = yield* checker.getSymbolAtLocation.gen(list);
    if (symbol && symbol.flags & SymbolFlags.Alias) symbol = yield* checker.getAliasedSymbol.gen(symbol);
    return symbol && (yield* namesIn(checker, symbol, depth + 1));
  }
  const names = yield* forAll(list.elements, (element) => namesOfElement(checker, element, depth));
  return names.every((some) => some !== undefined) ? names.flat() : undefined;
}

function* namesOfElement(checker: Checker, element: Expression, depth: number): Task<string[] | undefined> {
  const { ast } = typescript();
  if (ast.isStringLiteralLikeNode(element)) return [element.text];
  if (ast.isSpreadElement(element)) return yield* namesOf(checker, element.expression, depth);
  return literals([yield* checker.getTypeAtLocation.gen(element)]);
}

function literals(types: readonly Type[]): string[] | undefined {
  return types.every((type) => type.isStringLiteralType()) ? types.map(({ value }) => value) : undefined;
}

export function* isVague(checker: Checker, type: Type): Task<boolean> {
  if (!(type.flags & typescript().TypeFlags.StructuredType)) return true;
  return (yield* indexType(checker, type, "String")) !== undefined;
}

/** The type of a static table, or undefined if that hides its keys. */
export function* tableType(checker: Checker, table: TypeSymbol): Task<Type | undefined> {
  const declared = yield* checker.getTypeOfSymbol.gen(table);
  const value = writtenValue(table);
  const annotated = declarationsOf(table).some((node) => (node as { type?: Node }).type);
  if (!(value && annotated) && !(yield* isVague(checker, declared))) return declared;
  const type = value && (yield* checker.getTypeAtLocation.gen(value));
  return !type || (yield* isVague(checker, type)) ? undefined : type;
}

/** Whether a static member is declared by more than one of a class and its ancestors, so that its type hides some. */
export function inheritsStatic(lineage: readonly Node[], name: string): boolean {
  const declares = (member: Node): boolean =>
    hasModifier(member, "Static") && (member as { name?: { text?: string } }).name?.text === name;
  return (
    lineage.filter((node) => [...((node as { members?: Iterable<Node> }).members ?? [])].some(declares)).length > 1
  );
}
