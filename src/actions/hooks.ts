import { expectFunction } from "./arguments.js";
import { afterCommit } from "./transaction.js";

type Hook = (...values: unknown[]) => unknown;
export type HookPhase = "before" | "after" | "afterCommit";

/** Removes the hook that was added. */
export type Unsubscribe = () => void;

/** The observers of one action or one event. Each list is replaced, never changed, so a hook may remove itself. */
export class Hooks {
  readonly #lists: Record<HookPhase, readonly { readonly hook: Hook }[]> = { before: [], after: [], afterCommit: [] };

  add(moment: HookPhase, hook: unknown): Unsubscribe {
    expectFunction(`The hook of ${moment}`, hook);
    const entry = { hook: hook as Hook };
    this.#lists[moment] = [...this.#lists[moment], entry];
    return () => {
      this.#lists[moment] = this.#lists[moment].filter((other) => other !== entry);
    };
  }

  /** Runs `work` between its hooks, one step at a time. If a step throws, the later steps do not run. */
  async around<T>(subject: unknown, work: () => T): Promise<Awaited<T>> {
    for (const { hook } of this.#lists.before) await hook(subject);
    const result = await work();
    for (const { hook } of this.#lists.after) await hook(subject, result);
    const waiting = this.#lists.afterCommit.map(({ hook }) => hook.bind(undefined, subject, result));
    await afterCommit(...waiting);
    return result;
  }
}
