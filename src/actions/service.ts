import type { StandardSchemaV1 } from "@standard-schema/spec";
import { duplicateAction, sharedParameter, unknownAction } from "../diagnostics/catalogue/actions.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { checkOptionNames } from "../diagnostics/options.js";
import { type Field, membersOf } from "../forms/schema/field.js";
import { check, expectSchema, fieldsOf, gather, type Verdict } from "../forms/schema/schema.js";
import { isPlainObject } from "../shapes/brand.js";
import {
  type Action,
  type ActionDefinition,
  type AnyDefinition,
  checkDefinition,
  type InputOf,
  makeAction,
  type Outcomes,
  type OutputOf,
  type Returnable,
} from "./action.js";
import { expectName } from "./arguments.js";
import type { Finished, Invalid } from "./outcome.js";
import { type ParameterInfo, Parameters } from "./parameters.js";
import type { JobQueue, MemoryQueue } from "./queue.js";

export interface ServiceDefinition<Shared> {
  readonly name: string;
  readonly description?: string | undefined;
  /** An object schema of the input that all the service's actions share. */
  readonly input?: Shared;
  /** The default queue for the service's actions. */
  readonly queue?: JobQueue | MemoryQueue | undefined;
}

/** Describes one action of a service, for a command line or an API. */
export interface ActionInfo {
  readonly name: string;
  readonly description: string | undefined;
  readonly parameters: readonly ParameterInfo[];
}

/** A group of actions, as `defineService` returns it. */
export interface Service<SharedInput = unknown, SharedOutput = unknown> {
  readonly name: string;
  readonly description: string | undefined;
  readonly actions: readonly Action[];
  /** Defines an action that also takes the shared input. `positional` sets the order of the arguments of `call`. */
  action<
    Schema extends StandardSchemaV1,
    Returned extends Returnable<Result>,
    Result extends StandardSchemaV1 | undefined = undefined,
  >(
    definition: ActionDefinition<Schema, OutputOf<Schema> & SharedOutput, Returned, Result> & {
      readonly positional?: readonly (keyof (InputOf<Schema> & SharedInput))[];
    },
  ): Action<InputOf<Schema> & SharedInput, OutputOf<Schema> & SharedOutput, Outcomes<Returned, Result>>;
  /** Describes each action. */
  list(): ActionInfo[];
  /** Runs an action by its name, with arguments in a list, by name, or both. */
  call(name: string, positional?: readonly unknown[], named?: object): Promise<Finished | Invalid>;
  call(name: string, named: object): Promise<Finished | Invalid>;
}

/** Defines a group of actions that share some input, and can be listed and called by name. */
export function defineService<Shared extends StandardSchemaV1 = StandardSchemaV1>(
  definition: ServiceDefinition<Shared>,
): Service<InputOf<Shared>, OutputOf<Shared>>;
export function defineService(service: ServiceDefinition<StandardSchemaV1>): object {
  checkOptionNames("defineService", service, ["name", "description", "input", "queue"]);
  expectName("a service", service.name);
  const owner = `The service "${service.name}"`;
  if (service.input !== undefined) expectSchema(`The input of "${service.name}"`, service.input);
  const shared = service.input ? membersOf(fieldsOf(service.input)) : new Map<string, Field>();
  const entries = new Map<string, { readonly action: Action; readonly parameters: Parameters }>();

  /** Passes each schema only its own keys, because a strict schema rejects unknown keys. */
  async function validate(own: StandardSchemaV1, input: unknown): Promise<Verdict<unknown>> {
    if (!service.input || typeof input !== "object" || input === null) return check(own, input);
    const part = (isShared: boolean): object =>
      Object.fromEntries(Object.entries(input).filter(([key]) => shared.has(key) === isShared));
    const [first, second] = await Promise.all([check(own, part(false)), check(service.input, part(true))]);
    if (!first.errors && !second.errors) return { value: Object.assign({}, first.value, second.value) };
    return { errors: gather([first, second].flatMap(({ errors = {} }) => Object.entries(errors))) };
  }

  return {
    name: service.name,
    description: service.description,

    get actions(): Action[] {
      return [...entries.values()].map(({ action }) => action);
    },

    action(definition: AnyDefinition & { readonly positional?: readonly string[] }): Action {
      checkDefinition("action", definition, ["positional"]);
      const { input, queue = service.queue } = definition;
      if (entries.has(definition.name)) throw new LecternError(duplicateAction(owner, definition.name));
      const name = `${service.name}.${definition.name}`;
      const own = membersOf(fieldsOf(input));
      const clash = [...own.keys()].find((key) => shared.has(key));
      if (clash !== undefined) throw new LecternError(sharedParameter(name, clash));
      // ArkType sorts an object's keys.
      const ordered = input["~standard"].vendor !== "arktype" || own.size < 2;
      const positional = definition.positional ?? (ordered ? [...own.keys()] : undefined);
      const parameters = new Parameters(name, own, shared, positional);
      const action = makeAction({ ...definition, name, queue }, (given) => validate(input, given));
      entries.set(definition.name, { action, parameters });
      return action;
    },

    list: (): ActionInfo[] =>
      [...entries].map(([name, { action, parameters }]) => ({
        name,
        description: action.description,
        parameters: parameters.list(),
      })),

    async call(name: string, first: unknown = [], second: unknown = {}): Promise<Finished | Invalid> {
      const entry = entries.get(name);
      if (!entry) {
        const hint =
          didYouMean(`${name}`, entries.keys()) ?? `Its actions are: ${[...entries.keys()].join(", ") || "none"}.`;
        throw new LecternError(unknownAction(owner, name, hint));
      }
      const [values, named] = Array.isArray(first) ? [first, second] : [[], first];
      if (!isPlainObject(named)) {
        throw new LecternError(wrongArgument("The arguments of call", "a list or a plain object", describe(named)));
      }
      const bound = entry.parameters.bind(values, named);
      return bound.errors ? { status: "invalid", errors: bound.errors } : entry.action.run(bound.value);
    },
  };
}
