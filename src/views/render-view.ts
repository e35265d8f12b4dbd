// Renders one view: makes its presenter, runs `setup`, then takes the output from the cache or the template.

import { byteTools } from "#bytes";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { cachesInstance, unknownFragment } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { isWhole, type OutputPart } from "../runtime/async/part.js";
import { contentOf } from "../runtime/blocks.js";
import type { Html } from "../runtime/html.js";
import { Markup } from "../runtime/markup.js";
import type { Format } from "../runtime/program.js";
import { construct, setUp } from "../runtime/scopes/presenters.js";
import { decode } from "../runtime/utf8.js";
import type { Invoke } from "../runtime/writer.js";
import { isPromise, silence, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import { discoverCacheKey, isCached, isUncached, renderCached } from "./cache/cached.js";
import { hasOwnContext, type Lend, lenderFor } from "./cache/instance.js";
import { watchInstance, watchProps } from "./cache/per-request.js";
import { partAfter } from "./eventually.js";
import type { Frame } from "./frame.js";
import type { View } from "./templates.js";

export const NO_PROPS: object = /* @__PURE__ */ Object.freeze({});

const justRun: Lend = (run) => run();
/** The output of a view. It may be Html already, if the view has a layout. */
export type Output = OutputPart | Html;

const same = (body: Output): OutputPart => body as OutputPart;

/**
 * `next` gets the output as soon as the template has started, which is after `setup` has finished. `item` is the prop
 * that holds an item of `renderEach`.
 */
export function renderView(
  view: View,
  props: object,
  given: Frame,
  fragment?: string,
  next = same,
  item?: string,
): OutputPart {
  if (typeof props !== "object" || props === null || isPromise(props)) {
    silence(props);
    throw new LecternError(wrongArgument(`The props of "${view.name}"`, "an object", describe(props)));
  }
  const { definition } = view.template;
  const owner = definition.presenter;
  const entry = fragment === undefined ? view.template.linked.main : entryOf(view, fragment);
  const caches = isCached(view, given);
  const frame = caches ? given.recorded() : given;
  const writer = new Writer(definition, frame.run, frame);
  const lend: Lend = caches && owner && props instanceof owner ? lenderFor(props, frame) : justRun;
  let presenter = props;
  let ready: unknown;
  let restarts: boolean;
  try {
    if (owner && !(props instanceof owner)) {
      const own = caches ? watchProps(propsOf(props), frame) : propsOf(props);
      presenter = construct(owner, own, frame, isPresenter(props) ? undefined : item);
    } else if (caches) watchInstance(props, frame);
    restarts = !caches && discoverCacheKey(view, presenter, given);
    if (!restarts && (owner || isPresenter(presenter)))
      ready = caches ? lend(() => setUp(presenter, frame.run)) : setUp(presenter, frame.run);
  } catch (error) {
    throw writer.fail(error);
  }
  if (restarts) return renderView(view, props, given, fragment, next, item);
  if (!caches && !isPromise(ready)) return next(start(view, entry, presenter, writer, fragment, next !== same));

  const render = (): OutputPart => {
    const part = lend(
      () => start(view, entry, presenter, new Writer(definition, frame.run, frame), fragment) as OutputPart,
    );
    if (caches && !isWhole(part) && hasOwnContext(presenter, frame)) frame.recording?.exclude(cachesInstance);
    return part;
  };
  return partAfter(ready, writer, () =>
    caches ? renderCached({ view, presenter, fragment, frame, writer, render, lend }, next) : next(render()),
  );
}

/** As `renderView`, with a quick path for the usual partial: plain props, and no cache. */
export function renderPartial(view: View, props: object, frame: Frame): OutputPart {
  const { definition, linked } = view.template;
  const isUsual =
    linked.call &&
    props &&
    Object.getPrototypeOf(props) === Object.prototype &&
    !isPromise(props) &&
    isUncached(view, frame);
  return isUsual ? new Writer(definition, frame.run, frame).start(linked.call, props) : renderView(view, props, frame);
}

/** A page and its layouts run as byte code. A presenter may do anything with a partial's Html, and the cache stores text. */
function start(
  { template, format }: View,
  entry: Invoke,
  presenter: object,
  writer: Writer,
  fragment: string | undefined,
  hasLayout = false,
): Output {
  const { depth, recording } = writer.context as Frame;
  const bytes = writer.run.bytes && depth === 0 && !recording ? byteTools?.() : undefined;
  const written = bytes?.start(template, presenter, writer, fragment, hasLayout && format !== "text");
  return written ?? writer.start(entry, presenter);
}

/** If a presenter was passed instead of props, returns that presenter's props. */
export function propsOf(props: object): object {
  return isPresenter(props) ? (props as { props: object }).props : props;
}

function entryOf({ name, template }: View, fragment: string): Invoke {
  const { fragments = {} } = template.linked;
  if (Object.hasOwn(fragments, fragment)) return fragments[fragment] as Invoke;
  throw new LecternError(unknownFragment(name, fragment, didYouMean(`${fragment}`, Object.keys(fragments))));
}

export function asHtml(part: OutputPart, format: Format): Html {
  const kind = format === "text" ? "text" : "markup";
  if (!(part instanceof Uint8Array)) return new Markup(contentOf(part), kind);
  return byteTools?.().htmlOf(part, kind) ?? new Markup(decode(part), kind);
}
