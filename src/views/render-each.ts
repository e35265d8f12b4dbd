// A partial for each item of a collection.

import type { OutputPart } from "../runtime/async/part.js";
import { abandon, each, nestProps } from "../runtime/blocks.js";
import { closeView, failView } from "../runtime/calls/view.js";
import { verbatim } from "../runtime/html.js";
import { takesAsItIs } from "../runtime/scopes/presenters.js";
import { copiedKeys } from "../runtime/scopes/quick.js";
import type { Compiled, Entries } from "../runtime/template.js";
import { isPromise, type Pace, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import type { PresenterClass } from "../shapes/shape.js";
import { isUncached } from "./cache/cached.js";
import { Relay } from "./eventually.js";
import type { Frame } from "./frame.js";
import { itemPropsOf } from "./names.js";
import { asHtml, bytesFor, NO_PROPS, renderView } from "./render-view.js";
import type { View } from "./templates.js";

/** What the quick loop needs of a back end, whose output so far is an `Out`. The tools of byte code are one. */
interface Backend<Out> {
  entriesOf(template: Compiled): Entries<(item: unknown, out: Out, writer: Writer, ...rest: unknown[]) => Out> | null;
  paceOf(writer: Writer): Pace | undefined;
  lengthOf(out: Out): number;
  /** Runs string code, which gets the text to append to. */
  step(out: Out, run: (out: string) => string, writer: Writer): Out;
}

const STRINGS: Backend<string> = {
  entriesOf: (template) => template.linked,
  paceOf: (writer) => writer.run.scheduler?.pace(writer),
  lengthOf: (out) => out.length,
  step: (out, run) => run(out),
};

/** A shorter list is not worth an array of bytes of its own. */
const FEWEST_AS_BYTES = 8;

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
  const keys = copiedKeys(props ?? NO_PROPS);
  const isQuick =
    owner && linked.callItem && keys && frame.run.unlimited && isUncached(view, frame) && takesAsItIs(owner, key);

  /** The same loop by the view's own code. Where nothing can wait, all items share one writer. */
  function quickly<Out>(list: readonly unknown[], before: Out, outer: Writer, backend: Backend<Out>, from = 0): Out {
    const callItem = backend.entriesOf(template)?.callItem as (...values: unknown[]) => Out;
    const pace = backend.paceOf(outer);
    let out = before;
    let writer: Writer | undefined;
    let count = from;
    try {
      while (count < list.length) {
        const item = list[count++];
        if (item instanceof (owner as PresenterClass) || isPromise(item))
          out = backend.step(out, (text) => visit(list[count - 1], text, outer, count), outer);
        else {
          const inner = frame.enter(view);
          if (!writer || pace) writer = new Writer(definition, frame.run, inner);
          try {
            writer.at = -1;
            out = callItem(item, out, writer, count, props, keys, key, counter);
          } catch (error) {
            throw failView(error, writer);
          }
          // Byte code leaves no holes in its writer, so its `out` comes back as it is.
          out = closeView(out as string, writer, outer) as Out;
        }
        if (pace?.isFull(backend.lengthOf(out)))
          return backend.step(out, (text) => pace.pause(text, quickly<string>, list, STRINGS, count), outer);
      }
    } catch (error) {
      throw abandon(list, error);
    }
    return out;
  }

  const loop = (list: unknown, out: string, writer: Writer): string => {
    if (isPromise(list)) return writer.wait(list, out, loop);
    return isQuick && Array.isArray(list)
      ? quickly(list, out, writer, STRINGS)
      : each(list, out, writer, visit, undefined);
  };
  const writer = new Relay(frame.run);
  const bytes = isQuick && Array.isArray(items) && items.length >= FEWEST_AS_BYTES ? bytesFor(frame) : undefined;
  const written = bytes?.entriesOf(template) && bytes.record(quickly<number>, items as unknown[], writer, bytes);
  return written ?? writer.start(loop, items);
}
