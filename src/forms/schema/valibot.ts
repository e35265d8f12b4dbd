// Reads Valibot, whose schemas are plain data. It has JSON Schema only through a second package.
import { type Field, intersection, once, oneOf, readMembers, UNKNOWN, union } from "./field.js";

/** Each type has only the members that its case reads. */
export interface ValibotSchema extends Record<"wrapped" | "item" | "value", ValibotSchema> {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly ValibotSchema[];
  readonly entries: Record<string, ValibotSchema>;
  readonly items: ValibotSchema[];
  readonly options: ValibotSchema[];
  readonly literal: unknown;
  readonly default?: unknown;
  readonly description?: string;
  getter(input: unknown): ValibotSchema;
}

const FORMATS: Readonly<Record<string, string>> = { email: "email", rfc_email: "email", url: "uri", iso_date: "date" };

export function fromValibot(schema: ValibotSchema): Field {
  const field = read(schema);
  const steps = stepsOf(schema).map(({ type }) => type);
  const whole = field.kind === "number" && steps.some((type) => type.endsWith("integer"));
  return {
    ...field,
    kind: whole ? "integer" : field.kind,
    format: steps.map((type) => FORMATS[type]).find(Boolean) ?? field.format,
    description: stepsOf(schema).findLast((step) => step.description)?.description ?? field.description,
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
      return union(schema.options.map(fromValibot));
    case "intersect":
      return intersection(schema.options.map(fromValibot));
    case "optional":
    case "undefinedable":
    case "nullable":
    case "nullish":
      return readWrapper(schema);
    case "lazy":
      return fromValibot(schema.getter(undefined));
    default:
      return schema.wrapped ? { ...fromValibot(schema.wrapped), optional: false, nullable: false } : UNKNOWN;
  }
}

function readWrapper({ type, wrapped, default: given }: ValibotSchema): Field {
  const field = fromValibot(wrapped);
  const fallback = (): unknown => (typeof given === "function" ? given() : given);
  return {
    ...field,
    optional: field.optional || type !== "nullable",
    nullable: field.nullable || type.startsWith("null"),
    default: given === undefined ? field.default : fallback,
  };
}
