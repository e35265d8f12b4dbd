// The parts of a cache key that change when a view, or anything that it depends on, changes.

import { isPlainObject } from "../../shapes/brand.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { declared, inherited, presentersOf } from "../../shapes/statics.js";
import type { Library, View } from "../templates.js";
import { ancestryOf, codeOf, digestOf, sourceOf } from "./digest.js";

interface Dependencies {
  readonly digest: string;
  readonly classes: readonly { readonly version?: unknown }[];
}

/** The options of `createViews` that can change a view's output. */
export interface OutputSettings {
  readonly locale?: string | undefined;
  readonly fallbackLocale?: string | undefined;
  readonly translations?: object | undefined;
  readonly helpers?: object | undefined;
}

/** Covers the dictionaries and the data in the helpers, but only the source of a function or a class. */
export function stampOfSettings({ locale, fallbackLocale = locale, translations, helpers }: OutputSettings): string {
  const ofHelpers = helpers && [classCodeOf(helpers), membersOf(helpers, new Set())];
  return digestOf([fallbackLocale, sourceOf(translations) || translations, ofHelpers]);
}

/** Describes each own member as JSON data. Getters are not run. */
function membersOf(object: object, seen: Set<unknown>): unknown[] {
  seen.add(object);
  return Object.entries(Object.getOwnPropertyDescriptors(object)).map(([name, { value, get }]) => {
    if (get || typeof value === "function") return [name, sourceOf(get ?? value)];
    if (Object(value) !== value || value instanceof URL) return [name, String(value)];
    // The fields of an instance, such as a database client, are often the state of one process.
    if (!isPlainObject(value) && !Array.isArray(value)) return [name, classCodeOf(value)];
    return [name, seen.has(value) ? null : membersOf(value, seen)];
  });
}

function classCodeOf(object: object): unknown[] {
  return isPlainObject(object) ? [] : ancestryOf(object.constructor).map(sourceOf);
}

const known = /* @__PURE__ */ new WeakMap<View, Dependencies>();

export function stampOf(view: View, library: Library): string {
  let dependencies = known.get(view);
  if (!dependencies) known.set(view, (dependencies = dependenciesOf(view, library)));
  return dependencies.digest + JSON.stringify(dependencies.classes.map(({ version }) => `${version ?? ""}`));
}

/** Follows templates to their presenters, and presenters to their ancestors, nested presenters and `dependsOn`. */
function dependenciesOf(first: View, library: Library): Dependencies {
  // A Set's iterator also visits the items that are added during the loop.
  const found = new Set<View | PresenterClass | null | undefined>([first]);
  const classes: PresenterClass[] = [];
  const texts: unknown[] = [library.edition];
  for (const next of found) {
    if (typeof next === "function") {
      classes.push(next);
      texts.push(codeOf(next));
      if (Object.getPrototypeOf(next) !== Function.prototype) found.add(Object.getPrototypeOf(next));
      for (const key in presentersOf(next)) found.add(declared(next, key));
      for (const other of inherited<(string | PresenterClass)[]>(next, "dependsOn").flat()) {
        found.add(typeof other === "function" ? other : library.find(other, first.format, false));
      }
    } else if (next) {
      const { definition } = next.template;
      texts.push(definition.digest ?? "");
      for (const owner of [definition.presenter, ...Object.values(definition.outside?.() ?? {})]) found.add(owner);
    }
  }
  return { digest: digestOf(texts), classes: classes as Dependencies["classes"] };
}
