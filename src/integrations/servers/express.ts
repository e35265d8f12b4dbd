import { extname } from "node:path";
import { pipeline, Readable } from "node:stream";
import type { Application, Request, RequestHandler, Response } from "express";
import type { Views } from "../../views/views.js";
import { Adapter, type Answer, type Framework } from "./adapter.js";
import { bufferOf, clientOf } from "./node-client.js";
import type { AdapterOptions, ResponseOptions, ViewArguments, ViewName } from "./types.js";

declare global {
  namespace Express {
    interface Response {
      /** Renders a view and sends it. Unlike `res.render`, it checks the name and the props, and takes options. */
      view<Name extends ViewName>(name: Name, ...rest: ViewArguments<Name>): void;
    }
  }
}

type Exchange = [request: Request, response: Response];
type App = Application & { readonly parent?: App; readonly engines?: Record<string, unknown> };
type Callback = (error: unknown, html?: string) => void;

/** The options of the Express middleware. */
export type ExpressOptions = AdapterOptions<Exchange>;

const EXPRESS: Framework<Exchange> = {
  name: "lectern/express",
  locals: (request, response) => Object.assign({}, request.app.locals, response.locals),
  client: (_, response) => clientOf(response),
  // Express's default error handler uses the same test to decide whether to print a stack.
  isDevelopment: (request) => request.app.get("env") !== "production",
  log: (error) => console.error(error),
};

/** Middleware for Express 4 and 5 that makes `res.render` and `res.view` render these views. */
export function lectern<Props>(views: Views<Props>, options: ExpressOptions = {}): RequestHandler {
  const adapter = new Adapter(EXPRESS, views, options);
  return (request, response, next) => {
    function render(name: string, props?: object | Callback, last?: ResponseOptions | Callback): void {
      const exchange: Exchange = [request, response];
      const data = typeof props === "function" ? undefined : (props ?? undefined);
      const done = (typeof props === "function" ? props : last) as ResponseOptions | Callback | undefined;
      const finished =
        typeof done === "function"
          ? adapter
              .answer(exchange, name, data, { stream: false }, ({ body }) => `${body}`, false)
              .then((page) => done(null, page), done)
          : adapter.answer(exchange, name, data, done, (answer) => send(response, answer));
      // `request.next` continues after the route, as Express's own `render` does. `next` would continue after this middleware.
      finished.catch((error) => (request.next ?? next)(error));
    }
    const { app } = request;
    const previous = response.render;
    response.render = ((...parameters: Parameters<typeof render>) => {
      const isOurs = !isForAnotherEngine(parameters[0], request.app, app, views);
      return Reflect.apply(isOurs ? render : previous, response, parameters);
    }) as Response["render"];
    response.view = render;
    next();
  };
}

/** `app` is the app that calls `res.render`, and `host` is the one that uses the middleware. */
function isForAnotherEngine(name: unknown, app: App, host: App, views: Pick<Views, "has">): boolean {
  // A mounted app that sets its own view engine keeps it, even for a name that Lectern also has.
  for (let inner: App | undefined = app; inner && inner !== host; inner = inner.parent) {
    if (Object.hasOwn(inner.settings, "view engine") && inner.get("view engine")) return true;
  }
  if (typeof name !== "string") return false;
  const extension = extname(name);
  const hasEngine = app.get("view engine") || (extension && (app !== host || app.engines?.[extension]));
  try {
    return Boolean(hasEngine) && !views.has(name);
  } catch {
    // A watched folder has an error. Rendering passes it to the error handler.
    return false;
  }
}

function send(response: Response & { flush?(): void }, { type, body }: Answer): void {
  if (!response.getHeader("Content-Type")) response.setHeader("Content-Type", type);
  if (typeof body === "string") return void response.send(body);
  if (body instanceof Uint8Array) return void response.send(bufferOf(body));
  const source = Readable.fromWeb(body);
  // A failure destroys the response. The stream reports render errors itself, and a client that leaves is not an error.
  pipeline(source, response, () => {});
  // Compression middleware holds output back until it is flushed.
  if (response.flush) source.on("data", () => response.flush?.());
}
