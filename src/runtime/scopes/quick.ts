// What the quick paths of generated code need to know before they construct a presenter themselves.
import type { PresenterClass } from "../../shapes/shape.js";
import { nestProps } from "../blocks.js";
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

/** The props of a loop's items, with every key in place. Cloning them is many times faster than adding keys to a copy. */
export function baseProps({ outer, choice }: Opening): object {
  return nestProps(outer.props, choice.item, null, choice.counter);
}
