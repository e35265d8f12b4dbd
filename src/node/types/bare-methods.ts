// Most components are methods that take no arguments and return a string. Their syntax trees answer most questions.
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
  const { TypeFlags } = typescript();
  const written = writtenResult(method);
  const type = written && (yield* checker.getTypeAtLocation.gen(written));
  // Neither widening nor a subclass's type arguments can change these.
  if (type && type.flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean)) return type;
  const [call] = yield* (yield* checker.getTypeOfSymbol.gen(symbol)).getCallSignatures.gen();
  return yield* call ? call.getReturnType.gen() : checker.getUnknownType.gen();
}

/** Returns the return type's annotation, or else the expression in a body that is a single `return`. */
function writtenResult({ type, body, asteriskToken }: MethodDeclaration): Node | undefined {
  if (type || asteriskToken || body?.statements.length !== 1) return type;
  const [only] = body.statements;
  return only && typescript().ast.isReturnStatement(only) ? only.expression : undefined;
}
