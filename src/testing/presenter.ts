import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context } from "../presenter/context.js";
import type { PresenterInstance } from "../runtime/template.js";
import { isPromise } from "../runtime/writer.js";
import { testContext } from "./context.js";

type Built<P> = P extends { setup(): PromiseLike<unknown> } ? Promise<P> : P;

/** Constructs a presenter as a view does, and runs its `setup`. If `setup` is async, it returns a promise. */
export function buildPresenter<Props extends object, P extends object>(
  presenter: new (props: Props, context: Context) => P,
  ...rest: object extends Props
    ? [props?: NoInfer<Props>, context?: Context]
    : [props: NoInfer<Props>, context?: Context]
): Built<P>;
export function buildPresenter(
  presenter: new (props: object, context: Context) => PresenterInstance,
  props: object = {},
  context: Context = testContext(),
): PresenterInstance | Promise<PresenterInstance> {
  if (typeof presenter !== "function") {
    throw new LecternError(wrongArgument("The presenter of buildPresenter", "a class", describe(presenter)));
  }
  if (typeof context?.render !== "function") {
    const expected = "what testContext(…) or views.context(…) gives";
    throw new LecternError(wrongArgument("The context of buildPresenter", expected, describe(context)));
  }
  const instance = new presenter(props, context);
  const ready = instance.setup?.();
  return isPromise(ready) ? Promise.resolve(ready).then(() => instance) : instance;
}
