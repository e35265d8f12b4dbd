// Shapes read from classes and objects at run time. No method or getter of a presenter is called.
import { isPlainObject } from "./brand.js";
import { FALLBACK, reasonByName } from "./names.js";
import { type MemberRecord, ownRecord, settleRecords } from "./record.js";
import type { PresenterClass } from "./shape.js";
import { COMPONENT, type Component, lazyTable, makeShape, type Shape, type Signature, type Table } from "./shape.js";
import { signatureOf, signatureOfParameters } from "./signature.js";
import { declared, descriptorOf, type FindPresenter, listed, presentersOf } from "./statics.js";

interface ClassMember {
  readonly descriptor: PropertyDescriptor;
  readonly record: MemberRecord | undefined;
}

export function shapeOfClass(owner: PresenterClass, instance?: object): Shape {
  const members = membersOf(owner);
  const exposed = listed(owner, "exposes").filter((name) => !members.has(name) && !reasonByName(name));
  const components = (owner as { components?: readonly string[] }).components;

  function refusal(name: string): string | undefined {
    const member = members.get(name);
    if (exposed.includes(name)) return undefined;
    if (!member)
      return instance && Object.hasOwn(instance, name) ? (reasonByName(name) ?? "a field") : reasonByName(name);
    const { descriptor, record } = member;
    const reason = reasonByName(name) ?? ownEntry(record?.refused, name);
    if (reason) return reason;
    if (!descriptor.get && typeof descriptor.value !== "function") return "neither a method nor a getter";
    return Array.isArray(components) && !components.includes(name) ? "not in static components" : undefined;
  }

  function component(name: string): Component | undefined {
    const member = members.get(name);
    if (exposed.includes(name)) return { exposed: true };
    if (!member || refusal(name)) return undefined;
    const stated: Component | undefined = (member.descriptor.get ?? member.descriptor.value)[COMPONENT];
    const written = ownEntry(member.record?.parameters, name);
    if (stated || (member.descriptor.get && written === undefined)) return stated ?? {};
    const signature = written === undefined ? signatureOf(member.descriptor.value) : signatureOfParameters(written);
    return { signature: withOptional(signature, ownEntry(member.record?.optional, name)) };
  }

  const names = (): string[] => [...members.keys(), ...exposed];
  return makeShape(owner.name || "The presenter", "class", {
    components: lazyTable(() => names().filter((name) => !refusal(name)), component),
    refused: { keys: () => names().filter(refusal), get: refusal },
    presenters: shapesOf(
      () => Object.keys(presentersOf(owner)),
      (key) => declared(owner, key),
    ),
    shared: listed(owner, "shared"),
    open: members.has(FALLBACK),
  });
}

export function shapeOfObject(object: object): Shape {
  const component = (name: string): Component | undefined => {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (!descriptor?.enumerable) return inheritsGetter(object, name) ? {} : undefined;
    return typeof descriptor.value === "function" ? { signature: signatureOf(descriptor.value) } : {};
  };
  let keys: string[] | undefined;
  const components = lazyTable(() => (keys ??= Object.keys(object)), component);
  return makeShape("The presenter", "object", { components });
}

/** Whether the class of an instance has a public getter of that name. A view with no presenter reads those from its props. */
export function inheritsGetter(object: object, name: string): boolean {
  if (!(name in object) || reasonByName(name) || Object.hasOwn(object, name)) return false;
  return descriptorOf(object, name)?.get !== undefined;
}

/** Returns the class of a presenter, or undefined for a plain object. */
export function classOf(presenter: object): PresenterClass | undefined {
  if (typeof presenter === "function") return presenter as PresenterClass;
  return isPlainObject(presenter) ? undefined : Object.getPrototypeOf(presenter).constructor;
}

/** The shapes of a table of presenters. */
export function shapesOf(keys: () => string[], find: FindPresenter): Table<Shape | null> {
  return lazyTable(keys, (key) => {
    try {
      const found = find(key);
      return found && shapeOfClass(found);
    } catch (error) {
      // The entry names a class whose definition has not run yet.
      if (error instanceof ReferenceError) return null;
      throw error;
    }
  });
}

/** The members of the prototype chain, each as the nearest class defines it. */
function membersOf(owner: PresenterClass): Map<string, ClassMember> {
  const members = new Map<string, ClassMember>();
  // The nearest record covers its class and all of its ancestors, but not the members that a subclass overrides.
  let record: MemberRecord | undefined;
  settleRecords();
  for (
    let prototype = owner.prototype;
    prototype && prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    record ??= ownRecord(Object.getOwnPropertyDescriptor(prototype, "constructor")?.value);
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const descriptor = members.has(name) ? undefined : Object.getOwnPropertyDescriptor(prototype, name);
      if (descriptor) members.set(name, { descriptor, record });
    }
  }
  return members;
}

function ownEntry<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** `name?: string` compiles to a parameter like any other, so only a record can tell that it is optional. */
export function withOptional(signature: Signature, optional: readonly (number | string)[] | undefined): Signature {
  if (!optional) return signature;
  const { identifier, attributes, unsupported } = signature;
  const keys = [...(attributes?.keys ?? [])].map(
    ([key, { required }]) => [key, { required: required && !optional.includes(key) }] as const,
  );
  return {
    identifier: identifier && { required: identifier.required && !optional.includes(0) },
    attributes: attributes && { ...attributes, keys: new Map(keys) },
    unsupported: unsupported && !optional.includes(unsupported - 1) ? unsupported : undefined,
  };
}
