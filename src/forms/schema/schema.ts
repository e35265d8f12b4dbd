// The two things that forms and actions do with a schema: validate input, and list its fields.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { unreadableSchema } from "../../diagnostics/catalogue/forms.js";
import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { type Field, UNKNOWN } from "./field.js";
import { fromJsonSchema } from "./json-schema.js";
import { fromValibot, type ValibotSchema } from "./valibot.js";
import { fromZod, type ZodSchema } from "./zod.js";
import { guardPromises } from "./zod-promises.js";

/** Error messages by field: `name`, `address.city`, `items.0.count`. Messages about the whole input are under `""`. */
export type FieldErrors = Readonly<Record<string, readonly string[]>>;

export type Verdict<T> = { readonly value: T; readonly errors?: undefined } | { readonly errors: FieldErrors };

export function expectSchema(what: string, schema: StandardSchemaV1): void {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw new LecternError(wrongArgument(what, "a Standard Schema, such as z.object({…})", describe(schema)));
  }
}

export async function check<T>(schema: StandardSchemaV1<unknown, T>, input: unknown): Promise<Verdict<T>> {
  const result = await validate(schema, input);
  if (!result.issues) return { value: result.value };
  // ArkType's lists are subclasses of Array, so their `map` would not return a plain array.
  const entries = Array.from(result.issues, ({ path = [], message }): [string, string] => {
    const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
    return [keys.join("."), message];
  });
  return { errors: gather(entries) };
}

interface ZodParser<T> {
  safeParseAsync?(input: unknown): Promise<{ readonly data: T; readonly error?: StandardSchemaV1.FailureResult }>;
}

/**
 * Zod's `~standard.validate` tries a synchronous parse first and abandons it at the first promise. An async check
 * would then run twice, and a rejection of the abandoned promise would end the process.
 */
async function validate<T>(
  schema: StandardSchemaV1<unknown, T> & ZodParser<T>,
  input: unknown,
): Promise<StandardSchemaV1.Result<T>> {
  const standard = schema["~standard"];
  if (standard.vendor !== "zod" || !schema.safeParseAsync) return standard.validate(input);
  guardPromises(schema);
  const { data, error } = await schema.safeParseAsync(input);
  return error ?? { value: data };
}

export function gather(entries: Iterable<readonly [field: string, messages: string | readonly string[]]>): FieldErrors {
  const errors = new Map<string, string[]>();
  for (const [field, messages] of entries) errors.set(field, (errors.get(field) ?? []).concat(messages));
  return Object.fromEntries([...errors].filter(([, messages]) => messages.length > 0));
}

/** Returns the fields of an object schema. Throws for any other schema. */
export function fieldsOf(schema: StandardSchemaV1): Field {
  const standard = schema["~standard"];
  let field = UNKNOWN;
  if ("_zod" in schema) field = fromZod(schema as ZodSchema);
  else if (standard.vendor === "valibot") field = fromValibot(schema as unknown as ValibotSchema);
  else if ("jsonSchema" in standard) field = fromJsonSchema(standard as StandardJSONSchemaV1.Props);
  if (field.kind !== "object") throw new LecternError(unreadableSchema(standard.vendor));
  return field;
}
