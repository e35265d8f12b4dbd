// A presenter that the app has constructed has a context of its own, which a cached view's recording would not see.
import { BARE_CONTEXT } from "../../presenter/context.js";
import type { Frame, Recording } from "../frame.js";

/** Runs a function of a cached view's presenter or template. */
export type Lend = <T>(run: () => T) => T;

/**
 * Returns a function that gives `presenter` a recording context for the length of a call. It never does so across a
 * wait, because another request may be rendering the same instance by then.
 */
export function lenderFor(presenter: { context?: unknown }, frame: Frame): Lend {
  return (run) => {
    const own = presenter.context as Partial<Frame> | undefined;
    const lent =
      own === BARE_CONTEXT || own?.page === frame.page ? frame : own?.recorded?.(frame.recording as Recording);
    if (!lent || lent === own) return run();
    Reflect.set(presenter, "context", lent);
    try {
      return run();
    } finally {
      Reflect.set(presenter, "context", own);
    }
  };
}

/** Whether the presenter has a context whose use goes unrecorded once the view waits. */
export function hasOwnContext({ context }: { context?: unknown }, frame: Frame): boolean {
  return context !== frame && (context as Partial<Frame> | undefined)?.page !== undefined;
}
