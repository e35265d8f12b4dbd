/** Calls a function in the async context that was captured. */
export type InContext = <T>(call: () => T) => T;

/**
 * Captures the current store of every `AsyncLocalStorage`. A stream needs this because its `pull`
 * runs in the context of whoever reads it. Nothing is imported, so this also loads in a browser.
 */
export function captureAsyncContext(): InContext {
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  if (!hooks?.AsyncResource) return (call) => call();
  const resource = new hooks.AsyncResource("LecternStream");
  return (call) => resource.runInAsyncScope(call);
}
