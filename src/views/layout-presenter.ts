import type { Context } from "../presenter/context.js";
import { Presenter } from "../presenter/presenter.js";
import type { Html } from "../runtime/html.js";

/** The method of a context that puts a read off until a stream has sent the view, which may still set content. */
export const DEFER: unique symbol = /* @__PURE__ */ Symbol.for("lectern.defer");

function defer<T>(context: Context, read: () => T): T | PromiseLike<T> {
  const own = (context as { [DEFER]?: (read: () => T) => T | PromiseLike<T> })[DEFER];
  return own ? own.call(context, read) : read();
}

/**
 * The presenter of a layout. Its two components are for templates: in a stream they may give a
 * promise. A method that needs a block's value reads `this.context.content(name)`.
 */
export class LayoutPresenter<P extends object = object> extends Presenter<P> {
  /** `<<content>>` is the view, and `<<content.sidebar>>` a content block. */
  content(name: string | undefined = undefined): Html | undefined | PromiseLike<Html | undefined> {
    return name === undefined ? this.context.content() : defer(this.context, () => this.context.content(name));
  }

  /** `<<#content.sidebar?>>` is whether the block was set. */
  hasContent(name: string | undefined = undefined): boolean | PromiseLike<boolean> {
    return defer(this.context, () => this.context.content(name) !== undefined);
  }
}
