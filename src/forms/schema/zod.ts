// Reads Zod 4 and Zod Mini through `_zod.def`, which Zod documents for libraries. Its JSON Schema has no dates or bigints.
import { type Field, intersection, once, oneOf, readMembers, UNKNOWN, union } from "./field.js";

export interface ZodSchema {
  readonly description?: string;
  readonly _zod: { readonly def: Definition; readonly values?: ReadonlySet<unknown> };
}

/** Each type has only the members that its case reads. */
interface Definition
  extends Record<"innerType" | "element" | "valueType" | "in" | "out" | "left" | "right", ZodSchema>,
    Record<"options" | "items", ZodSchema[]> {
  readonly type: string;
  readonly format?: string;
  readonly checks?: readonly ZodSchema[];
  readonly shape: Record<string, ZodSchema>;
  readonly rest?: ZodSchema | null;
  readonly defaultValue: unknown;
  getter(): ZodSchema;
}

export function fromZod(schema: ZodSchema): Field {
  const field = read(schema);
  return { ...field, description: schema.description ?? field.description };
}

function read({ _zod: { def, values } }: ZodSchema): Field {
  const format = [def, ...(def.checks ?? []).map((check) => check._zod.def)].find((part) => part.format)?.format;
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
    case "array":
      return { kind: "array", item: later(def.element) };
    case "set":
      return { kind: "set", item: later(def.valueType) };
    case "tuple":
      return { kind: "array", members: readMembers(def.items, fromZod), item: later(def.rest) };
    case "record":
      return { kind: "object", item: later(def.valueType) };
    case "object":
      return { kind: "object", members: readMembers(def.shape, fromZod) };
    case "union":
      return union(def.options.map(fromZod));
    case "intersection":
      return intersection([def.left, def.right].map(fromZod));
    case "optional":
    case "nonoptional":
      return { ...fromZod(def.innerType), optional: def.type === "optional" };
    case "nullable":
      return { ...fromZod(def.innerType), nullable: true };
    case "default":
    case "prefault":
      return { ...fromZod(def.innerType), optional: true, default: () => def.defaultValue };
    case "catch":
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

/** `z.preprocess` does its own converting, so it gets a scalar as it was typed. */
function readPipe(def: Definition): Field {
  if (def.in._zod.def.type !== "transform") return fromZod(def.in);
  const field = fromZod(def.out);
  return field.kind === "object" ? field : { kind: "unknown", choices: field.choices };
}

function later(schema: ZodSchema | null | undefined): Field["item"] {
  return schema ? once(() => fromZod(schema)) : undefined;
}
