// What TypeScript erases, kept on a class by the tools that read its types.
import { declared } from "./statics.js";

const RECORD = /* @__PURE__ */ Symbol.for("lectern.members");
const WAITING = /* @__PURE__ */ Symbol.for("lectern.records");

/** What the types say of one class's members, inherited ones too. Its ancestors are left as they are. */
export interface MemberRecord {
  /** Members that are no components, each with the reason: "private" or "protected". */
  readonly refused?: Readonly<Record<string, string>>;
  /** Optional parameters by method: the position of a whole parameter, from 0, or the key of an attribute. */
  readonly optional?: Readonly<Record<string, readonly (number | string)[]>>;
  /** The parameters of each method as they were written, where a decorator or other wrapper may hide them. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** For an entry of `static presenters`, the index of its class in the `ClassRecord`. */
  readonly presenters?: Readonly<Record<string, number>>;
}

/** The records of a class, which comes first, and of the presenters nested in it. Empty if there is nothing to say. */
export type ClassRecord = readonly MemberRecord[];

type Waiting = readonly [find: () => object | null | undefined, records: ClassRecord, index: number];

/** Global, as a loader and the app may each have a copy of the package. */
const shared = globalThis as { [WAITING]?: Waiting[] };

/**
 * @internal Only takes note: nested classes may not be defined yet, and most bundles never ask for a record.
 * As in `static presenters`, an arrow function stands for a class that may be defined later.
 */
export function recordMembers(owner: object, records: ClassRecord): void {
  shared[WAITING] ??= [];
  if (records[0]) shared[WAITING].push(["prototype" in owner ? () => owner : (owner as Waiting[0]), records, 0]);
}

/** Puts each noted record on its class, if that is defined by now. */
export function settleRecords(): void {
  const queue = shared[WAITING]?.splice(0) ?? [];
  for (const entry of queue) {
    const [find, records, index] = entry;
    const owner = attempt(find);
    const record = records[index] as MemberRecord;
    if (!owner) shared[WAITING]?.push(entry);
    if (!owner || ownRecord(owner) === record) continue;
    Reflect.defineProperty(owner, RECORD, { value: record, configurable: true });
    // A frozen class takes no record, and a cycle through it would never end.
    if (ownRecord(owner) !== record) continue;
    for (const [key, nested] of Object.entries(record.presenters ?? {})) {
      queue.push([() => declared(owner, key), records, nested]);
    }
  }
}

/** What an entry throws is for the template that uses it to report. */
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
