// Renders a view that has a cache key.

import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { cachesCsrfToken, cachesLocals, cachesSlot } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import type { OutputPart } from "../../runtime/async/part.js";
import { Scheduler } from "../../runtime/async/scheduler.js";
import { verbatim } from "../../runtime/html.js";
import { Markup } from "../../runtime/markup.js";
import { branchOf, type Run } from "../../runtime/run.js";
import { isPromise, silence, type Writer } from "../../runtime/writer.js";
import { VERSION } from "../../version.js";
import type { Addition } from "../content.js";
import { andThen, type Eventually, partAfter, Relay, relay, textOf } from "../eventually.js";
import type { Frame, Recording } from "../frame.js";
import { byPosition } from "../position.js";
import type { View } from "../templates.js";
import type { Cache, CacheOptions } from "./cache.js";
import { hasOwnContext, type Lend } from "./instance.js";
import { KeyWriter } from "./key.js";
import { isSameOrigin, type Origin } from "./models.js";
import { holdsCsrfToken } from "./per-request.js";
import { stampOf } from "./stamp.js";
import type { Entry, Rendered } from "./store.js";

export interface CachedView {
  readonly view: View;
  readonly presenter: object;
  readonly fragment: string | undefined;
  /** The presenter's frame, which has a recording. */
  readonly frame: Frame;
  /** Adds the view's file to errors from the presenter's cache methods. */
  readonly writer: Writer;
  render(): OutputPart;
  readonly lend: Lend;
}

/** Whether the view's presenter is known to have a `cacheKey`. A field is known only after `discoverCacheKey`. */
export function isCached(view: View, { page }: Frame): boolean {
  if (!page.cache) return false;
  const owner = view.template.definition.presenter;
  if (view.caches === undefined && (!owner || "cacheKey" in owner.prototype)) view.caches = owner !== undefined;
  return view.caches === true;
}

/** Whether the view is known not to be cached, so that a faster path may render it without inspecting its presenter. */
export function isUncached(view: View, frame: Frame): boolean {
  return view.caches === false || !frame.page.cache;
}

/**
 * A field such as `cacheKey = () => …` exists only on instances. Returns true when one first shows it. The caller must
 * then start again with a recording, because the constructor may have read the locals.
 */
export function discoverCacheKey(view: View, presenter: object, { page }: Frame): boolean {
  if (!page.cache || presenter.constructor !== view.template.definition.presenter) return false;
  return (view.caches = "cacheKey" in presenter);
}

/** Calls `next` once the view is complete, so that a hit and a miss set content blocks at the same point. */
export function renderCached(cached: CachedView, next: (body: OutputPart) => OutputPart): OutputPart {
  const { view, frame, writer } = cached;
  const { page, run } = frame;
  const cache = page.cache as Cache;
  const recording = frame.recording as Recording;
  recording.makingKey = true;
  return partAfter(
    placed(writer, () => cached.lend(() => askPresenter(cached.presenter))),
    writer,
    (answers) => {
      const rule = placed(writer, () => ruleOf(answers, cached));
      recording.makingKey = false;
      // The props or `setup` may have excluded the view already, and then no stored entry is right for it.
      if (rule && recording.exclusion) cache.report(new LecternError(recording.exclusion(view.name)));
      if (!rule || recording.exclusion) return next(cached.render());
      const entry = cache.fetch({
        ...rule,
        canWait: run.scheduler !== undefined,
        canJoin: !recording.isWithin(rule.key),
        fits: ({ uses, counters, origin }) =>
          isSameOrigin(rule.origin, origin) &&
          counters.every(([name, value]) => recording.counters.get(name)?.value === value) &&
          uses.every(([name, format, stamp]) => {
            const used = page.library.get(name, format ?? undefined);
            return (used ? stampOf(used, page.library) : "") === stamp;
          }),
        render: () => record(cached, rule),
      });
      return partAfter(entry, new Relay(run), (found) => {
        const { text, contents, uses } = found;
        // Looking a view up records it for any cached view around this one.
        for (const [name, format] of uses) frame.hasView(name, format ?? undefined);
        for (const [name, kind, content] of contents) frame.addContent(name, new Markup(content, kind));
        return next(run.bytes ? (cache.memory.bytesOf(rule.key, found) ?? text) : text);
      });
    },
  );
}

function placed<T>(writer: Writer, get: () => T): T {
  try {
    return get();
  } catch (error) {
    throw writer.fail(error);
  }
}

function askPresenter(presenter: object): Eventually<unknown[]> {
  const answers = ["cacheKey", "cacheDuration", "cacheOptions"].map((name) => {
    const member = Reflect.get(presenter, name);
    const answer = typeof member === "function" ? member.call(presenter) : member;
    silence(answer);
    return answer;
  });
  return answers.some(isPromise) ? Promise.all(answers) : answers;
}

interface Rule extends CacheOptions {
  readonly key: string;
  readonly origin: Origin | undefined;
  readonly milliseconds: number | undefined;
}

/** Returns undefined if this render is not to be cached. */
function ruleOf([own, duration, given]: unknown[], { view, presenter, fragment, frame }: CachedView): Rule | undefined {
  const { library } = frame.page;
  // An instance that the app constructed may have a context of its own.
  const context = hasOwnContext(presenter, frame) ? (presenter as { context: Frame }).context : frame;
  const [locale, timeZone] = [
    [...new Set([frame.locale, context.locale])].join(),
    [...new Set([frame.timeZone, context.timeZone])].join(),
  ];
  const cache = frame.page.cache as Cache;
  const seconds = duration ?? Infinity;
  if (typeof seconds !== "number" || !(seconds >= 0)) {
    const found = typeof seconds === "number" ? `${seconds}` : describe(seconds);
    throw new LecternError(wrongArgument("cacheDuration", "a number of seconds", found));
  }
  if (seconds === 0) return undefined;
  const keys = new KeyWriter(cache.models);
  const ownKey = keys.writeKey(own);
  if (keys.anonymous) return undefined;
  const options = (given ?? {}) as CacheOptions;
  checkOptionNames("cacheOptions", options, ["store", "timeout", "namespace"]);
  // A view can test whether it has a slot without printing it.
  const slots = [...(frame.recording as Recording).slots.keys()].sort();
  const request = keys.write([
    VERSION,
    options.namespace,
    view.name,
    view.format,
    fragment,
    locale,
    timeZone,
    ...slots,
  ]);
  // An instance of a subclass may print different output from the view's own presenter.
  const subclass = presenter.constructor === view.template.definition.presenter ? "" : keys.writeClass(presenter);
  return {
    ...options,
    key: `lectern${request}${cache.stamp}${stampOf(view, library)}${subclass}${ownKey}`,
    origin: cache.models.originOf(keys.models),
    milliseconds: seconds === Infinity ? undefined : Math.ceil(seconds * 1000),
  };
}

/** Renders in a separate run, because other pages may still be waiting for the entry when this page is cancelled. */
function record({ view, frame, render }: CachedView, { key, origin }: Rule): Eventually<Rendered> {
  const { run: outer } = frame;
  const recording = frame.recording as Recording;
  const run = outer.scheduler ? branchOf(outer, new Scheduler(false)) : outer;
  const finish = (): void => {
    if (run !== outer) run.scheduler?.stop();
    recording.end();
    frame.moveTo(outer);
  };
  recording.begin(key);
  frame.moveTo(run);
  let rendered: Eventually<Rendered> | undefined;
  try {
    rendered = andThen(textOf(render(), run), (text) =>
      andThen(settle(recording, run, []), (contents) => entryOf(view, frame, { text, contents, origin })),
    );
    return isPromise(rendered) ? Promise.resolve(rendered).finally(finish) : rendered;
  } finally {
    if (!isPromise(rendered)) finish();
  }
}

/** Adds what was recorded to the output, and decides whether the entry may be stored. */
function entryOf(view: View, frame: Frame, output: Omit<Entry, "uses" | "counters">): Rendered {
  const { page } = frame;
  const recording = frame.recording as Recording;
  const entry: Entry = {
    ...output,
    uses: [
      ...[...recording.uses].map((used) => [used.name, used.format, stampOf(used, page.library)] as const),
      ...recording.absent.map(([name, format]) => [name, format ?? null, ""] as const),
    ],
    counters: [...recording.counters].flatMap(([name, { value, read }]) => (read ? [[name, value] as const] : [])),
  };
  const texts = [output.text, ...output.contents.map(([, , text]) => text)];
  if (texts.some((text) => holdsCsrfToken(text, page))) recording.exclude(cachesCsrfToken);
  // A slot belongs to the caller, so a cached view around this one is not affected.
  const [slot] = [...recording.slots].find(([, { hasRun }]) => hasRun) ?? [];
  if (slot !== undefined) recording.exclusion ??= (name) => cachesSlot(name, slot);
  if (recording.exclusion) {
    page.cache?.report(new LecternError(recording.exclusion(view.name)));
    return { ...entry, personal: true };
  }
  const unkeyed = [...recording.locals].filter((name) => !recording.localsInKey.has(name));
  if (unkeyed.length > 0) {
    page.cache?.warnOnce(view.name, cachesLocals(view.name, unkeyed.map((name) => `locals.${name}`).join(", ")));
  }
  return entry;
}

/** Waits for the text of each content block that was set. A block that is still rendering may set more. */
function settle(recording: Recording, run: Run, done: (Addition & { text: string })[]): Eventually<Entry["contents"]> {
  for (let next = recording.contents[done.length]; next; next = recording.contents[done.length]) {
    const addition = next;
    const added = andThen(textOf(relay(run, verbatim, addition.html), run), (text) => done.push({ ...addition, text }));
    if (isPromise(added)) return added.then(() => settle(recording, run, done));
  }
  return done.sort(byPosition).map(({ name, html, text }) => [name, html.kind, text]);
}
