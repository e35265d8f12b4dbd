// The entries of a table, and the function that reads each.

import { isPromise } from "../../runtime/writer.js";
import type { PresenterClass } from "../../shapes/shape.js";
import type { PresenterReference } from "../../shapes/statics.js";
import { insideOf, naming, type Overrides, refuse } from "../formatters/formatter.js";
import { readMember } from "../members.js";
import { expectArgument, isList } from "../values.js";
import { expectOwner, isModelPresenter, type ModelPresenterInstance, ownerOf } from "./brand.js";
import { presentWith } from "./present.js";
import { ENTRY, type NestedEntry, type RenamedEntry } from "./types.js";

/**
 * An entry that wraps a related model in a presenter. For a class that is defined later, pass a function that returns
 * it.
 */
export function one<Reference extends PresenterReference | undefined = undefined>(
  ...presenter: [presenter: Reference] | []
): NestedEntry<"one", Reference> {
  return nested("one", presenter);
}

/** An entry that wraps each of a list of related models in a presenter. */
export function many<Reference extends PresenterReference | undefined = undefined>(
  ...presenter: [presenter: Reference] | []
): NestedEntry<"many", Reference> {
  return nested("many", presenter);
}

function nested<Kind extends "one" | "many", Reference>(
  kind: Kind,
  given: [Reference] | [],
): NestedEntry<Kind, Reference> {
  const [presenter] = given;
  const isLater = typeof presenter === "function" && !(presenter as PresenterClass).prototype;
  // In an import cycle the argument is `undefined`. That is an error, unlike a call with no argument.
  if (given.length > 0 && !isLater) expectOwner(presenter, `The argument of ${kind}`);
  return { [ENTRY]: kind, presenter: presenter as Reference };
}

/** An entry that reads another field, or a path of fields: `from("profile.nickname", trim)`. */
export function from<const Path extends string, const Entry = true>(
  path: Path,
  entry?: Entry,
): RenamedEntry<Path, Entry> {
  expectArgument(typeof path === "string" && /^[^.]+(\.[^.]+)*$/.test(path), "The path of from", '"a" or "a.b"', path);
  return { [ENTRY]: "from", path, entry: entry ?? (true as Entry) };
}

type EntryStep = (value: unknown, presenter: ModelPresenterInstance, overrides: Overrides | undefined) => unknown;

/** A compiled entry, ready to be defined on a class. */
export interface EntryPlan {
  /** The field of the model that the entry starts from. */
  readonly field: string;
  /** The field's name, if the entry returns that field unchanged. */
  readonly forwards: string | undefined;
  readonly read: (presenter: ModelPresenterInstance, overrides?: Overrides) => unknown;
  /** The styles that a tag may ask for, if the entry has a formatter. */
  readonly styles: readonly string[] | undefined;
  readonly presenter: PresenterReference | undefined;
}

type Special = NestedEntry<"one" | "many", PresenterReference | undefined> | RenamedEntry<string, unknown>;

export function planOf(name: string, key: string, given: unknown): EntryPlan {
  const renamed =
    (given as Special | undefined)?.[ENTRY] === "from" ? (given as RenamedEntry<string, unknown>) : undefined;
  const path = renamed ? renamed.path.split(".") : [key];
  const entry = renamed ? renamed.entry : given;
  const links: unknown[] = entry === true ? [] : [entry].flat();
  const formatters = links.map(insideOf);
  const styledAt = formatters.findLastIndex((inside) => inside?.styles.length);
  const lastAt = formatters.findLastIndex(Boolean);

  const steps = [
    ...path.map(
      (field): EntryStep =>
        (value) =>
          value === null || value === undefined ? value : readMember(value, field),
    ),
    ...links.map((link, index) => stepOf(name, link, index === styledAt, index === lastAt)),
  ];
  const run = (
    start: unknown,
    first: number,
    presenter: ModelPresenterInstance,
    overrides: Overrides | undefined,
  ): unknown => {
    let value = start;
    try {
      for (let index = first; index < steps.length; index++) {
        if (index > 0 && isPromise(value)) return value.then((later) => run(later, index, presenter, overrides));
        value = (steps[index] as EntryStep)(value, presenter, overrides);
      }
    } catch (error) {
      throw naming(`"${name}" of ${ownerOf(presenter).name}`, error);
    }
    return value;
  };
  return {
    field: path[0] as string,
    forwards: steps.length === 1 ? path[0] : undefined,
    read: (presenter, overrides) => run(presenter.model, 0, presenter, overrides),
    styles: lastAt < 0 ? undefined : (formatters[styledAt]?.styles ?? []),
    presenter: (links.at(-1) as Partial<NestedEntry<"one", PresenterReference>> | undefined)?.presenter,
  };
}

/** In a chain, a tag's `style` goes to the last formatter that has styles, and its `or_else` to the last of all. */
function stepOf(name: string, link: unknown, takesStyle: boolean, takesBlank: boolean): EntryStep {
  const inside = insideOf(link);
  if (inside) {
    return (value, { context }, given) => {
      const own = given && { ...(takesStyle && { style: given.style }), ...(takesBlank && { orElse: given.orElse }) };
      return inside.run(value, context, own);
    };
  }
  // A second argument would mean something else to functions such as `parseInt`.
  if (typeof link === "function" && !isModelPresenter(link.prototype)) {
    return (value, presenter) => link.call(presenter, value);
  }
  const kind = (link as Special | undefined)?.[ENTRY];
  const expected = "true, a function, a list of functions, or the result of from, one or many";
  expectArgument(kind === "one" || kind === "many", `The entry "${name}"`, expected, link);
  const { presenter } = link as NestedEntry<"one" | "many", unknown>;
  return (value, { props, context }) => {
    const chosen = presenter === undefined ? undefined : [expectOwner(presenter, `The presenter of "${name}"`)];
    const settings = { chosen, props, context };
    if (kind === "one") return presentWith(value, settings);
    const items = value ?? [];
    return isList(items)
      ? Array.from(items, (item, at) => presentWith(item, settings, at + 1))
      : refuse(items, "a list");
  };
}
