// Decides which members of a type are components. The rules are the same as in shapes/reflect.ts.

import { reasonByName, variantOf } from "../../shapes/names.js";
import { isArray } from "./arrays.js";
import { bareMethod, resultOf } from "./bare-methods.js";
import type { Member, MemberFacts, PropsFacts } from "./facts.js";
import { ownName } from "./own.js";
import { genericsOf, readProps } from "./props.js";
import type { Questions } from "./questions.js";
import { implementation, readSignature } from "./signatures.js";
import {
  alternatives,
  type CallSignature,
  declarationsOf,
  forAll,
  hasModifier,
  type Node,
  type Task,
  type Type,
  type TypeSymbol,
  typescript,
  typesOf,
} from "./typescript.js";

export function* readMembers(questions: Questions, type: Type, kind: "class" | "object"): Task<MemberFacts> {
  // Symbols and `#private` names are the only ones that TypeScript escapes in this way.
  const named = (yield* type.getProperties.gen()).filter(({ escapedName }) => !/^__[@#]/.test(escapedName as string));
  const byName = new Map(named.map((symbol) => [symbol.name, symbol]));
  const fields = kind === "object" ? named.filter(({ flags }) => flags & typescript().SymbolFlags.Property) : [];
  const types = new Map((yield* typesOf(questions.checker, fields)).map((type, index) => [fields[index], type]));
  const members = yield* forAll(named, (symbol) =>
    kind === "class" ? readClassMember(questions, symbol, byName) : readComponent(questions, symbol, types.get(symbol)),
  );
  return new Map(named.map(({ name }, index) => [name, members[index] as Member]));
}

function* readClassMember(
  questions: Questions,
  symbol: TypeSymbol,
  byName: ReadonlyMap<string, TypeSymbol>,
): Task<Member> {
  const { SymbolFlags } = typescript();
  const refusal = refusalOf(symbol);
  if (refusal) return refusal;
  const member = { decorated: declarationsOf(symbol).some(isDecorated), ...(yield* readComponent(questions, symbol)) };
  // A member that a subclass overrides does not inherit the original's variant.
  const written = symbol.flags & (SymbolFlags.Accessor | SymbolFlags.Method);
  const variant = written ? undefined : byName.get(variantOf(symbol.name));
  if (!variant) return member;
  const { signature, attributes } = yield* readComponent(questions, variant);
  return { ...member, variant: signature, variantAttributes: attributes };
}

function isDecorated(node: Node): boolean {
  return [node, node.parent].some((one) =>
    (one as { modifiers?: readonly Node[] }).modifiers?.some(typescript().ast.isDecorator),
  );
}

function refusalOf(symbol: TypeSymbol): Member | undefined {
  const { ast, CheckFlags, SymbolFlags } = typescript();
  const byName = reasonByName(symbol.name);
  if (byName) return { refused: byName };
  // A mapped type's member points at the declaration that it was mapped from, which does not describe it.
  if (symbol.checkFlags & CheckFlags.Mapped) return undefined;
  const all = declarationsOf(symbol);
  const nodes = all.filter((node) => !ast.isSetAccessorDeclaration(node));
  if (all.length > 0 && nodes.length === 0) return { refused: "neither a method nor a getter" };
  const field = nodes.length > 0 && nodes.every(isField);
  for (const modifier of ["Private", "Protected"] as const) {
    if (!nodes.some((node) => hasModifier(node, modifier))) continue;
    // A declaration file shows a private method as a field.
    const erased = !field || nodes.some((node) => node.getSourceFile().isDeclarationFile);
    return { refused: modifier.toLowerCase(), erased, field: !erased };
  }
  if (field) return { refused: "a field", field };
  const optional = symbol.flags & SymbolFlags.Optional && symbol.flags & SymbolFlags.Method;
  return optional ? { refused: "an optional method" } : undefined;
}

/** A property, a parameter property or, in JavaScript, an assignment to `this`. */
function isField(node: Node): boolean {
  const { ast } = typescript();
  if (ast.isPropertyDeclaration(node)) return !hasModifier(node, "Accessor");
  return ast.isParameterDeclaration(node) || ast.isBinaryExpression(node);
}

/** `known` is the symbol's type, if that has been fetched. */
function* readComponent(questions: Questions, symbol: TypeSymbol, known?: Type): Task<Member> {
  const { checker } = questions;
  const { SymbolFlags, TypeFlags } = typescript();
  if (symbol.flags & SymbolFlags.Accessor) {
    return { returns: questions.valueFrom(`getter ${symbol.id}`, () => checker.getTypeOfSymbol.gen(symbol)) };
  }
  const bare = bareMethod(symbol);
  if (bare) {
    return {
      signature: {},
      returns: questions.valueFrom(`method ${symbol.id}`, () => resultOf(checker, symbol, bare)),
    };
  }
  const type = known ?? (yield* checker.getTypeOfSymbol.gen(symbol));
  if (type.flags & TypeFlags.Primitive || (yield* isArray(checker, type))) return { returns: questions.value(type) };
  const overloads = yield* type.getCallSignatures.gen();
  if (overloads.length === 0) {
    const calls = yield* forAll(yield* alternatives(checker, type), (one) => one.getCallSignatures.gen());
    // Generated code either calls a member or reads it.
    if (calls.some(({ length }) => length > 0)) return { refused: "a function only some of the time" };
    return { returns: questions.value(type) };
  }
  const call = yield* implementation(checker, type, overloads);
  const returns = questions.valueFrom(`call ${call.id}`, () => call.getReturnType.gen());
  const read = yield* readSignature(checker, call);
  const attributes =
    read.signature.attributes &&
    questions.ask(`attributes ${call.id}`, () => readAttributes(questions, call, read.signature.identifier ? 1 : 0));
  return { returns, attributes, translates: ownName(call.declaration, "views/helpers") === "t", ...read };
}

function* readAttributes(questions: Questions, call: CallSignature, index: number): Task<PropsFacts[]> {
  const type = yield* questions.checker.getParameterType.gen(call, index);
  return yield* readProps(questions, type, yield* genericsOf(call));
}
