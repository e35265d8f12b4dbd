// The calls of `this.context` in a project's code that name a view, a content block or a translation key.
import type { Alternative, Later, Value } from "./facts.js";
import { ownName } from "./own.js";
import type { Questions } from "./questions.js";
import {
  type CallExpression,
  type Checker,
  type Expression,
  forAll,
  indexType,
  keyedBy,
  type Node,
  type SourceFile,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
  unwrapped,
} from "./typescript.js";

const SERVICES = ["render", "renderEach", "hasView", "contentFor", "content", "t"] as const;
const MENTION = new RegExp(`\\b(?:${SERVICES.join("|")})\\s*\\(`);
const NAME = new RegExp(`\\b(?:${SERVICES.join("|")})\\b`, "g");

export interface ServiceCall {
  readonly service: (typeof SERVICES)[number];
  readonly node: CallExpression;
  /** The values that its first argument may have. It is undefined if that is no literal. */
  readonly names: readonly string[] | undefined;
  /** The object of props or of values. `presenter` is an instance in its place, and `unknown` hides its keys. */
  readonly given: GivenProps;
  /** The collection of `renderEach`. */
  readonly items: Later<Value> | undefined;
}

export type GivenProps = ReadonlyMap<string, WrittenProp> | "presenter" | "unknown";

export interface WrittenProp {
  readonly node: Node;
  readonly alternatives: readonly Alternative[];
  readonly text: Later<string>;
}

export function* serviceCallsIn(questions: Questions, source: SourceFile): Task<ServiceCall[]> {
  const { ast } = typescript();
  if (!MENTION.test(source.text)) return [];
  const found: CallExpression[] = [];
  // Nodes are decoded as they are visited, so this enters only those whose text has one of the names.
  const search = (node: Node, offsets: readonly number[]): void => {
    if (ast.isCallExpression(node) && SERVICES.some((name) => name === calledName(node))) found.push(node);
    let next = 0;
    node.forEachChild((child) => {
      const from = next;
      for (const { end } = child; (offsets[next] ?? end) < end; ) next++;
      if (next > from) search(child, offsets.slice(from, next));
      return next === offsets.length;
    });
  };
  search(
    source,
    Array.from(source.text.matchAll(NAME), ({ index }) => index),
  );
  return (yield* forAll(found, (node) => readCall(questions, node))).flat();
}

export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

function calledName({ expression }: CallExpression): string | undefined {
  const { ast } = typescript();
  const name = ast.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ast.isIdentifier(name) ? name.text : undefined;
}

/** Whether the innermost call around an offset is one of `context.render` or `context.renderEach`. */
export function isInRenderCall(source: SourceFile, offset: number): boolean {
  const { ast } = typescript();
  let innermost: CallExpression | undefined;
  for (let node: Node | undefined = source; node; ) {
    if (ast.isCallExpression(node)) innermost = node;
    node = node.forEachChild((child) => (child.pos <= offset && offset < child.end ? child : undefined));
  }
  return innermost !== undefined && /\bcontext\.render(Each)?$/.test(innermost.expression.getText());
}

function* readCall(questions: Questions, node: CallExpression): Task<ServiceCall[]> {
  const { checker } = questions;
  const called = yield* checker.getTypeAtLocation.gen(node.expression);
  const callee = called.isObjectType() ? called : yield* called.getNonNullableType.gen();
  const [{ declaration } = {}] = yield* callee.getCallSignatures.gen();
  const name = ownName(declaration, "presenter/context") ?? ownName(declaration, "views/helpers");
  const service = SERVICES.find((one) => one === name);
  const [first, second, third] = node.arguments;
  if (!service || !first) return [];
  const named = yield* membersOf(yield* checker.getTypeAtLocation.gen(first));
  const names = named.every((one) => one.isStringLiteralType()) ? named.map(({ value }) => value) : undefined;
  const props = service === "renderEach" ? third : service === "render" || service === "t" ? second : undefined;
  const isSpread = node.arguments.some(typescript().ast.isSpreadElement);
  const list = service === "renderEach" && second ? yield* checker.getTypeAtLocation.gen(second) : undefined;
  const given = isSpread ? "unknown" : yield* readGiven(questions, props);
  return [{ service, node, names, given, items: list && questions.value(list) }];
}

function* membersOf(type: Type): Task<readonly Type[]> {
  return type.isUnionType() ? yield* type.getTypes.gen() : [type];
}

/** With `trustsType`, the keys of a variable or a spread are those that its type shows. */
export function* readGiven(
  questions: Questions,
  argument: Expression | undefined,
  trustsType = false,
): Task<GivenProps> {
  const { checker } = questions;
  const { ast, TypeFlags } = typescript();
  const type = argument && (yield* checker.getTypeAtLocation.gen(argument));
  if (!argument || !type || type.flags & TypeFlags.Undefined) return new Map();
  const keys = yield* type.getProperties.gen();
  if (keyedBy(keys, "PRESENTER")) return "presenter";
  // Any other object may have more keys than its type shows.
  const literal = unwrapped(argument);
  const isWritten = ast.isObjectLiteralExpression(literal) && !literal.properties.some(ast.isSpreadAssignment);
  if (!(isWritten || (trustsType && keys.length > 0)) || !type.isObjectType()) return "unknown";
  if (yield* indexType(checker, type, "String")) return "unknown";
  const entries = yield* forAll(keys, (key) => readWritten(questions, key, argument));
  return new Map(entries);
}

function* readWritten(questions: Questions, key: TypeSymbol, object: Expression): Task<[string, WrittenProp]> {
  const { checker } = questions;
  const declared = key.declarations[0]?.resolve();
  const node = declared?.getSourceFile() === object.getSourceFile() ? declared : object;
  const value = typescript().ast.isPropertyAssignment(node)
    ? yield* checker.getTypeAtLocation.gen(node.initializer)
    : yield* checker.getTypeOfSymbol.gen(key);
  const alternatives = (yield* membersOf(value)).map((one) => alternativeOf(checker, one));
  const text = questions.ask(`text ${value.id}`, () => checker.typeToString.gen(value));
  return [key.name, { node: (node as { name?: Node }).name ?? node, alternatives, text }];
}

function alternativeOf(checker: Checker, type: Type): Alternative {
  return type.flags & typescript().TypeFlags.Undefined ? { kind: "undefined" } : { kind: "type", type, checker };
}

/** The words in a project's code that may refer to a component, a view or a translation key. */
export interface Mentions {
  /** Strings, and the names of properties that are read. */
  readonly words: Set<string>;
  /** The starts of strings that are put together. */
  readonly prefixes: Set<string>;
}

export function addMentions(source: SourceFile, { words, prefixes }: Mentions): void {
  const { ast } = typescript();
  walk(source, (node) => {
    if (ast.isPropertyAccessExpression(node)) words.add(node.name.text);
    else if (ast.isBindingElement(node)) words.add((node.propertyName ?? node.name)?.getText() ?? "");
    else if (ast.isTemplateExpression(node)) prefixes.add(node.head.text);
    else if (ast.isStringLiteralLikeNode(node) && (node.parent as { name?: Node }).name !== node)
      (ast.isBinaryExpression(node.parent) && /[./]$/.test(node.text) ? prefixes : words).add(node.text);
  });
  prefixes.delete("");
}
