// Stores on a class the facts that TypeScript erases, such as `private`. The tools that read types write them.
import { declared } from "./statics.js";

const RECORD = /* @__PURE__ */ Symbol.for("lectern.members");
const WAITING = /* @__PURE__ */ Symbol.for("lectern.records");

/** What the types say about the members of one class, including inherited ones. Its ancestors are not modified. */
export interface MemberRecord {
  /** Members that are not components, each with the reason: "private" or "protected". */
  readonly refused?: Readonly<Record<string, string>>;
  /** Optional parameters by method: the position of a whole parameter, from 0, or the key of an attribute. */
  readonly optional?: Readonly<Record<string, readonly (number | string)[]>>;
  /** The source of each method's parameter list, for when a decorator or another wrapper hides it. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** For an entry of `static presenters`, the index of its class in the `ClassRecord`. */
  readonly presenters?: Readonly<Record<string, number>>;
}

/** The record of a class, followed by those of its nested presenters. Empty if there is nothing to record. */
export type ClassRecord = readonly MemberRecord[];

type Waiting = readonly [find: () => object | null | undefined, records: ClassRecord, index: number];

/** This is global because a loader and the app may each have their own copy of the package. */
const shared = globalThis as { [WAITING]?: Waiting[] };

/**
 * @internal Queues the records without applying them, because nested classes may not be defined yet, and most bundles
 * never need a record. As in `static presenters`, an arrow function refers to a class that is defined later.
 */
export function recordMembers(owner: object, records: ClassRecord): void {
  shared[WAITING] ??= [];
  if (records[0]) shared[WAITING].push(["prototype" in owner ? () => owner : (owner as Waiting[0]), records, 0]);
}

/** Applies each queued record whose class is now defined. */
export function settleRecords(): void {
  const queue = shared[WAITING]?.splice(0) ?? [];
  // Nested presenters may form a cycle, and several views may each bring a record of the same class.
  const applied = new Map<MemberRecord, Set<object>>();
  for (const entry of queue) {
    const [find, records, index] = entry;
    const owner = attempt(find);
    const record = records[index] as MemberRecord;
    if (!owner) shared[WAITING]?.push(entry);
    const owners = applied.get(record) ?? new Set();
    if (!owner || owners.has(owner)) continue;
    applied.set(record, owners.add(owner));
    Reflect.defineProperty(owner, RECORD, { value: record, configurable: true });
    for (const [key, nested] of Object.entries(record.presenters ?? {})) {
      queue.push([() => declared(owner, key), records, nested]);
    }
  }
}

/** Ignores errors. The template that uses the entry will report them. */
function attempt(find: Waiting[0]): object | null | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

export function ownRecord(owner: object | undefined): MemberRecord | undefined {
  return owner && Object.getOwnPropertyDescriptor(owner, RECORD)?.value;
}
