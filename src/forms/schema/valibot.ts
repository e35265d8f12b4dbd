// Reads Valibot's schemas, which are plain data. Converting them to JSON Schema would need another package.
import { unreadableLazySchema } from "../../diagnostics/catalogue/forms.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPromise, silence } from "../../runtime/writer.js";
import { type Field, intersection, once, oneOf, piped, readMembers, UNKNOWN, union } from "./field.js";

/** The members of all schema types together. A real schema has only those of its own `type`. */
export interface ValibotSchema extends Record<"wrapped" | "item" | "value", ValibotSchema> {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly ValibotSchema[];
  readonly entries: Record<string, ValibotSchema>;
  readonly items: ValibotSchema[];
  readonly options: ValibotSchema[];
  readonly literal: unknown;
  readonly default?: unknown;
  readonly requirement?: number;
  readonly description?: string;
  getter(input: unknown): ValibotSchema;
}

const FORMATS: Readonly<Record<string, string>> = { email: "email", rfc_email: "email", url: "uri", iso_date: "date" };

export function fromValibot(schema: ValibotSchema): Field {
  const steps = stepsOf(schema);
  const field = steps.some(({ kind }) => kind === "transformation") ? piped(read(schema)) : read(schema);
  const whole = field.kind === "number" && steps.some(({ type }) => type.endsWith("integer"));
  return {
    ...field,
    kind: whole ? "integer" : field.kind,
    catches: "fallback" in schema || field.catches,
    needsKeyForMessage: !field.undefinable,
    format: steps.map(({ type }) => FORMATS[type]).find(Boolean) ?? field.format,
    length: steps.find(({ type }) => type === "length")?.requirement ?? field.length,
    description: steps.findLast((step) => step.description)?.description ?? field.description,
  };
}

function stepsOf(schema: ValibotSchema): ValibotSchema[] {
  return schema.pipe?.flatMap(stepsOf) ?? [schema];
}

function read(schema: ValibotSchema): Field {
  const type = schema.type.replace(/^(?:loose|strict|exact)_|_with_rest$/, "");
  switch (type) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "file":
      return { kind: type };
    case "picklist":
    case "enum":
      return oneOf(schema.options);
    case "literal":
      return oneOf([schema.literal]);
    case "null":
    case "undefined":
      return oneOf([type === "null" ? null : undefined]);
    case "any":
    case "unknown":
      return { kind: "unknown", undefinable: true };
    case "array":
      return { kind: "array", item: once(() => fromValibot(schema.item)) };
    case "set":
    case "record":
      return { kind: type === "set" ? "set" : "object", item: once(() => fromValibot(schema.value)) };
    case "tuple":
      return { kind: "array", members: readMembers(schema.items, fromValibot) };
    case "object":
      return { kind: "object", members: readMembers(schema.entries, fromValibot) };
    case "union":
    case "variant":
      return { ...union(schema.options.map(fromValibot)), optional: false };
    case "intersect":
      return intersection(schema.options.map(fromValibot));
    case "optional":
    case "undefinedable":
    case "nullable":
    case "nullish":
      return readWrapper(schema);
    case "lazy":
      return { ...fromValibot(resolveLazy(schema)), optional: false };
    default:
      return schema.wrapped ? { ...fromValibot(schema.wrapped), ...REQUIRED } : UNKNOWN;
  }
}

const REQUIRED = { optional: false, undefinable: false, nullable: false };

/** Fields are read synchronously and before there is any input, so a getter that needs either cannot be followed. */
function resolveLazy(schema: ValibotSchema): ValibotSchema {
  let resolved: ValibotSchema;
  try {
    resolved = schema.getter(undefined);
  } catch (cause) {
    throw new LecternError(unreadableLazySchema("throws when it is called without input"), { cause });
  }
  silence(resolved);
  if (isPromise(resolved)) throw new LecternError(unreadableLazySchema("returns a promise"));
  return resolved;
}

/** Valibot lets a key be absent only if the outermost schema is `optional`, `exactOptional` or `nullish`. */
function readWrapper({ type, wrapped, default: given }: ValibotSchema): Field {
  const field = fromValibot(wrapped);
  const fallback = (): unknown => (typeof given === "function" ? given() : given);
  return {
    ...field,
    optional: type !== "nullable" && type !== "undefinedable",
    undefinable: field.undefinable || (type !== "nullable" && type !== "exact_optional"),
    nullable: field.nullable || type.startsWith("null"),
    default: given === undefined ? field.default : fallback,
  };
}
