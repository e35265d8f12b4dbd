// Most components are methods that take no arguments and return a string. Their syntax trees answer most questions.
import { itemOfArray } from "./arrays.js";
import {
  type Checker,
  declarationsOf,
  type MethodDeclaration,
  type Node,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
} from "./typescript.js";

/** Returns the only declaration of a method with no parameters. In JavaScript, a `@type` tag may override it. */
export function bareMethod(symbol: TypeSymbol): MethodDeclaration | undefined {
  const { ast, CheckFlags, SymbolFlags } = typescript();
  const isSynthetic = symbol.checkFlags & ~CheckFlags.Instantiated;
  if (isSynthetic || (symbol.flags & ~SymbolFlags.Transient) !== SymbolFlags.Method) return undefined;
  const [node, ...overloads] = declarationsOf(symbol);
  if (!node || overloads.length > 0 || node.flags & ast.NodeFlags.JavaScriptFile) return undefined;
  return ast.isMethodDeclaration(node) && node.parameters.length === 0 ? node : undefined;
}

/** What a bare method returns or, if it is async, perhaps what it resolves to. */
export function* resultOf(checker: Checker, symbol: TypeSymbol, method: MethodDeclaration): Task<Type> {
  const written = writtenResult(method);
  const type = written && (yield* checker.getTypeAtLocation.gen(written));
  if (type && (yield* isFixed(checker, type))) return type;
  const [call] = yield* (yield* checker.getTypeOfSymbol.gen(symbol)).getCallSignatures.gen();
  return yield* call ? call.getReturnType.gen() : checker.getUnknownType.gen();
}

/** Whether neither widening nor a subclass's type arguments can change a type, or the items of an array. */
function* isFixed(checker: Checker, type: Type): Task<boolean> {
  const { TypeFlags } = typescript();
  const inner = (yield* itemOfArray(checker, type)) ?? type;
  if (inner.flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean)) return true;
  // Its type parameters include those of the functions and classes around it.
  return inner.isClassOrInterface() && (yield* inner.getTypeParameters.gen()).length === 0;
}

/** Returns the return type's annotation, or else the expression in a body that is a single `return`. */
function writtenResult({ type, body, asteriskToken }: MethodDeclaration): Node | undefined {
  if (type || asteriskToken || body?.statements.length !== 1) return type;
  const [only] = body.statements;
  return only && typescript().ast.isReturnStatement(only) ? only.expression : undefined;
}
