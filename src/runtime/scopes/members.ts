// A template is compiled for one class, but may render another: a subclass, or a presenter that a subclass declares.
import { missingComponent } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { FALLBACK } from "../../shapes/names.js";
import { COMPONENT, type PresenterClass } from "../../shapes/shape.js";
import { descriptorOf, listed } from "../../shapes/statics.js";

/** A `prop` is one that `static exposes` lists. */
export type MemberKind = "method" | "property" | "prop";

/** A member that compiled tags use, how they use it, and the names that those tags would find before it. */
export type MemberUse = readonly [member: string, kind: MemberKind, ...spellings: string[]];

/**
 * Returns the name and kind of the member that a use finds in a class. The kind is undefined if the member is missing
 * or `static components` hides it.
 */
function find(owner: PresenterClass, [member, , ...spellings]: MemberUse): [string, MemberKind | false | undefined] {
  const { prototype, components } = owner as PresenterClass & { components?: string[] };
  const exposed = listed(owner, "exposes");
  const name = spellings.find((spelling) => spelling in prototype || exposed.includes(spelling)) ?? member;
  if (exposed.includes(name) && !(name in prototype)) return [name, "prop"];
  // Names that start with "_" are the engine's own.
  if (Array.isArray(components) && name[0] !== "_" && !components.includes(name)) return [name, false];
  const descriptor = descriptorOf(prototype, name);
  // A class that forwards all of its model's fields defines them on each instance.
  return [
    name,
    typeof descriptor?.value === "function" ? "method" : descriptor || FALLBACK in prototype ? "property" : undefined,
  ];
}

/** The members that the tags of one scope use. */
export class Members {
  readonly #fitting = new WeakMap<object, boolean>();

  constructor(readonly uses: readonly MemberUse[]) {}

  /** Whether compiled tags can use an instance of the class as it is. */
  fit(owner: PresenterClass): boolean {
    let fits = this.#fitting.get(owner);
    if (fits === undefined) {
      this.#fitting.set(
        owner,
        (fits = this.uses.every((use) => find(owner, use).every((part, index) => part === use[index]))),
      );
    }
    return fits;
  }

  /**
   * The object from which tags read the components of an instance: the instance itself, or else an adapter with the
   * members that they expect. With `optional`, the instance may lack some.
   */
  targetOf(presenter: object, optional?: boolean): object {
    const owner = presenter.constructor as PresenterClass;
    if (this.fit(owner)) return presenter;
    const target = { props: {} };
    for (const use of this.uses) {
      const [name, kind] = find(owner, use);
      const calls = use[1] === "method";
      const read = (...values: unknown[]): unknown => {
        if (!kind && (kind === false || !(optional || name in presenter)))
          throw new LecternError(missingComponent(owner.name, name));
        const value = Reflect.get(kind === "prop" ? (presenter as typeof target).props : presenter, name);
        return typeof value === "function" && (calls || kind === "method") ? value.apply(presenter, values) : value;
      };
      Object.defineProperty(use[1] === "prop" ? target.props : target, use[0], calls ? { value: read } : { get: read });
    }
    return target;
  }
}

/** Whether a presenter's getter only forwards the field of that name from its model. */
export function forwardsField(presenter: object, name: string): boolean {
  return Reflect.get(descriptorOf(presenter, name)?.get ?? {}, COMPONENT)?.field === name;
}
