// Renders one view: makes its presenter, runs `setup`, then takes the output from the cache or the template.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { unknownFragment } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { Markup } from "../html/markup.js";
import type { Part } from "../runtime/async/part.js";
import { contentOf } from "../runtime/blocks.js";
import type { Html } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";
import { type Maker, makerOf } from "../runtime/scopes/maker.js";
import type { Instance } from "../runtime/template.js";
import type { Invoke } from "../runtime/writer.js";
import { isPromise, silence, Writer } from "../runtime/writer.js";
import { isPresenter } from "../shapes/brand.js";
import type { PresenterClass } from "../shapes/shape.js";
import { discoverCacheKey, isCached, isUncached, renderCached } from "./cache/cached.js";
import { watchProps } from "./cache/per-request.js";
import { partAfter } from "./eventually.js";
import type { Frame } from "./frame.js";
import type { View } from "./templates.js";

export const NO_PROPS: object = /* @__PURE__ */ Object.freeze({});

const same = (body: Part): Part => body;

/** `next` gets the output as soon as the template has started, and so not before `setup` is done. */
export function renderView(
  view: View,
  props: object,
  given: Frame,
  fragment?: string,
  next = same,
  maker?: Maker,
): Part {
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
  let presenter = props;
  let ready: unknown;
  let restarts: boolean;
  try {
    if (owner && (caches || !(props instanceof owner)))
      presenter = new (maker ?? makerFor(view)).Class(
        caches ? watchProps(propsOf(props), frame) : propsOf(props),
        frame,
      );
    restarts = !caches && discoverCacheKey(view, presenter, given);
    if (!restarts && (owner || isPresenter(presenter))) ready = (presenter as Instance).setup?.();
  } catch (error) {
    throw writer.fail(error);
  }
  if (restarts) return renderView(view, props, given, fragment, next, maker);
  if (!caches && !isPromise(ready)) return next(writer.start(entry, presenter));

  const render = (): Part => new Writer(definition, frame.run, frame).start(entry, presenter);
  return partAfter(ready, writer, () =>
    caches ? renderCached({ view, presenter, fragment, frame, writer, render }, next) : next(render()),
  );
}

function makerFor(view: View): Maker {
  view.maker ??= makerOf(view.template.definition.presenter as PresenterClass, undefined, view.template.linked.Fields);
  return view.maker;
}

/** As `renderView`, with a short way for the usual partial: plain props, a class, and no cache. */
export function renderPartial(view: View, props: object, frame: Frame, maker?: Maker): Part {
  const { definition, linked } = view.template;
  if (!linked.partial || !props || Object.getPrototypeOf(props) !== Object.prototype || !isUncached(view, frame))
    return renderView(view, props, frame, undefined, same, isPresenter(props) ? undefined : maker);
  const writer = new Writer(definition, frame.run, frame);
  try {
    return writer.close(linked.partial(props, "", writer, (maker ?? makerFor(view)).Class));
  } catch (error) {
    throw writer.fail(error);
  }
}

/** A presenter that stands in for props gives its own. */
export function propsOf(props: object): object {
  return isPresenter(props) ? (props as { props: object }).props : props;
}

function entryOf({ name, template }: View, fragment: string): Invoke {
  const { fragments = {} } = template.linked;
  if (Object.hasOwn(fragments, fragment)) return fragments[fragment] as Invoke;
  throw new LecternError(unknownFragment(name, fragment, didYouMean(`${fragment}`, Object.keys(fragments))));
}

export function asHtml(part: Part, format: Format): Html {
  return new Markup(contentOf(part), format === "text" ? "text" : "markup");
}
