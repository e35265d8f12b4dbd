// How other code can name the types that a module exports.
import { resolve } from "node:path";
import { classOfType } from "./classes.js";
import type { ClassFacts } from "./facts.js";
import type { ProgramPresenters } from "./presenters.js";
import { type Checker, declarationsOf, forAll, type Task, type TypeSymbol, typescript } from "./typescript.js";

/** Returns undefined unless the file that declares the class exports it. */
export function exportOf(
  { questions }: ProgramPresenters,
  owner: ClassFacts,
): [file: string, name: string] | undefined {
  const [file] = owner.files;
  if (!file) return undefined;
  const classes = questions.ask(`exported ${file}`, function* () {
    const { checker } = questions;
    return yield* forAll(yield* exportsOf(checker, file), function* ([name, symbol]) {
      const isValue = symbol.flags & typescript().SymbolFlags.Value;
      const type = isValue ? yield* checker.getTypeOfSymbol.gen(symbol) : undefined;
      return { name, facts: type && (yield* classOfType(questions, type)) };
    });
  });
  const found = classes()?.find(({ facts }) => facts?.() === owner);
  return found && [resolve(file), found.name];
}

/** How many type parameters the file's type `Props` has. */
export function arityOfProps({ questions }: ProgramPresenters, file: string): number {
  const exports = questions.ask(`exports ${file}`, () => exportsOf(questions.checker, file));
  const [node] = declarationsOf(exports()?.get("Props")) as { typeParameters?: ArrayLike<unknown> }[];
  return node?.typeParameters?.length ?? 0;
}

function* exportsOf(checker: Checker, file: string): Task<Map<string, TypeSymbol>> {
  const module = yield* checker.getSymbolOfSourceFile.gen(file);
  const symbols = module ? [...(yield* module.getExports.gen()).values()] : [];
  const entries = yield* forAll(symbols, function* (one) {
    const isAlias = one.flags & typescript().SymbolFlags.Alias;
    return [one.name, isAlias ? yield* checker.getAliasedSymbol.gen(one) : one] as const;
  });
  return new Map(entries.filter(([name]) => name !== "export="));
}
