import type { Context } from "../presenter/context.js";
import { Presenter } from "../presenter/presenter.js";
import type { Html } from "../runtime/html.js";

/** The method of a context that delays a read until a stream has sent the view, which may still set content. */
export const DEFER: unique symbol = /* @__PURE__ */ Symbol.for("lectern.defer");

function defer<T>(context: Context, read: () => T): T | PromiseLike<T> {
  const own = (context as { [DEFER]?: (read: () => T) => T | PromiseLike<T> })[DEFER];
  return own ? own.call(context, read) : read();
}

/**
 * The presenter of a layout. Its two methods are for templates, and in a stream they may return a promise. To get a
 * block's value in your own method, call `this.context.content(name)`.
 */
export class LayoutPresenter<P extends object = object> extends Presenter<P> {
  /** `<<content>>` prints the view, and `<<content.sidebar>>` prints a content block. */
  content(name: string | undefined = undefined): Html | undefined | PromiseLike<Html | undefined> {
    return name === undefined ? this.context.content() : defer(this.context, () => this.context.content(name));
  }

  /** `<<#content.sidebar?>>` tests whether the block was set. */
  hasContent(name: string | undefined = undefined): boolean | PromiseLike<boolean> {
    return defer(this.context, () => this.context.content(name) !== undefined);
  }
}
