import type { Context, MiddlewareHandler } from "hono";
import { problemOf } from "../../diagnostics/errors.js";
import type { Views } from "../../views/views.js";
import { Adapter, type Framework } from "./adapter.js";
import { BODY_HEADERS, errorPage, HTML_TYPE, isDevelopment } from "./errors.js";
import { Responder } from "./hono-headers.js";
import type { AdapterOptions, ResponseOptions, ViewArguments, ViewName } from "./types.js";

declare module "hono" {
  interface ContextRenderer {
    /** Renders a view as the response. */
    // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with Hono's
    <Name extends ViewName>(name: Name, ...rest: ViewArguments<Name>): Promise<Response>;
  }
}

type Exchange = [context: Context];

/** The options of the Hono middleware. */
export type HonoOptions = AdapterOptions<Exchange>;

const HONO: Framework<Exchange> = {
  name: "lectern/hono",
  sendsBytes: true,
  locals: (context) => context.var,
  client: ({ req }) => ({
    method: req.method,
    onLeave(cancel) {
      const { signal } = req.raw;
      if (signal.aborted) cancel();
      else signal.addEventListener("abort", cancel, { once: true });
    },
  }),
  isDevelopment,
  log: (error) => console.error(error),
};

/** Middleware that makes `c.render` render these views. */
export function lectern<Props>(views: Views<Props>, options: HonoOptions = {}): MiddlewareHandler {
  const adapter = new Adapter(HONO, views, options);
  return async (context, next) => {
    const responder = new Responder(context);
    context.setRenderer((name: string, props?: object, given?: ResponseOptions) =>
      adapter.answer([context], name, props, given, ({ type, body }) => responder.respond(body, type)),
    );
    await next();
    // The error handler has run by now. If it answered with a 500, the debug page replaces its response.
    const { error } = context;
    if (!error || !problemOf(error) || context.res.status !== 500 || !adapter.debugs([context])) return;
    for (const name of BODY_HEADERS) context.header(name, undefined);
    context.res = new Response(errorPage(error), { status: 500, headers: { "Content-Type": HTML_TYPE } });
  };
}
