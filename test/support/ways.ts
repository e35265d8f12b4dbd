// Renders a view in every way that there is, and fails unless they all agree.
import { compileTemplates, createViews } from "lectern";
import { expect, vi } from "vitest";

const text = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

export const WAYS = {
  render: async (views, ...rest) => views.render(...rest),
  renderBytes: async (views, ...rest) => text(views.renderBytes(...rest)),
  renderAsync: (views, ...rest) => views.renderAsync(...rest),
  renderBytesAsync: async (views, ...rest) => text(await views.renderBytesAsync(...rest)),
  renderStream: async (views, ...rest) => text(await new Response(views.renderStream(...rest)).arrayBuffer()),
};

/** Runs `run` as if `eval` were banned, so that the templates which first render in it are interpreted. */
export async function withoutEval(run) {
  const banned = new Proxy(Function, {
    construct() {
      throw new EvalError("Code generation from strings disallowed for this context");
    },
  });
  vi.stubGlobal("Function", banned);
  try {
    return await run();
  } finally {
    vi.unstubAllGlobals();
  }
}

/**
 * Returns the output of the view `page`, or throws its error. `props` may be a function, which is called for each
 * render. With `waits`, the two ways that cannot wait are left out.
 */
export async function everyWay(sources, props = {}, { waits, views, render, ...compiling } = {}) {
  const outcomes = {};
  const runAll = async (backEnd) => {
    for (const [name, way] of Object.entries(WAYS).slice(waits ? 2 : 0)) {
      const made = createViews(compileTemplates(sources, { partials: true, ...compiling }), views);
      outcomes[`${backEnd} ${name}`] = await way(
        made,
        "page",
        typeof props === "function" ? props() : props,
        render,
      ).catch((error) => error);
    }
  };
  await runAll("generated");
  await withoutEval(() => runAll("interpreted"));
  const [first] = Object.values(outcomes);
  for (const [way, outcome] of Object.entries(outcomes)) expect(`${outcome}`, way).toBe(`${first}`);
  if (first instanceof Error) throw first;
  return first;
}

/** The code, place and hint of each problem that compiling finds. */
export function problemsOf(sources, options) {
  try {
    compileTemplates(sources, { partials: true, ...options });
    return [];
  } catch (error) {
    return error.diagnostics.map(
      ({ code, line, column, message, hint }) => `${line}:${column} ${code}: ${message} ${hint}`,
    );
  }
}
