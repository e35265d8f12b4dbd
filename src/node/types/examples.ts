// The examples of a preview file, as its types describe them.
import { type GivenProps, readGiven } from "./code.js";
import type { Questions } from "./questions.js";
import {
  declarationsOf,
  type Expression,
  forAll,
  type Node,
  type Task,
  type TypeSymbol,
  typescript,
  unwrapped,
} from "./typescript.js";

export interface WrittenExample {
  readonly name: string;
  /** Its whole declaration. */
  readonly node: Node;
  /** The keys of its object literal. It is undefined if the export is another kind of expression. */
  readonly keys: readonly string[] | undefined;
  /** Its type, if that is not an object. */
  readonly wrongType: string | undefined;
  readonly given: GivenProps;
}

export function* examplesIn(questions: Questions, file: string): Task<WrittenExample[]> {
  const module = yield* questions.checker.getSymbolOfSourceFile.gen(file);
  const exports = module ? [...(yield* module.getExports.gen()).values()] : [];
  const values = exports.filter(({ name, flags }) => flags & typescript().SymbolFlags.Value && name !== "export=");
  return (yield* forAll(values, (symbol) => readExample(questions, symbol))).flat();
}

function* readExample(questions: Questions, symbol: TypeSymbol): Task<WrittenExample[]> {
  const { checker } = questions;
  const { ast, TypeFlags } = typescript();
  const [node] = declarationsOf(symbol);
  if (!node) return [];
  const type = yield* checker.getTypeOfSymbol.gen(symbol);
  const isScalar = type.flags & (TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BooleanLike);
  const isWrong = isScalar || (yield* type.getCallSignatures.gen()).length > 0;
  const wrongType = isWrong ? yield* checker.typeToString.gen(type) : undefined;
  const example = { name: symbol.name, node, wrongType, keys: undefined, given: "unknown" } as const;

  const { initializer, expression = initializer } = node as { initializer?: Expression; expression?: Expression };
  const literal = expression && unwrapped(expression);
  if (!literal || !ast.isObjectLiteralExpression(literal)) return [example];
  const members = [...literal.properties];
  const names = members.map((member) => (member as { name?: { text?: string } }).name?.text);
  const index = names.lastIndexOf("props");
  const keys = names.filter((name) => name !== undefined);
  // A spread or a computed key after `props` may replace it.
  if (names.includes(undefined, index + 1)) return [{ ...example, keys }];
  const props = members[index];
  if (!props) return [{ ...example, keys, given: new Map() }];
  if (ast.isPropertyAssignment(props))
    return [{ ...example, keys, given: yield* readGiven(questions, props.initializer, true) }];
  if (!ast.isShorthandPropertyAssignment(props)) return [{ ...example, keys }];
  return [{ ...example, keys, given: yield* readGiven(questions, props.name as Expression, true) }];
}
