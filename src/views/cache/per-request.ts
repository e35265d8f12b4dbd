// Notices when a cached view uses something that Lectern knows to differ between requests.

import { cachesCsrfToken, cachesPostedForm } from "../../diagnostics/catalogue/views.js";
import type { Context, Locals } from "../../presenter/context.js";
import { isSlot } from "../../runtime/calls/slot.js";
import type { Frame, Recording } from "../frame.js";
import type { PageState } from "../page.js";

/** The property of a form's state that is true if the form holds a visitor's input or errors. */
export const POSTED: unique symbol = /* @__PURE__ */ Symbol.for("lectern.posted");

const watchedLocals = /* @__PURE__ */ new WeakMap<Recording, Locals>();

/** Returns the locals for a cached view and its partials. Each read is recorded. */
export function watchLocals(locals: Locals, recording: Recording): Locals {
  const note = (name: string | symbol): void => {
    if (name === "csrfToken" && !recording.makingKey) recording.exclude(cachesCsrfToken);
    else if (typeof name === "string" && (Object.hasOwn(locals, name) || !(name in {}))) recording.readLocal(name);
  };
  const watched =
    watchedLocals.get(recording) ??
    new Proxy(locals, {
      get(_, name) {
        note(name);
        const value = Reflect.get(locals, name);
        // A method of a class may use #private members, which a proxy does not have.
        const isMethod = typeof value === "function" && !Object.hasOwn(locals, name) && !(name in {});
        return isMethod ? value.bind(locals) : value;
      },
      has(_, name) {
        note(name);
        return name in locals;
      },
    });
  watchedLocals.set(recording, watched);
  return watched;
}

/**
 * Returns the props for a cached view. A loop's counter becomes a getter, so only a row that reads it depends on it.
 */
export function watchProps(props: object, { recording }: Frame): object {
  let watched = props;
  for (const [name, value] of Object.entries(props)) {
    if (isPosted(value)) recording?.exclude(cachesPostedForm);
    if (isSlot(value)) recording?.slots.set(name, value);
    if (typeof value !== "number" || !name.endsWith("Counter")) continue;
    // An instance cannot be copied safely, so its counter counts as read.
    const counter = { value, read: Object.getPrototypeOf(props) !== Object.prototype };
    recording?.counters.set(name, counter);
    if (counter.read) continue;
    if (watched === props) watched = { ...props };
    Object.defineProperty(watched, name, {
      get() {
        counter.read = true;
        return value;
      },
      set(next) {
        Object.defineProperty(this, name, { value: next, writable: true });
      },
    });
  }
  return watched;
}

/** The same for a presenter that was made before the render. Its props cannot be replaced, so each counter counts as read. */
export function watchInstance(presenter: object, frame: Frame): void {
  watchProps(Reflect.get(presenter, "props") ?? {}, frame);
  for (const counter of frame.recording?.counters.values() ?? []) counter.read = true;
}

/** Call this when a form is shown. */
export function noteForm(state: object, context: Context): void {
  if (isPosted(state)) (context as Partial<Frame>).recording?.exclude(cachesPostedForm);
}

function isPosted(value: unknown): boolean {
  return typeof value === "object" && value !== null && POSTED in value && value[POSTED] === true;
}

/** Returns the request's CSRF token. `locals.csrfToken` is the token, or a function that returns one. */
export function csrfTokenOf(context: Context): unknown {
  const { csrfToken } = context.locals;
  const token = typeof csrfToken === "function" ? csrfToken() : csrfToken;
  const { page } = context as Partial<Frame>;
  if (page) (page.csrfTokens ??= new Set()).add(token);
  return token;
}

/** Finds a token that reached the output without a read of the cached view's own locals, for example as a prop. */
export function holdsCsrfToken(text: string, { locals, csrfTokens = new Set() }: PageState): boolean {
  // A getter may create a token and a cookie for it, so it is not run.
  const given = Object.getOwnPropertyDescriptor(locals, "csrfToken")?.value;
  return [given, ...csrfTokens].some((token) => {
    if (typeof token !== "string" || token === "") return false;
    // A very short token could occur by chance, so it counts only as a whole attribute value.
    if (token.length < 8) return text.includes(`"${token}"`);
    // In a URL, the "+", "/" and "=" of Base64 are percent-encoded.
    return text.includes(token) || text.includes(token.replace(/[+/=|:]/g, encodeURIComponent));
  });
}
