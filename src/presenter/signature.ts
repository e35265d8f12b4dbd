import type { AssignmentProperty, FunctionExpression, ObjectPattern, Pattern } from "acorn";
import { acorn } from "#packages";
import type { AttributeParameters, Parameter, Signature } from "./shape.js";

const OPTIONS = { ecmaVersion: "latest", checkPrivateFields: false, allowImportExportEverywhere: true } as const;
const NO_PARAMETERS = /^[\w$\s*]*\(\s*\)(?!\s*\{\s*\[native code\])/;
const ONE_BARE_PARAMETER = /^(?:async\s+)?[\p{ID_Continue}$]+\s*=>/u;

const signatures = new WeakMap<object, Signature>();

/**
 * Reads a function's signature from its source. Only the order of parameters, their defaults and
 * the keys of a destructured object count, so minifying changes nothing.
 */
export function signatureOf(method: (...parameters: never[]) => unknown): Signature {
  let signature = signatures.get(method);
  if (!signature) {
    signature = signatureOfSource(Function.prototype.toString.call(method), method.length);
    signatures.set(method, signature);
  }
  return signature;
}

export function signatureOfSource(source: string, length: number): Signature {
  if (NO_PARAMETERS.test(source)) return {};
  if (ONE_BARE_PARAMETER.test(source)) return { identifier: { required: true } };
  // A bound or built-in function shows no source, only how many parameters it needs.
  const parameters = /\[native code\]\s*\}\s*$/.test(source) ? undefined : parseParameters(source);
  return parameters ? fromParameters(parameters) : { identifier: { required: length > 0 } };
}

/** Parses the parameter list alone, so that syntax in the body which is newer than our parser does no harm. */
function parseParameters(source: string): Pattern[] | undefined {
  let depth = 0;
  let start: number | undefined;
  try {
    for (const token of acorn().Parser.tokenizer(source, OPTIONS)) {
      if (token.type === acorn().tokTypes.parenL && depth === 0) start = token.start;
      if (token.type === acorn().tokTypes.parenL || token.type === acorn().tokTypes.bracketL) depth++;
      else if (
        (token.type === acorn().tokTypes.parenR || token.type === acorn().tokTypes.bracketR) &&
        --depth === 0 &&
        start !== undefined
      ) {
        const object = acorn().Parser.parseExpressionAt(`{m${source.slice(start, token.end)}{}}`, 0, OPTIONS);
        const [method] = object.type === "ObjectExpression" ? object.properties : [];
        return method?.type === "Property" ? (method.value as FunctionExpression).params : undefined;
      }
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return undefined;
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
      // With `= {}`, the method is written to do without any of its keys.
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
