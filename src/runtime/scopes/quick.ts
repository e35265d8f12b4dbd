// What the quick paths of generated code need to know before they construct a presenter themselves.
import type { PresenterClass } from "../../shapes/shape.js";
import { takesAsItIs } from "./presenters.js";
import type { Opening } from "./scope.js";

/** Returns the class of a block's presenter, if it takes its item and offers its members just as the plan says. */
export function plannedClass({ choice, maker }: Opening): PresenterClass | undefined {
  const { Class } = choice;
  const { keys, item } = maker.plan;
  choice.isPlanned ??=
    Class !== undefined &&
    (choice.item === item || keys[0] === item) &&
    takesAsItIs(Class, item) &&
    maker.members?.fit(Class) !== false;
  return choice.isPlanned ? Class : undefined;
}

/** Generated code copies at most this many of the outer props itself. */
export const MOST_KEYS = 16;

/** Returns the keys that `nestProps` would copy, or undefined if generated code cannot copy them. */
export function copiedKeys(props: object, mayHaveSymbols = true): string[] | undefined {
  const keys = Object.keys(props);
  return keys.length > MOST_KEYS || (mayHaveSymbols && Object.getOwnPropertySymbols(props).length > 0)
    ? undefined
    : keys;
}

/** The same for a loop. Asking for symbols is slow, and props that the loop around it has just copied have none. */
export function keysToCopy(opening: Opening): string[] | undefined {
  const { outer } = opening;
  const keys = copiedKeys(outer.props, !outer.opening?.copiesKeys || outer.presenter === outer.item);
  opening.copiesKeys = keys !== undefined;
  return keys;
}
