// How a presenter is constructed and set up, whether it belongs to a view or to a block.
import type { PresenterClass } from "../../shapes/shape.js";
import { type Invoke, isPromise, type RunState, type Writer } from "../writer.js";

/** The static method of a class that wants a block's item under a prop of its own. It returns the props to use. */
export const TAKE_ITEM: unique symbol = /* @__PURE__ */ Symbol.for("lectern.takeItem");

type Constructor = (new (
  props: object,
  context: unknown,
) => object) & { [TAKE_ITEM]?(props: object, item: string): object };

/** `item` is the prop that holds the value of a block, or the item of `renderEach`. */
export function construct(Class: PresenterClass, props: object, context: unknown, item?: string): object {
  return new (Class as Constructor)((item && (Class as Constructor)[TAKE_ITEM]?.(props, item)) || props, context);
}

/** Whether a class takes its item under this name, so that a quick path can construct it with `new`. */
export function takesAsItIs(Class: PresenterClass, item: string): boolean {
  const props = {};
  return ((Class as Constructor)[TAKE_ITEM]?.(props, item) ?? props) === props;
}

/** Calls `setup` once for each instance in a render, and returns its result every time. */
export function setUp(presenter: { setup?(): unknown }, { shared }: RunState): unknown {
  if (!presenter.setup) return undefined;
  shared.ready ??= new WeakMap();
  // The entry comes first, because `setup` may itself render a partial with this instance.
  if (!shared.ready.has(presenter)) shared.ready.set(presenter, undefined).set(presenter, presenter.setup());
  return shared.ready.get(presenter);
}

/** Runs the presenter's `setup`, waits for it if need be, and goes on with `main`. */
export function afterSetup(presenter: object, out: string, writer: Writer, main: Invoke): string {
  const ready = setUp(presenter, writer.run);
  if (!isPromise(ready)) return main(presenter, out, writer);
  return writer.wait(ready, out, (_: unknown, text: string, later: Writer) => main(presenter, text, later));
}
