// Reads Zod 4 and Zod Mini through `_zod.def`, which Zod documents for libraries. Its JSON Schema has no dates
// or bigints.
import { type Field, intersection, once, oneOf, piped, readMembers, UNKNOWN, union } from "./field.js";

export interface ZodSchema {
  readonly description?: string;
  readonly _zod: { readonly def: ZodDefinition; readonly values?: ReadonlySet<unknown> };
}

/** The members of all schema types together. A real schema has only those of its own `type`. */
interface ZodDefinition
  extends Record<"innerType" | "element" | "keyType" | "valueType" | "in" | "out" | "left" | "right", ZodSchema>,
    Record<"options" | "items", ZodSchema[]> {
  readonly type: string;
  readonly format?: string;
  readonly coerce?: boolean;
  readonly partial?: boolean;
  readonly length?: number;
  readonly checks?: readonly ZodSchema[];
  readonly shape: Record<string, ZodSchema>;
  readonly rest?: ZodSchema | null;
  readonly defaultValue: unknown;
  getter(): ZodSchema;
}

export function fromZod(schema: ZodSchema): Field {
  const field = read(schema);
  const coerces = schema._zod.def.coerce || field.coerces;
  return { ...field, coerces, description: schema.description ?? field.description };
}

function read({ _zod: { def, values } }: ZodSchema): Field {
  const checks = (def.checks ?? []).map((check) => check._zod.def);
  const format = [def, ...checks].find((part) => part.format)?.format;
  switch (def.type) {
    case "string":
    case "template_literal":
      return { kind: "string", format: format === "url" ? "uri" : format };
    case "number":
      return { kind: format?.includes("int") ? "integer" : "number" };
    case "bigint":
    case "boolean":
    case "date":
    case "file":
      return { kind: def.type };
    case "enum":
    case "literal":
    case "null":
    case "undefined":
      return oneOf([...(values ?? [])]);
    case "any":
    case "unknown":
      return { kind: "unknown", undefinable: true };
    case "array":
      return { kind: "array", item: later(def.element), length: checks.find((check) => check.length)?.length };
    case "set":
      return { kind: "set", item: later(def.valueType) };
    case "tuple":
      return { kind: "array", members: readMembers(def.items, fromZod), item: later(def.rest) };
    case "record":
      return readRecord(def);
    case "object":
      return { kind: "object", members: readMembers(def.shape, fromZod) };
    case "union":
      return union(def.options.map(fromZod));
    case "intersection":
      return intersection([def.left, def.right].map(fromZod));
    case "optional":
      return { ...fromZod(def.innerType), optional: true };
    case "nonoptional":
      return { ...fromZod(def.innerType), optional: false, undefinable: false };
    case "nullable":
      return { ...fromZod(def.innerType), nullable: true };
    case "default":
    case "prefault":
      return { ...fromZod(def.innerType), optional: true, default: () => def.defaultValue };
    case "catch":
      return { ...fromZod(def.innerType), catches: true };
    case "readonly":
      return fromZod(def.innerType);
    case "pipe":
      return readPipe(def);
    case "lazy":
      return fromZod(def.getter());
    default:
      return UNKNOWN;
  }
}

/** A record whose keys are an enum needs every one of them, like an object. */
function readRecord({ keyType, valueType, partial }: ZodDefinition): Field {
  const keys = partial ? [] : [...(keyType._zod.values ?? [])];
  const members = readMembers(Object.fromEntries(keys.map((key) => [key, valueType])), fromZod);
  return { kind: "object", members, item: later(valueType) };
}

/** `z.preprocess` converts its input itself, so it gets a scalar as it was typed. */
function readPipe(def: ZodDefinition): Field {
  if (def.in._zod.def.type !== "transform") return piped(fromZod(def.in));
  const field = fromZod(def.out);
  if (field.kind === "object") return field;
  const becomesText = field.kind === "string" && !(field.optional || field.nullable || field.undefinable);
  return { kind: "unknown", choices: field.choices, catches: field.catches, becomesText };
}

function later(schema: ZodSchema | null | undefined): Field["item"] {
  return schema ? once(() => fromZod(schema)) : undefined;
}
