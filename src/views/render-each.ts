// A partial for each item of a collection.

import type { OutputPart } from "../runtime/async/part.js";
import { abandon, each, nestProps } from "../runtime/blocks.js";
import { verbatim } from "../runtime/html.js";
import { takesAsItIs } from "../runtime/scopes/presenters.js";
import { copiedKeys } from "../runtime/scopes/quick.js";
import { isPromise, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import { isUncached } from "./cache/cached.js";
import { Relay, relay } from "./eventually.js";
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
  const loop = (list: unknown, out: string, writer: Writer): string =>
    isPromise(list) ? writer.wait(list, out, loop) : each(list, out, writer, visit, undefined);
  const { callItem } = linked;
  const keys = copiedKeys(props ?? NO_PROPS);
  const isQuick = owner && callItem && keys && isUncached(view, frame) && takesAsItIs(owner, key);
  if (!isQuick || !frame.run.direct || !Array.isArray(items) || items.length === 0)
    return relay(frame.run, loop, items);

  // With nothing to wait for or to count, all items share one writer.
  const all = (_: View, __: object, inner: Frame): string => {
    const writer = new Writer(definition, frame.run, inner);
    let out = "";
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item instanceof owner || isPromise(item)) {
        out = visit(item, out, new Relay(frame.run), index + 1);
        continue;
      }
      try {
        writer.at = -1;
        out = callItem(item, out, writer, index + 1, props, keys, key, counter);
      } catch (error) {
        throw writer.fail(error);
      }
    }
    return out;
  };
  try {
    return frame.within(view, all, props);
  } catch (error) {
    throw abandon(items, error);
  }
}
