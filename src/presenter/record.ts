// What TypeScript erases, kept on a class by the tools that read its types.

export const RECORD = /* @__PURE__ */ Symbol.for("lectern.members");

/** What the types say of the members that one class declares. */
export interface MemberRecord {
  /** Members that are no components, each with the reason: "private" or "protected". */
  readonly refused?: Readonly<Record<string, string>>;
  /** Optional parameters by method: the position of a whole parameter, from 0, or the key of an attribute. */
  readonly optional?: Readonly<Record<string, readonly (number | string)[]>>;
}

/** @internal */
export function recordMembers(owner: object, record: MemberRecord): void {
  Object.defineProperty(owner, RECORD, { value: record, configurable: true });
}

export function ownRecord(owner: object | undefined): MemberRecord | undefined {
  return owner && Object.getOwnPropertyDescriptor(owner, RECORD)?.value;
}
