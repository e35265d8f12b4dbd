// A partial for each item of a collection.

import type { Part } from "../runtime/async/part.js";
import { abandon, each, nestProps } from "../runtime/blocks.js";
import { verbatim } from "../runtime/html.js";
import { makerOf } from "../runtime/scopes/maker.js";
import { isPromise, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import { camelCase } from "../shapes/names.js";
import { isUncached } from "./cache/cached.js";
import { Relay, relay } from "./eventually.js";
import type { Frame } from "./frame.js";
import { asHtml, renderPartial } from "./render-view.js";
import type { ItemNames, View } from "./templates.js";

export function renderEach(view: View, items: unknown, props: object, frame: Frame): Part {
  const { definition, linked } = view.template;
  const owner = definition.presenter;
  view.item ??= namesOf(view);
  const { key, counter, maker } = view.item;
  const base = nestProps(props, key, null, counter, 0);

  const own = isUncached(view, frame) ? linked.item : undefined;
  /** Adds an item's partial to `out` by the view's own code. Nothing if that cannot do it. */
  const quickly = (item: unknown, out: string, writer: Writer, count: number): string | undefined => {
    try {
      writer.at = -1;
      return own?.(item, out, writer, maker?.Class, base, key, counter, count);
    } catch (error) {
      throw writer.fail(error);
    }
  };
  const visit = (item: unknown, out: string, outer: Writer, count: number): string => {
    if (isPromise(item)) return outer.wait(item, out, visit, count);
    const part = frame.within(
      view,
      (_, __, inner) => {
        const writer = new Writer(definition, inner.run, inner);
        const rest = quickly(item, "", writer, count);
        if (rest !== undefined) return writer.close(rest);
        const isOwn = owner && item instanceof owner && isPresenter(item);
        return renderPartial(view, isOwn ? item : nestProps(base, key, item, counter, count), inner, maker);
      },
      base,
    );
    return typeof part === "string" ? out + part : verbatim(asHtml(part, view.format), out, outer);
  };
  const loop = (list: unknown, out: string, writer: Writer): string =>
    isPromise(list) ? writer.wait(list, out, loop) : each(list, out, writer, visit, undefined);
  if (!own || !frame.run.direct || !Array.isArray(items) || items.length === 0) return relay(frame.run, loop, items);

  // With nothing to wait for or to count, all items share one writer.
  const all = (_: View, __: object, inner: Frame): string => {
    const writer = new Writer(definition, frame.run, inner);
    let out = "";
    for (let index = 0; index < items.length; index++) {
      out = quickly(items[index], out, writer, index + 1) ?? visit(items[index], out, new Relay(frame.run), index + 1);
    }
    return out;
  };
  try {
    return frame.within(view, all, base);
  } catch (error) {
    throw abandon(items, error);
  }
}

function namesOf({ name, template }: View): ItemNames {
  const key = camelCase(name.slice(name.lastIndexOf("/") + 1).replaceAll("-", "_"));
  const owner = template.definition.presenter;
  return { key, counter: `${key}Counter`, maker: owner && makerOf(owner, key, template.linked.Fields) };
}
