// How a tag calls a method, and what strings its parameters take.
import { withOptional } from "../../shapes/reflect.js";
import type { AttributeParameters, Parameter, Signature } from "../../shapes/shape.js";
import { signatureOfParameters } from "../../shapes/signature.js";
import {
  alternatives,
  type BindingElement,
  type CallSignature,
  type Checker,
  declarationsOf,
  forAll,
  hasModifier,
  indexType,
  ingredients,
  type Node,
  type ParameterDeclaration,
  type SignatureDeclaration,
  type Task,
  type Type,
  typescript,
  typesOf,
  unwrapped,
} from "./typescript.js";

type TypeConstraints = Omit<Parameter, "required">;

/** Returns the overload that runs: the implementation or, if that is not visible, the one with the most parameters. */
export function* implementation(
  checker: Checker,
  type: Type,
  overloads: readonly CallSignature[],
): Task<CallSignature> {
  const longest = overloads.reduce((a, b) => (b.parameters.length > a.parameters.length ? b : a));
  if (hasBody(longest.declaration?.resolve())) return longest;
  const written = declarationsOf(yield* type.getSymbol.gen()).find(hasBody);
  return written ? yield* checker.getSignatureFromDeclaration.gen(written) : longest;
}

function hasBody(node: Node | undefined): boolean {
  return (node as { body?: Node } | undefined)?.body !== undefined;
}

/**
 * The parameters are written out as JavaScript and parsed by the code that reads a class at run time, so the two always
 * agree on how a method is called. Types only add restrictions and optional parameters.
 */
export function* readSignature(
  checker: Checker,
  call: CallSignature,
): Task<{ signature: Signature; optional: (number | string)[]; parameters: string }> {
  const { ast } = typescript();
  const declaration = call.declaration?.resolve() as SignatureDeclaration | undefined;
  const nodes = [...(declaration?.parameters ?? [])].filter(
    ({ name }) => !ast.isIdentifier(name) || name.text !== "this",
  );
  if (!declaration || nodes.length === 0) return { signature: {}, optional: [], parameters: "" };

  const types = yield* forAll(nodes.slice(0, 2).keys(), (index) => checker.getParameterType.gen(call, index));
  const described = isDescription(declaration);
  const spelled = yield* forAll(nodes.entries(), ([index, node]) =>
    spell(checker, node, `p${index}`, described ? types[index] : undefined),
  );
  const parameters = spelled.join(", ");
  const plain = signatureOfList(parameters);
  const keyTypes = plain.attributes && (yield* keysOf(checker, types[plain.identifier ? 1 : 0] as Type));

  const optional = [
    ...nodes.flatMap((node, index) => (node.questionToken ? [index] : [])),
    ...[...(plain.attributes?.keys ?? [])].flatMap(([key, { required }]) =>
      required && keyTypes?.keys.get(key)?.optional ? [key] : [],
    ),
  ];
  const { identifier, attributes, unsupported } = withOptional(plain, optional);
  const signature = {
    identifier: identifier && { ...identifier, ...(yield* limitsOf(checker, types[0])) },
    attributes: attributes && keyTypes && (yield* limitAttributes(checker, attributes, keyTypes)),
    unsupported,
  };
  return { signature, optional, parameters };
}

/** Local names are left out of a list, so a project has few distinct lists. */
const parsed = new Map<string, Signature>();

function signatureOfList(parameters: string): Signature {
  const signature = parsed.get(parameters) ?? signatureOfParameters(parameters);
  parsed.set(parameters, signature);
  return signature;
}

/** An interface or a function type does not show whether the function behind it destructures. */
function isDescription(node: Node): boolean {
  const { ast } = typescript();
  return (
    ast.isMethodSignatureDeclaration(node) ||
    ast.isFunctionTypeNode(node) ||
    ast.isCallSignatureDeclaration(node) ||
    hasModifier(node, "Abstract")
  );
}

/** With `type`, a plain parameter that takes an object of options counts as destructured. */
function* spell(checker: Checker, node: ParameterDeclaration, name: string, type: Type | undefined): Task<string> {
  const { ast } = typescript();
  if (node.dotDotDotToken) return `...${ast.isIdentifier(node.name) ? name : "[]"}`;
  const initializer = node.initializer && unwrapped(node.initializer);
  const empty = initializer && ast.isObjectLiteralExpression(initializer) && initializer.properties.length === 0;
  const fallback = initializer ? (empty ? " = {}" : " = 0") : "";
  if (ast.isArrayBindingPattern(node.name)) return `[]${fallback}`;

  let keys: string[] | undefined;
  if (ast.isObjectBindingPattern(node.name)) keys = node.name.elements.map((key, at) => spellKey(key, `${name}_${at}`));
  else if (type && (yield* isOptions(checker, type))) {
    const found = yield* keysOf(checker, type);
    keys = [...found.keys.keys()].map((key, at) => `${JSON.stringify(key)}: ${name}_${at}`);
    if (found.rest) keys.push(`...${name}`);
  }
  // A declaration file shows a default as `?`.
  return keys ? `{ ${keys.join(", ")} }${fallback || (node.questionToken ? " = 0" : "")}` : name + fallback;
}

function spellKey({ dotDotDotToken, propertyName, name, initializer }: BindingElement, local: string): string {
  if (dotDotDotToken) return `...${local}`;
  const { ast } = typescript();
  const key = propertyName ?? name;
  const inner = key && ast.isComputedPropertyName(key) ? key.expression : undefined;
  const text = inner ? (ast.isStringLiteral(inner) ? inner.text : undefined) : (key as { text?: string }).text;
  return `${text === undefined ? "[computed]" : JSON.stringify(text)}: ${local}${initializer ? " = 0" : ""}`;
}

/** Whether a type is a bag of keys: not a primitive, a list, a function or an instance. */
function* isOptions(checker: Checker, type: Type): Task<boolean> {
  const { SymbolFlags } = typescript();
  const parts = (yield* forAll(yield* alternatives(checker, type), ingredients)).flat();
  const verdicts = yield* forAll(parts, function* (part) {
    if (!part.isObjectType() || (yield* part.getCallSignatures.gen()).length > 0) return false;
    const symbol = yield* part.getSymbol.gen();
    return symbol !== undefined && !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable));
  });
  return parts.length > 0 && verdicts.every(Boolean);
}

interface KeyTypes {
  readonly keys: ReadonlyMap<string, { readonly type: Type; readonly optional: boolean }>;
  readonly rest: Type | undefined;
}

function* keysOf(checker: Checker, parameter: Type): Task<KeyTypes> {
  const { SymbolFlags } = typescript();
  const given = parameter.isObjectType() ? parameter : yield* parameter.getNonNullableType.gen();
  const type = given.isObjectType() ? given : yield* given.getApparentType.gen();
  const keys = yield* type.getProperties.gen();
  const types = yield* typesOf(checker, keys);
  const entries = keys.map(
    ({ name, flags }, at) =>
      [name, { type: types[at] as Type, optional: (flags & SymbolFlags.Optional) !== 0 }] as const,
  );
  return { keys: new Map(entries), rest: yield* indexType(checker, type, "String") };
}

function* limitAttributes(checker: Checker, plain: AttributeParameters, types: KeyTypes): Task<AttributeParameters> {
  const keys = new Map(plain.keys);
  // `...rest` gets its keys as they are written. Listing `dataId` would turn `data_id` into it, in built templates alone.
  for (const key of plain.rest ? types.keys.keys() : []) {
    if (!keys.has(key) && /^[a-z-]+$/.test(key)) keys.set(key, { required: false });
  }
  const limits = yield* forAll(keys.keys(), (key) => limitsOf(checker, types.keys.get(key)?.type ?? types.rest));
  const limited = [...keys].map(([key, parameter], at) => [key, { ...parameter, ...limits[at] }] as const);
  const rest = plain.rest && { ...plain.rest, ...(yield* limitsOf(checker, types.rest)) };
  return { required: plain.required, keys: new Map(limited), rest };
}

function* limitsOf(checker: Checker, type: Type | undefined): Task<TypeConstraints> {
  const cases = type ? yield* alternatives(checker, type) : [];
  const choices = cases.flatMap((one) => (one.isStringLiteralType() ? [one.value] : []));
  const others = cases.filter((one) => !one.isStringLiteralType());
  if (!type || cases.length === 0 || (yield* forAll(others, (one) => takesStrings(checker, one))).includes(true)) {
    return {};
  }
  if (choices.length > 0) return { choices };
  return { wrongType: yield* checker.typeToString.gen(yield* type.getNonNullableType.gen()) };
}

function* takesStrings(checker: Checker, type: Type): Task<boolean> {
  const { TypeFlags } = typescript();
  const open = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.StringLike;
  if ((yield* ingredients(type)).some(({ flags }) => flags & open)) return true;
  return type.isObjectType() && (yield* checker.isTypeAssignableTo.gen(yield* checker.getStringType.gen(), type));
}
