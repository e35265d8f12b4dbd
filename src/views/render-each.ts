// A partial for each item of a collection.
import { makerOf } from "../presenter/maker.js";
import { camelCase } from "../presenter/names.js";
import type { Part } from "../runtime/async/part.js";
import { abandon, each, nestProps } from "../runtime/blocks.js";
import { isPresenter } from "../runtime/brand.js";
import { verbatim } from "../runtime/html.js";
import { isPromise, Writer } from "../runtime/writer.js";
import { Relay, relay } from "./eventually.js";
import type { Frame } from "./frame.js";
import { asHtml, isCached, renderPartial } from "./render-view.js";
import type { ItemNames, View } from "./templates.js";

export function renderEach(view: View, items: unknown, props: object, frame: Frame): Part {
  const { definition, linked } = view.template;
  const owner = definition.presenter;
  view.item ??= namesOf(view);
  const { key, counter, maker } = view.item;
  const base = nestProps(props, key, null, counter, 0);

  const one = (_: View, own: object, inner: Frame): Part => renderPartial(view, own, inner, maker);
  const visit = (item: unknown, out: string, writer: Writer, count: number): string => {
    if (isPromise(item)) return writer.wait(item, out, visit, count);
    const own = owner && item instanceof owner && isPresenter(item) ? item : nestProps(base, key, item, counter, count);
    return verbatim(asHtml(frame.within(view, one, own), view.format), out, writer);
  };
  const loop = (list: unknown, out: string, writer: Writer): string =>
    isPromise(list) ? writer.wait(list, out, loop) : each(list, out, writer, visit, undefined);

  const { item: quick } = linked;
  if (!quick || !maker || !frame.run.direct || !Array.isArray(items) || items.length === 0 || isCached(view, frame)) {
    return relay(frame.run, loop, items);
  }
  // With nothing to wait for or to count, all items share one writer and one string.
  const all = (_: View, __: object, inner: Frame): string => {
    const writer = new Writer(definition, frame.run, inner);
    let out = "";
    for (let index = 0; index < items.length; index++) {
      let after: string | undefined;
      try {
        writer.at = -1;
        after = quick(items[index], out, writer, maker.Class, base, key, counter, index + 1);
      } catch (error) {
        throw writer.fail(error);
      }
      out = after ?? visit(items[index], out, new Relay(frame.run), index + 1);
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
