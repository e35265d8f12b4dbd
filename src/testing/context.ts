import { checkOptionNames } from "../diagnostics/options.js";
import { html } from "../html/html.js";
import { BARE_CONTEXT, type Context } from "../presenter/context.js";
import { type Html, isHtml } from "../runtime/html.js";

/** A fake `this.context` that needs no views, and records the partials that a presenter renders. */
export interface TestContext extends Context {
  /** The calls of `render` and `renderEach`, in order. Only those of `renderEach` have `items`. */
  readonly rendered: readonly { readonly name: string; readonly props: object; readonly items?: unknown }[];
}

const MEMBERS = [...Object.keys(BARE_CONTEXT), "timeZone"];

/**
 * Creates a fake context. A partial prints as `[its/name]`, `t` returns its fallback or its key, and `content` returns
 * what was passed to `contentFor`. Use `overrides` to replace any member.
 */
export function testContext(overrides: Partial<Context> = {}): TestContext {
  checkOptionNames("testContext", overrides, MEMBERS);
  const rendered: TestContext["rendered"][number][] = [];
  const blocks = new Map<string | undefined, Html>();
  const record = (call: TestContext["rendered"][number]): Html => {
    rendered.push(call);
    return html`[${call.name}]`;
  };
  return {
    ...BARE_CONTEXT,
    rendered,
    locals: {},
    render: (name, props = {}) => record({ name, props }),
    renderEach: (name, items, props = {}) => record({ name, props, items }),
    hasView: () => true,
    contentFor(name, value) {
      const added = isHtml(value) ? value : html`${value}`;
      if (added.content !== "") blocks.set(name, html`${blocks.get(name)}${added}`);
    },
    content: (name) => blocks.get(name),
    t: (key: string, _values?: object, fallback?: string) => fallback ?? key,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  };
}
