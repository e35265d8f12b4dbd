// Reads a presenter's class, its ancestors and their static members. shapes/statics.ts does the same at run time.
import { exposesUnknownProp, unreadableStatic, unresolvedBaseClass } from "../../diagnostics/catalogue/types.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import { reasonByName } from "../../shapes/names.js";
import type { ClassFacts, Fault, Later, Member, MemberFacts } from "./facts.js";
import { readMembers } from "./members.js";
import type { Questions } from "./questions.js";
import { isVague, namesIn, staticsOf, tableType, writtenValue } from "./statics.js";
import { readTaken } from "./taken.js";
import {
  type Checker,
  declarationsOf,
  forAll,
  ingredients,
  type Node,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
} from "./typescript.js";

/** The class that a value of this type is, if it is one. */
export function* classOfType(questions: Questions, type: Type): Task<Later<ClassFacts> | undefined> {
  const [construct] = yield* type.getConstructSignatures.gen();
  return construct && askClass(questions, yield* construct.getReturnType.gen(), [type]);
}

/** An instance of a mixin has a constructor's type for each of its parts. */
export function askClass(questions: Questions, instance: Type, constructors: readonly Type[]): Later<ClassFacts> {
  return questions.ask(`class ${instance.id} ${constructors.map(({ id }) => id)}`, () =>
    readClass(questions, instance, constructors),
  );
}

function* readClass(questions: Questions, instance: Type, constructors: readonly Type[]): Task<ClassFacts> {
  const { checker } = questions;
  const lineage: Lineage = { types: [], nodes: [], faults: [] };
  for (const type of constructors) yield* trace(checker, type, lineage);
  const name = nameOf(lineage.nodes[0]);
  const { faults } = lineage;
  const statics = (yield* forAll(lineage.types, (type) => type.getProperties.gen())).flat();

  const [components] = staticsOf(statics, "components");
  const [listNode] = declarationsOf(components);
  const listed = components && (yield* namesIn(checker, components, 0));
  if (components && !listed) {
    faults.push({ node: listNode, problem: unreadableStatic(name, "components", '["title", "body"]') });
  }

  const listedIn = (key: string) => readList(checker, statics, key, name, faults);
  const shared = [...(yield* listedIn("shared")).keys()];
  const exposed = yield* readExposed(questions, instance, name, yield* listedIn("exposes"), faults);

  const presenters = new Map<string, Later<ClassFacts> | null>();
  // A class factory types its table under another name, or else each subclass would have to repeat its entries.
  const tables = [...staticsOf(statics, "presenters"), ...staticsOf(statics, "~presenters")];
  for (const table of tables) {
    const entries = yield* readPresenters(questions, table);
    for (const [key, entry] of entries ?? []) if (!presenters.has(key)) presenters.set(key, entry);
    if (entries) continue;
    const problem = unreadableStatic(name, "presenters", "{ comment: CommentPresenter }");
    faults.push({ node: declarationsOf(table)[0], problem });
  }

  const members = yield* readMembers(questions, instance, "class");
  const files = lineage.nodes.map((node) => node.getSourceFile().fileName);
  const { nodes } = lineage;
  const takes = questions.ask(`takes ${instance.id} ${constructors.map(({ id }) => id)}`, () =>
    readTaken(questions, instance, constructors, statics, nodes[0]),
  );
  const written = staticsOf(statics, "layout").map(writtenValue)[0];
  const isLiteral = written && typescript().ast.isStringLiteralLikeNode(written);
  const layout = isLiteral ? { name: written.text, node: written } : undefined;
  return { name, members, listed, exposed, shared, presenters, takes, nodes, layout, files, faults };
}

/** The names in a static list, along all ancestors, each with the declaration that lists it. */
function* readList(
  checker: Checker,
  statics: readonly TypeSymbol[],
  key: string,
  owner: string,
  faults: Fault[],
): Task<Map<string, Node | undefined>> {
  const found = new Map<string, Node | undefined>();
  for (const list of staticsOf(statics, key)) {
    const [node] = declarationsOf(list);
    const names = yield* namesIn(checker, list, 0);
    // A static member with this name that is not a list, such as a shared instance, is ignored.
    const isList = !names && (yield* checker.isArrayType.gen(yield* checker.getTypeOfSymbol.gen(list)));
    if (isList) faults.push({ node, problem: unreadableStatic(owner, key, '["title", "body"]') });
    for (const one of names ?? []) found.set(one, node);
  }
  return found;
}

function* readExposed(
  questions: Questions,
  instance: Type,
  owner: string,
  names: Map<string, Node | undefined>,
  faults: Fault[],
): Task<MemberFacts> {
  const { checker } = questions;
  const exposed = new Map<string, Member>();
  const props = names.size > 0 ? yield* checker.getTypeOfPropertyOfType.gen(instance, "props") : undefined;
  const isKnown = props !== undefined && !props.isUnionType() && !(yield* isVague(checker, props));
  const keys = isKnown ? (yield* props.getProperties.gen()).map(({ name }) => name) : [];
  for (const [name, node] of names) {
    if (keys.length > 0 && !keys.includes(name))
      faults.push({ node, problem: exposesUnknownProp(owner, name, didYouMean(name, keys)) });
    const type = props && (yield* checker.getTypeOfPropertyOfType.gen(props, name));
    if (!reasonByName(name)) exposed.set(name, { exposed: true, returns: type && questions.value(type) });
  }
  return exposed;
}

/** A class and its ancestors, the nearest first. */
interface Lineage {
  readonly types: Type[];
  readonly nodes: Node[];
  readonly faults: Fault[];
}

function* trace(checker: Checker, owner: Type, lineage: Lineage): Task<void> {
  const { ast, TypeFlags } = typescript();
  for (const type of yield* ingredients(owner)) {
    // Inside a mixin, the base is a type parameter. The actual class is another member of the intersection.
    if (!type.isObjectType() || lineage.types.includes(type)) continue;
    lineage.types.push(type);
    const node = declarationsOf(yield* type.getSymbol.gen()).find(ast.isClassLikeDeclaration);
    if (!node) continue;
    lineage.nodes.push(node);
    const heritage = node.heritageClauses?.find(({ token }) => token === ast.SyntaxKind.ExtendsKeyword)?.types[0];
    if (!heritage || !ast.isExpressionWithTypeArguments(heritage)) continue;
    const base = yield* checker.getTypeAtLocation.gen(heritage.expression);
    if (base.flags & TypeFlags.Any) {
      lineage.faults.push({
        node: heritage,
        problem: unresolvedBaseClass(nameOf(node), heritage.expression.getText()),
      });
    }
    yield* trace(checker, base, lineage);
  }
}

function nameOf(node: Node | undefined): string {
  if (!node) return "The presenter";
  const { ast } = typescript();
  const named = ast.isClassLikeDeclaration(node) && node.name ? node : node.parent;
  const name = (named as { name?: Node }).name;
  return name && ast.isIdentifier(name) ? name.text : "The presenter";
}

type Entry = readonly [key: string, owner: Later<ClassFacts> | null];

/** Returns the entries of one `static presenters`, or undefined if its type hides any of them. */
function* readPresenters(questions: Questions, table: TypeSymbol): Task<Entry[] | undefined> {
  const type = yield* tableType(questions.checker, table);
  if (!type) return undefined;
  const entries = yield* forAll(yield* type.getProperties.gen(), (key) => readEntry(questions, key));
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}

function* readEntry(questions: Questions, key: TypeSymbol): Task<Entry | undefined> {
  const { TypeFlags } = typescript();
  let entry = yield* questions.checker.getTypeOfSymbol.gen(key);
  const [thunk] = yield* entry.getCallSignatures.gen();
  if (thunk) entry = yield* thunk.getReturnType.gen();
  if (entry.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Union)) return undefined;
  return [key.name, (yield* classOfType(questions, entry)) ?? null];
}
