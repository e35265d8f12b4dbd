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
      const result = step(...parameters);
      silence(result);
      return result;
    };
  }
}

function partsOf({ def, innerType }: Internals): unknown[] {
  const { shape } = def as { shape?: unknown };
  // Getters are skipped, because reading `defaultValue` would call the app's function.
  const members = Object.values(Object.getOwnPropertyDescriptors(def)).flatMap(({ value }) => value);
  return [innerType, ...members, ...(isPlainObject(shape) ? Object.values(shape) : [])];
}
