// Reads any library that implements Standard JSON Schema, as ArkType does.
import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { type Field, intersection, type Kind, once, oneOf, readMembers, union } from "./field.js";

interface JsonSchema extends Partial<Record<"anyOf" | "oneOf" | "allOf" | "prefixItems", JsonSchema[]>> {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly format?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema | boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Our own keyword, for what JSON Schema cannot express. */
  readonly lectern?: Partial<Field>;
}

/** ArkType's description of a type that JSON Schema cannot express. */
interface Inexpressible {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
  readonly unit?: unknown;
  readonly value?: unknown;
}

const KINDS = ["string", "number", "integer", "bigint", "boolean", "date", "file", "array", "set", "object"];
const kindNamed = (name = ""): Kind => (KINDS.includes(name) ? (name as Kind) : "unknown");

function fallback({ code, base, domain, proto, unit, value }: Inexpressible): unknown {
  if (code === "defaultValue") return value;
  if (code === "unit") return { lectern: oneOf([unit]) };
  const kind = kindNamed(domain ?? proto?.name.toLowerCase() ?? code);
  return kind === "unknown" ? base : { ...base, lectern: { kind } };
}

export function fromJsonSchema({ vendor, jsonSchema }: StandardJSONSchemaV1.Props): Field {
  const libraryOptions = vendor === "arktype" ? { fallback } : undefined;
  const root = jsonSchema.input({ target: "draft-2020-12", libraryOptions }) as JsonSchema;

  function read(schema: JsonSchema): Field {
    const field = { ...readType(schema), ...schema.lectern };
    const given = "default" in schema ? { optional: true, default: () => schema.default } : undefined;
    return { ...field, description: schema.description ?? field.description, ...given };
  }

  function readType(schema: JsonSchema): Field {
    const { $ref, type, allOf, anyOf = schema.oneOf, properties = {}, required = [], prefixItems } = schema;
    if ($ref) return read($ref.split("/").slice(1).reduce(follow, root));
    if (anyOf) return union(anyOf.map(read));
    if (allOf) return intersection(allOf.map(read));
    if (schema.enum || "const" in schema) return oneOf(schema.enum ?? [schema.const]);
    if (Array.isArray(type)) return union(type.map((one) => readType({ ...schema, type: one })));
    if (type === "null") return oneOf([null]);
    if (type === "array") {
      const members = prefixItems && readMembers(prefixItems, read);
      const length = schema.minItems === schema.maxItems ? schema.minItems : undefined;
      return { kind: "array", members, item: later(schema.items), length };
    }
    if (Object.keys(schema).length === 0) return { kind: "unknown", undefinable: true };
    if (type !== "object") return { kind: kindNamed(type), format: schema.format };
    const member = ([key, value]: [string, JsonSchema]): [string, Field] => {
      const field = read(value);
      return [key, required.includes(key) ? field : { ...field, optional: true }];
    };
    const members = once(() => new Map(Object.entries(properties).map(member)));
    return { kind: "object", members, item: later(schema.additionalProperties) };
  }

  function later(schema: JsonSchema | boolean | undefined): Field["item"] {
    return typeof schema === "object" ? once(() => read(schema)) : undefined;
  }

  return read(root);
}

function follow(schema: JsonSchema, step: string): JsonSchema {
  return Reflect.get(schema, decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~")) ?? {};
}
