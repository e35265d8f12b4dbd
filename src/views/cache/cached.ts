// Renders a view that has a cache key.
import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { cachesContent } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import { Markup } from "../../html/markup.js";
import type { Part } from "../../runtime/async/part.js";
import { Scheduler } from "../../runtime/async/scheduler.js";
import { verbatim } from "../../runtime/html.js";
import { branchOf, type Run } from "../../runtime/run.js";
import { isPromise, silence, type Writer } from "../../runtime/writer.js";
import { VERSION } from "../../version.js";
import type { Addition } from "../content.js";
import { andThen, type Eventually, partAfter, Relay, relay, textOf } from "../eventually.js";
import type { Frame, Recording } from "../frame.js";
import { byPosition } from "../position.js";
import type { View } from "../templates.js";
import type { Cache, CacheOptions, Rendered } from "./cache.js";
import { spellKey } from "./key.js";
import { stampOf } from "./stamp.js";
import type { Entry } from "./store.js";

export interface CachedView {
  readonly view: View;
  readonly presenter: object;
  readonly fragment: string | undefined;
  /** The frame that the presenter has, which is recording. */
  readonly frame: Frame;
  /** Places the errors of the presenter's own methods. */
  readonly writer: Writer;
  render(): Part;
}

/** Goes on with `next` once the view is whole, so that content blocks are set at the same point in a hit as in a miss. */
export function renderCached(cached: CachedView, next: (body: Part) => Part): Part {
  const { view, fragment, frame, writer } = cached;
  const { page, run } = frame;
  const recording = frame.recording as Recording;
  return partAfter(
    placed(writer, () => askPresenter(cached.presenter)),
    writer,
    (answers) => {
      const rule = placed(writer, () => ruleOf(answers, view, frame, fragment));
      if (!rule) return next(cached.render());
      const canJoin = !recording.isWithin(rule.key);
      const entry = (page.cache as Cache).fetch({
        ...rule,
        canWait: run.scheduler !== undefined,
        canJoin,
        isFresh: ({ uses }) =>
          uses.every(([name, format, stamp]) => {
            const used = page.library.get(name, format);
            return used && stampOf(used, page.library) === stamp;
          }),
        render: () => record(cached, rule.key),
      });
      return partAfter(entry, new Relay(run), ({ text, contents, uses }) => {
        for (const [name, format] of uses) recording.use(page.library.get(name, format));
        for (const [name, kind, content] of contents) frame.addContent(name, new Markup(content, kind));
        return next(text);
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

type Rule = CacheOptions & { readonly key: string; readonly milliseconds: number | undefined };

/** Nothing if the presenter asks not to be cached this time. */
function ruleOf([own, duration, given]: unknown[], view: View, { page }: Frame, fragment?: string): Rule | undefined {
  const seconds = duration ?? Infinity;
  if (typeof seconds !== "number" || !(seconds >= 0)) {
    const found = typeof seconds === "number" ? `${seconds}` : describe(seconds);
    throw new LecternError(wrongArgument("cacheDuration", "a number of seconds", found));
  }
  if (own === null || own === undefined || own === false || seconds === 0) return undefined;
  const options = (given ?? {}) as CacheOptions;
  checkOptionNames("cacheOptions", options, ["store", "timeout", "namespace"]);
  const parts = [VERSION, options.namespace, view.name, view.format, fragment, page.locale, page.timeZone];
  const key = `lectern${spellKey(parts)}${stampOf(view, page.library)}${spellKey(own)}`;
  return { ...options, key, milliseconds: seconds === Infinity ? undefined : Math.ceil(seconds * 1000) };
}

/** Renders in a run of its own: other pages may be waiting for the entry when this one is cancelled. */
function record({ view, frame, render }: CachedView, key: string): Eventually<Rendered> {
  const { page, run: outer } = frame;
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
      andThen(settle(recording, run, []), (contents): Rendered => {
        const uses = [...recording.uses].map((used) => [used.name, used.format, stampOf(used, page.library)] as const);
        if (!recording.readsContent) return { text, contents, uses };
        page.cache?.report(new LecternError(cachesContent(view.name)));
        return { text, contents, uses, personal: true };
      }),
    );
    return isPromise(rendered) ? Promise.resolve(rendered).finally(finish) : rendered;
  } finally {
    if (!isPromise(rendered)) finish();
  }
}

/** The text of each content block that was set. One that is still rendering may set more. */
function settle(recording: Recording, run: Run, done: (Addition & { text: string })[]): Eventually<Entry["contents"]> {
  for (let next = recording.contents[done.length]; next; next = recording.contents[done.length]) {
    const addition = next;
    const added = andThen(textOf(relay(run, verbatim, addition.html), run), (text) => done.push({ ...addition, text }));
    if (isPromise(added)) return added.then(() => settle(recording, run, done));
  }
  return done.sort(byPosition).map(({ name, html, text }) => [name, html.kind, text]);
}
