// An action's input as a list of parameters, for callers that know it only by name.
import { unknownParameter, unorderedParameters } from "../diagnostics/catalogue/actions.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { readScalar } from "../forms/scalars.js";
import { defaultOf, type Field, isList, rejectedBy } from "../forms/schema/field.js";
import { gather, type Verdict } from "../forms/schema/schema.js";
import { isPromise } from "../runtime/writer.js";

/** Describes one parameter of a service's action. */
export interface ParameterInfo {
  readonly name: string;
  /** "string", "number", "integer", "bigint", "boolean", "date", "file", "array", "set", "object" or "unknown". */
  readonly type: string;
  readonly required: boolean;
  /** Whether it belongs to the service's shared input. */
  readonly shared: boolean;
  readonly default?: unknown;
  readonly choices?: readonly unknown[];
  readonly description?: string;
}

type Fields = ReadonlyMap<string, Field>;

export class Parameters {
  readonly #all: Fields;

  /** `positional` is undefined if the order is not known. */
  constructor(
    readonly action: string,
    own: Fields,
    readonly shared: Fields,
    readonly positional: readonly string[] | undefined,
  ) {
    const all = new Map([...own, ...shared]);
    const first = (positional ?? []).map((name): [string, Field] => {
      const field = all.get(name);
      if (field) return [name, field];
      throw new LecternError(unknownParameter(action, name, didYouMean(name, all.keys())));
    });
    this.#all = new Map([...first, ...all]);
  }

  list(): ParameterInfo[] {
    return [...this.#all].map(([name, field]) => ({
      name,
      type: field.kind,
      required: !field.optional,
      shared: this.shared.has(name),
      ...describeDefault(field),
      ...(field.choices && { choices: field.choices }),
      ...(field.description && { description: field.description }),
    }));
  }

  /**
   * Builds the action's input from arguments. They may come from a command line, so text is converted as it is in a
   * form.
   */
  bind(values: readonly unknown[], named: object): Verdict<object> {
    if (values.length > 0 && !this.positional) throw new LecternError(unorderedParameters(this.action));
    const order = this.positional ?? [];
    if (values.length > order.length) {
      return { errors: { "": [`Too many arguments: expected at most ${order.length}, but got ${values.length}.`] } };
    }
    const errors: [string, string][] = [];
    const input = new Map<string, unknown>();
    const given = [
      ...values.map((value, at): [string, unknown] => [order[at] as string, value]),
      ...Object.entries(named),
    ];
    for (const [name, value] of given) {
      const field = this.#all.get(name);
      const fail = (message: string): void => void errors.push([name, message]);
      if (!field) fail(`There is no such parameter. ${didYouMean(name, this.#all.keys()) ?? ""}`.trim());
      else if (input.has(name)) fail("This was given both by position and by name.");
      else if (value !== undefined || (field.undefinable && !field.optional))
        input.set(name, convert(field, value, fail));
    }
    return errors.length > 0 ? { errors: gather(errors) } : { value: Object.fromEntries(input) };
  }
}

/** An async default has no value to list. */
function describeDefault(field: Field): { default?: unknown } {
  const value = defaultOf(field);
  return field.default && !isPromise(value) ? { default: value } : {};
}

function convert(field: Field, value: unknown, fail: (message: string) => void): unknown {
  const reject = field.catches ? (): unknown => rejectedBy(field) : fail;
  const item = isList(field) && !field.members && field.item?.();
  if (item && Array.isArray(value)) return value.map((one) => convert(item, one, reject));
  if (typeof value !== "string") return value;
  const result = readScalar(field, value);
  return result.error === undefined ? result.value : reject(result.error);
}
