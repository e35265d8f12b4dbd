// Zod drops some of the promises that it starts: those of later checks once one has thrown, and those of a union's
// alternatives once another has matched. If a dropped promise rejects, Node ends the process.
import { silence } from "../../runtime/writer.js";
import { isPlainObject } from "../../shapes/brand.js";

type ZodCallback = (...parameters: unknown[]) => unknown;

/** The `_zod` member of a schema or of a check. */
interface Internals {
  readonly def: object;
  /** The schema that a lazy schema stands for. */
  readonly innerType?: unknown;
  run?: ZodCallback;
  check?: ZodCallback;
}

const guarded = new WeakSet<Internals>();

/**
 * Marks every promise of a Zod 4 schema as handled. The schema's results do not change, and a promise that Zod awaits
 * still passes its error on. The parts of a schema are guarded when it first runs, because it may be recursive.
 */
export function guardPromises(part: unknown): void {
  const internals = (part as { _zod?: Internals } | null | undefined)?._zod;
  if (!internals || guarded.has(internals)) return;
  guarded.add(internals);
  let hasRun = false;
  for (const name of ["run", "check"] as const) {
    const step = internals[name];
    if (!step) continue;
    internals[name] = (...parameters) => {
      if (!hasRun) for (const inner of partsOf(internals)) guardPromises(inner);
      hasRun = true;
      // A schema's steps share the context of the parse, and the checks of one value share its payload.
      const started = startedIn(parameters[name === "run" ? 1 : 0]);
      return watch(() => step(...parameters), started, name === "run" ? started.length : 0);
    };
  }
}

/** A promise that a step has returned to Zod. */
interface Started {
  isAbandoned: boolean;
}

const startedByOwner = new WeakMap<object, Started[]>();

function startedIn(owner: unknown): Started[] {
  if (typeof owner !== "object" || owner === null) return [];
  const started = startedByOwner.get(owner) ?? [];
  startedByOwner.set(owner, started);
  return started;
}

/**
 * A step that throws at once makes Zod abandon the promises from `from` on. Zod has chained its own promises to them,
 * which we cannot mark as handled, so they must never reject. The caller gets the error that was thrown.
 */
function watch(step: () => unknown, started: Started[], from: number): unknown {
  let result: unknown;
  try {
    result = step();
  } catch (error) {
    for (const one of started.splice(from)) one.isAbandoned = true;
    throw error;
  }
  if (!(result instanceof Promise)) return result;
  const own: Started = { isAbandoned: false };
  started.push(own);
  const watched = result.catch((error) => (own.isAbandoned ? new Promise(() => {}) : Promise.reject(error)));
  silence(watched);
  return watched;
}

function partsOf({ def, innerType }: Internals): unknown[] {
  const { shape } = def as { shape?: unknown };
  // Getters are skipped, because reading `defaultValue` would call the app's function.
  const members = Object.values(Object.getOwnPropertyDescriptors(def)).flatMap(({ value }) => value);
  return [innerType, ...members, ...(isPlainObject(shape) ? Object.values(shape) : [])];
}
