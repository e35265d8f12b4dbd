// Records on a folder's classes the facts that TypeScript erased from them.
import { recordMembers } from "../../shapes/record.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { erasureTest, wrappedMethods } from "./erasure.js";
import { openTypes } from "./reader.js";

/** A class never changes after it is imported, so an edit to a template does not require reading its types again. */
const recorded = new WeakSet<PresenterClass>();

/**
 * Takes paths and classes by name, and returns the files that it read the types from. TypeScript is started only if
 * it may know more than the classes show, and has ended when this returns.
 */
export function recordClasses(paths: ReadonlyMap<string, string>, classes: Record<string, PresenterClass>): string[] {
  const mayHaveErased = erasureTest();
  const unread = [...paths]
    .filter(([name]) => Object.hasOwn(classes, name))
    .map(([name, path]) => ({ path, owner: classes[name] as PresenterClass }))
    .filter(({ path, owner }) => !recorded.has(owner) && mayHaveErased(path, owner));
  const reader = openTypes(unread.map(({ path }) => path));
  try {
    for (const { path, owner } of unread) {
      recordMembers(owner, reader.records(path, wrappedMethods(owner)));
      recorded.add(owner);
    }
    return unread.flatMap(({ path }) => reader.dependencies(path));
  } finally {
    reader.close();
  }
}
