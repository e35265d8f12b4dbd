import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { checkOptionNames } from "../diagnostics/options.js";
import type { Context } from "../presenter/context.js";
import { Conversion } from "./convert.js";
import { Definition } from "./definition.js";
import { Refusal } from "./messages.js";
import type { FieldName, RowFieldName } from "./names.js";
import { readPost } from "./post.js";
import { FormPresenter, type FormProps } from "./presenter.js";
import { check, type FieldErrors, gather } from "./schema/schema.js";
import { type FormState, State } from "./state.js";

type Fields = Record<string, unknown>;
type Output<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>;

/** The options of `defineForm`. */
export interface FormOptions<Value = Fields, Omitted = string, Derived = Fields> {
  /** Fields that are validated, but left out of the value. */
  readonly omit?: readonly Omitted[];
  /** Extra keys for the value. Each function receives the schema's output, and may be async. */
  readonly derive?: { readonly [K in keyof Derived]: (value: Value) => Derived[K] };
  /** More fields to treat as passwords. Their values are never shown in the form. */
  readonly secrets?: readonly string[];
  /** The IANA time zone of times that are typed with no offset. Without this option, such times are errors. */
  readonly timeZone?: string;
  /** The maximum number of values in a post. Default: 1,000. */
  readonly maxFields?: number;
}

/** The class of a form's presenter. `Name` is a field's name, and `RowName` is that of a field in a list's row. */
export interface FormPresenterClass<Name extends string, RowName extends string = never> {
  new (props: FormProps, context?: Context): FormPresenter<Name>;
  readonly presenters: {
    readonly labelAround: FormPresenterClass<Name, RowName>;
    readonly row: FormPresenterClass<RowName, RowName>;
  };
}

/** A form, as `defineForm` returns it. */
export interface Form<Input = Fields, Value = unknown> {
  readonly name: string;
  /** The presenter of the form's block: `static presenters = { form: userForm.Presenter }`. */
  readonly Presenter: FormPresenterClass<FieldName<Input>, RowFieldName<Input>>;
  /** Returns the state for a first visit. Each field shows its entry in `values`, or else the schema's default. */
  initial(values?: object): FormState<Value>;
  /**
   * Validates FormData, URLSearchParams or a parsed body. Bad input results in a state with `errors`, not an exception.
   */
  parse(data: unknown): Promise<FormState<Value>>;
}

type Shaped<Value, Omitted extends PropertyKey, Derived> = [Omitted | keyof Derived] extends [never]
  ? Value
  : Value extends unknown
    ? Omit<Value, Omitted | keyof Derived> & { -readonly [K in keyof Derived]: Awaited<Derived[K]> }
    : never;

/** Defines a form whose inputs are named `name[field]`, from an object schema of Zod, Valibot or ArkType. */
export function defineForm<
  Schema extends StandardSchemaV1,
  const Omitted extends keyof Output<Schema> & string = never,
  Derived = Record<never, never>,
>(
  name: string,
  schema: Schema,
  options?: FormOptions<Output<Schema>, Omitted, Derived>,
): Form<StandardSchemaV1.InferInput<Schema>, Shaped<Output<Schema>, Omitted, Derived>>;
export function defineForm(name: string, schema: StandardSchemaV1, options: FormOptions = {}): object {
  checkOptionNames("defineForm", options, ["omit", "derive", "secrets", "timeZone", "maxFields"]);
  const { omit = [], secrets = [], derive = {} } = options;
  for (const [option, list] of Object.entries({ omit, secrets })) {
    if (!Array.isArray(list))
      throw new LecternError(wrongArgument(`The option ${option}`, "a list of fields", describe(list)));
  }
  for (const [key, compute] of Object.entries(derive)) {
    if (typeof compute !== "function")
      throw new LecternError(wrongArgument(`The option derive.${key}`, "a function", describe(compute)));
  }
  const definition = new Definition(name, schema, options);
  const omitted = omit.map((key) => definition.locate(key).path);
  const nested = omitted.find((path) => path.length > 1);
  if (nested) throw new LecternError(wrongArgument("A name in omit", "a top-level field", `"${nested.join(".")}"`));
  const posted = { definition, posted: true };

  async function shape(output: Fields): Promise<unknown> {
    if (!options.omit && !options.derive) return output;
    const value = { ...output };
    for (const [key] of omitted) delete value[key as string];
    for (const [key, compute] of Object.entries(derive)) value[key] = await compute(output);
    return value;
  }

  async function parse(data: unknown): Promise<State> {
    const conversion = new Conversion(definition);
    let converted: { readonly input: unknown; readonly typed: unknown };
    try {
      converted = conversion.run(definition.root, readPost(name, data, definition.maxFields));
    } catch (error) {
      if (error instanceof Refusal) return new State(posted, {}, { "": [error.message] });
      throw error;
    }
    const typed = (converted.typed ?? {}) as Fields;
    const verdict = await check(schema, converted.input);
    if (verdict.errors || conversion.errors.size > 0) {
      return new State(posted, typed, mergeErrors(conversion, verdict.errors ?? {}));
    }
    return new State(posted, typed, {}, await shape(verdict.value as Fields));
  }

  function initial(values: object = {}): State {
    if (typeof values !== "object" || values === null || values instanceof Promise) {
      throw new LecternError(wrongArgument("The argument of initial", "an object", describe(values)));
    }
    return new State({ definition, posted: false }, values as Fields);
  }

  return { name, Presenter: presenterOf(definition), initial, parse };
}

/** Text that could not be converted reached the schema as missing, so its complaint about that field is dropped. */
function mergeErrors({ errors, secrets }: Conversion, fromSchema: FieldErrors): FieldErrors {
  // Valibot and ArkType quote what they were given.
  const quoted = secrets.flatMap((secret) => [JSON.stringify(secret), `"${secret}"`]);
  const hide = (message: string): string => quoted.reduce((text, secret) => text.replaceAll(secret, '"…"'), message);
  const others = Object.entries(fromSchema).filter(([key]) => !errors.has(key));
  return gather([...errors, ...others.map(([key, messages]) => [key, messages.map(hide)] as const)]);
}

function presenterOf(definition: Definition): object {
  return class FormBlockPresenter extends FormPresenter {
    constructor(props: FormProps, context?: Context) {
      super(definition, props, context);
    }

    /** This is a getter so that the components of a subclass are also available inside these blocks. */
    static get presenters(): object {
      // biome-ignore lint/complexity/noThisInStatic: `this` must be the subclass
      return { labelAround: this, row: this };
    }
  };
}
