// The one door to TypeScript's API, which promises no stability and is slow to load.
import type * as Ast from "typescript/ast";
import type * as Api from "typescript/sync";
import { typeScriptUnavailable } from "../../diagnostics/catalogue/types.js";
import { LecternError } from "../../diagnostics/errors.js";
import { requirePackage } from "../../packages/require.js";
import { workerTransport } from "./worker-transport.js";

export type {
  BindingElement,
  CallExpression,
  Expression,
  MethodDeclaration,
  Node,
  ParameterDeclaration,
  SignatureDeclaration,
  SourceFile,
} from "typescript/ast";
export type {
  API,
  Checker,
  CreateSnapshotProgramParams as ProgramSettings,
  Diagnostic as TypeScriptDiagnostic,
  ParsedCommandLine as Config,
  Program,
  Signature as CallSignature,
  Snapshot,
  Symbol as TypeSymbol,
  Type,
} from "typescript/sync";

/** Work that asks TypeScript questions. Each is a round trip to its process, so tasks are run side by side. */
export type Task<T> = Api.APIRequestGenerator<T>;

let loaded: (typeof Api & { readonly ast: typeof Ast }) | undefined;

/** Loads TypeScript at the first call. */
export function typescript(): NonNullable<typeof loaded> {
  loaded ??= { ...requirePackage<typeof Api>("typescript/sync"), ast: requirePackage<typeof Ast>("typescript/ast") };
  return loaded;
}

/** Starts TypeScript's process, which does not keep this one alive. */
export function start(): Api.API {
  try {
    const { API } = typescript();
    // TypeScript's own transport reads its process's pipes in a way that only Node allows.
    const { bun, deno } = process.versions;
    return withLessCollecting(
      () => new API(bun || deno ? { transport: workerTransport(process.cwd()) } : { cwd: process.cwd() }),
    );
  } catch (cause) {
    const [reason = ""] = (cause as Error).message.split(/\.?(?:\n|$)/);
    throw new LecternError(typeScriptUnavailable(reason), { cause });
  }
}

/** Nearly all that TypeScript allocates stays in use, so Go's usual pace of collecting is wasted. It takes no `env` option. */
function withLessCollecting(spawn: () => Api.API): Api.API {
  const { GOGC } = process.env;
  process.env.GOGC ??= "300";
  try {
    return spawn();
  } finally {
    if (GOGC === undefined) delete process.env.GOGC;
  }
}

/**
 * Runs a task for each item, with their questions in shared round trips. Where it is called for each type or member,
 * `task` should call a generator that is declared once: V8 makes a prototype and a map for each new generator function.
 */
export function* forAll<T, R>(items: Iterable<T>, task: (item: T) => Task<R>): Task<R[]> {
  const tasks: Task<R>[] = [];
  for (const item of items) tasks.push(task(item));
  if (tasks.length > 1) return yield { method: "__all", generators: tasks };
  return tasks[0] ? [yield* tasks[0]] : [];
}

/** One request for many symbols costs much less than one for each. */
export function* typesOf(checker: Api.Checker, symbols: readonly Api.Symbol[]): Task<Api.Type[]> {
  return symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : [];
}

/** What an index signature with such keys gives. */
export function* indexType(checker: Api.Checker, type: Api.Type, key: "String" | "Number"): Task<Api.Type | undefined> {
  return (yield* checker.getIndexInfoOfType.gen(type, typescript().IndexKind[key]))?.valueType;
}

/** The members of a union, or the type alone, with a type parameter's constraint in its place, and without `null` and `undefined`. */
export function* alternatives(checker: Api.Checker, type: Api.Type): Task<Api.Type[]> {
  const { TypeFlags } = typescript();
  if (type.flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void | TypeFlags.Never)) return [];
  if (type.isUnionType()) {
    return (yield* forAll(yield* type.getTypes.gen(), (member) => alternatives(checker, member))).flat();
  }
  if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return [type];
  const constraint = yield* checker.getBaseConstraintOfType.gen(type);
  if (!constraint || constraint.id === type.id) return [yield* checker.getUnknownType.gen()];
  return yield* alternatives(checker, constraint);
}

/** The members of an intersection, or the type alone. */
export function* ingredients(type: Api.Type): Task<readonly Api.Type[]> {
  return type.isIntersectionType() ? yield* type.getTypes.gen() : [type];
}

/** The nodes that declare a symbol. A file's tree is fetched once, and is then at hand. */
export function declarationsOf(symbol: Api.Symbol | undefined): Ast.Node[] {
  return symbol?.declarations.map((handle) => handle.resolve()).filter((node) => node !== undefined) ?? [];
}

export function hasModifier(node: Ast.Node, modifier: keyof typeof Api.ModifierFlags): boolean {
  return (((node as { modifierFlags?: number }).modifierFlags ?? 0) & typescript().ModifierFlags[modifier]) !== 0;
}

/** An expression without the parentheses and type assertions around it. */
export function unwrapped(node: Ast.Expression): Ast.Expression {
  const { ast } = typescript();
  const wraps =
    ast.isParenthesizedExpression(node) || ast.isAssertionExpression(node) || ast.isSatisfiesExpression(node);
  return wraps || ast.isNonNullExpression(node) ? unwrapped((node as Ast.ParenthesizedExpression).expression) : node;
}

/** The property whose key is the symbol of that name, such as `iterator` or one of Lectern's brands. */
export function keyedBy(properties: readonly Api.Symbol[], name: string): Api.Symbol | undefined {
  return properties.find(({ escapedName }) => `${escapedName}@`.startsWith(`__@${name}@`));
}
