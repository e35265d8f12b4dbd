// Finds the `"post"` in `presents<Post>("post")`, which no type holds.
import {
  type Checker,
  declarationsOf,
  type Expression,
  type Node,
  type Task,
  typescript,
  unwrapped,
} from "./typescript.js";

const MOST_STEPS = 50;

/** Follows a class through its base classes and the calls that made them. Returns undefined if the trail ends. */
export function* modelPropOf(checker: Checker, owner: Node | undefined): Task<string | undefined> {
  const { ast } = typescript();
  let node = owner;
  for (let step = 0; node && step < MOST_STEPS; step++) {
    if (ast.isClassLikeDeclaration(node)) {
      const base = node.heritageClauses?.find(({ token }) => token === ast.SyntaxKind.ExtendsKeyword)?.types[0];
      node = base && ast.isExpressionWithTypeArguments(base) ? unwrapped(base.expression) : undefined;
    } else if (ast.isCallExpression(node)) {
      const { expression: callee, arguments: given } = node;
      const [first] = given;
      if (first && ast.isStringLiteralLikeNode(first)) {
        const { name } = ((yield* declarationOf(checker, callee)) ?? {}) as { name?: { text?: string } };
        return name?.text === "presents" ? first.text : undefined;
      }
      // `Base.exposing(…)` continues with its receiver, and a mixin such as `withHelpers(Base, …)` with its argument.
      node = ast.isPropertyAccessExpression(callee) ? callee.expression : first;
    } else if (ast.isVariableDeclaration(node)) node = node.initializer && unwrapped(node.initializer as Expression);
    else node = ast.isIdentifier(node) ? yield* declarationOf(checker, node) : undefined;
  }
  return undefined;
}

function* declarationOf(checker: Checker, name: Node): Task<Node | undefined> {
  const symbol = yield* checker.getSymbolAtLocation.gen(name);
  const isAlias = symbol && symbol.flags & typescript().SymbolFlags.Alias;
  return declarationsOf(isAlias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol)[0];
}
