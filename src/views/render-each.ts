// A partial for each item of a collection.

import type { OutputPart } from "../runtime/async/part.js";
import { abandon, each, nestProps } from "../runtime/blocks.js";
import { closeView, failView } from "../runtime/calls/view.js";
import { verbatim } from "../runtime/html.js";
import { takesAsItIs } from "../runtime/scopes/presenters.js";
import { copiedKeys } from "../runtime/scopes/quick.js";
import { type Invoke, isPromise, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import type { PresenterClass } from "../shapes/shape.js";
import { isUncached } from "./cache/cached.js";
import { relay } from "./eventually.js";
import type { Frame } from "./frame.js";
import { itemPropsOf } from "./names.js";
import { asHtml, NO_PROPS, renderView } from "./render-view.js";
import type { View } from "./templates.js";

export function renderEach(view: View, items: unknown, props: object, frame: Frame): OutputPart {
  const { template } = view;
  const { definition, linked } = template;
  const owner = definition.presenter;
  view.itemNames ??= itemPropsOf(view.name);
  const [key, counter] = view.itemNames;

  const visit = (item: unknown, out: string, outer: Writer, count: number): string => {
    if (isPromise(item)) return outer.wait(item, out, visit, count);
    const isOwn = owner && item instanceof owner && isPresenter(item);
    const own = isOwn ? item : nestProps(props, key, item, counter, count);
    const part = frame.within(view, (_, __, inner) => renderView(view, own, inner, undefined, undefined, key), own);
    return typeof part === "string" ? out + part : verbatim(asHtml(part, view.format), out, outer);
  };
  const { callItem } = linked;
  const keys = copiedKeys(props ?? NO_PROPS);
  const isQuick =
    owner && callItem && keys && frame.run.unlimited && isUncached(view, frame) && takesAsItIs(owner, key);

  /** The same loop by the view's own code. Where nothing can wait, all items share one writer. */
  const quickly = (list: readonly unknown[], before: string, outer: Writer, _: unknown, from: number): string => {
    const { scheduler } = frame.run;
    const pace = scheduler?.pace(outer);
    let out = before;
    let writer: Writer | undefined;
    for (let index = from; index < list.length; index++) {
      const item = list[index];
      if (item instanceof (owner as PresenterClass) || isPromise(item)) out = visit(item, out, outer, index + 1);
      else {
        const inner = frame.enter(view);
        if (!writer || scheduler) writer = new Writer(definition, frame.run, inner);
        try {
          writer.at = -1;
          out = (callItem as Invoke)(item, out, writer, index + 1, props, keys, key, counter);
        } catch (error) {
          throw failView(error, writer);
        }
        out = closeView(out, writer, outer);
      }
      if (pace?.isFull(out.length)) return pace.pause(out, quickly, list, undefined, index + 1);
    }
    return out;
  };

  const loop = (list: unknown, out: string, writer: Writer): string => {
    if (isPromise(list)) return writer.wait(list, out, loop);
    if (!isQuick || !Array.isArray(list)) return each(list, out, writer, visit, undefined);
    try {
      return quickly(list, out, writer, undefined, 0);
    } catch (error) {
      throw abandon(list, error);
    }
  };
  return relay(frame.run, loop, items);
}
