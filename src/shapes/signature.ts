import type {
  AssignmentProperty,
  FunctionExpression,
  ObjectExpression,
  ObjectPattern,
  Pattern,
  Property,
  Token,
} from "acorn";
import { acorn } from "#packages";
import type { AttributeParameters, Parameter, Signature } from "./shape.js";

const OPTIONS = { ecmaVersion: "latest", checkPrivateFields: false, allowImportExportEverywhere: true } as const;

const signatures = new WeakMap<object, Signature>();

/**
 * Reads a function's signature from its source. Only the order of parameters, their defaults and
 * the keys of a destructured object count, so minifying changes nothing.
 */
export function signatureOf(method: (...parameters: never[]) => unknown): Signature {
  let signature = signatures.get(method);
  if (!signature) {
    const parameters = parametersIn(Function.prototype.toString.call(method));
    // A bound or built-in function shows no source, only how many parameters it needs.
    signature = parameters ? fromParameters(parameters) : { identifier: { required: method.length > 0 } };
    signatures.set(method, signature);
  }
  return signature;
}

/** The signature of a method with this list of parameters. */
export function signatureOfParameters(parameters: string): Signature {
  return fromParameters(parseList(`(${parameters})`));
}

/**
 * Returns undefined if the source does not show the parameters. It parses their list alone, so that syntax in the
 * body which is newer than the parser does no harm.
 */
function parametersIn(source: string): Pattern[] | undefined {
  const { Parser, tokTypes } = acorn();
  const tokens = Parser.tokenizer(source, OPTIONS);
  let depth = 0;
  let start: number | undefined;
  try {
    for (const { type, start: at, end } of tokens) {
      if (depth === 0 && type === tokTypes.arrow) return parseList("(only)");
      if (depth === 0 && type === tokTypes.parenL) start = at;
      if (type === tokTypes.parenL || type === tokTypes.bracketL) depth++;
      if (type === tokTypes.parenR || type === tokTypes.bracketR) depth--;
      if (depth === 0 && start !== undefined) return isNative(tokens) ? undefined : parseList(source.slice(start, end));
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return undefined;
}

/** Whether the next tokens are the body of a bound or built-in function: `{ [native code] }`. */
function isNative(tokens: { getToken(): Token }): boolean {
  return ["{", "[", "native", "code"].every((expected) => {
    try {
      const { type, value } = tokens.getToken() as Token & { value?: unknown };
      return (type === acorn().tokTypes.name ? value : type.label) === expected;
    } catch {
      // The body starts with syntax that is newer than the parser.
      return false;
    }
  });
}

function parseList(list: string): Pattern[] {
  const { properties } = acorn().Parser.parseExpressionAt(`{m${list}{}}`, 0, OPTIONS) as ObjectExpression;
  return ((properties[0] as Property).value as FunctionExpression).params;
}

function fromParameters(parameters: readonly Pattern[]): Signature {
  let identifier: Parameter | undefined;
  let attributes: AttributeParameters | undefined;
  for (const [index, parameter] of parameters.entries()) {
    const fallback = parameter.type === "AssignmentPattern" ? parameter.right : undefined;
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    const required = !fallback && target.type !== "RestElement";
    if (index === 0 && (target.type === "Identifier" || target.type === "RestElement")) identifier = { required };
    else if (index === (identifier ? 1 : 0) && target.type === "ObjectPattern") {
      // A default of `= {}` means that every key is optional.
      const keysOptional = fallback?.type === "ObjectExpression" && fallback.properties.length === 0;
      attributes = fromPattern(target, required, keysOptional);
    } else if (required) return { identifier, attributes, unsupported: index + 1 };
  }
  return { identifier, attributes };
}

function fromPattern({ properties }: ObjectPattern, required: boolean, keysOptional: boolean): AttributeParameters {
  const keys = new Map<string, Parameter>();
  let rest: Parameter | undefined;
  for (const property of properties) {
    const key = property.type === "Property" ? keyOf(property) : undefined;
    if (key === undefined) rest = { required: false };
    else
      keys.set(key, { required: !keysOptional && (property as AssignmentProperty).value.type !== "AssignmentPattern" });
  }
  return { required, keys, rest };
}

function keyOf({ key, computed }: AssignmentProperty): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}
