import { pipeline, Readable } from "node:stream";
import type { Request, RequestHandler, Response } from "express";
import type { Views } from "../../views/views.js";
import { Adapter, type Answer, type Framework } from "./adapter.js";
import { clientOf } from "./node-client.js";
import type { AdapterOptions, ResponseOptions, ViewArguments, ViewName } from "./types.js";

declare global {
  namespace Express {
    interface Response {
      /** `res.render`, typed: Express's own declaration of that takes any name and props, and no options. */
      view<Name extends ViewName>(name: Name, ...rest: ViewArguments<Name>): void;
    }
  }
}

type Exchange = [request: Request, response: Response];
type Callback = (error: unknown, html?: string) => void;

/** The options of the Express middleware. */
export type ExpressOptions = AdapterOptions<Exchange>;

const EXPRESS: Framework<Exchange> = {
  name: "lectern/express",
  locals: (request, response) => ({ ...request.app.locals, ...response.locals }),
  client: (_, response) => clientOf(response),
  // The rule by which Express's last handler prints a stack, and with it the code frame.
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
          ? adapter.answer(exchange, name, data, { stream: false }).then(({ body }) => done(null, `${body}`), done)
          : adapter.answer(exchange, name, data, done).then((answer) => send(response, answer));
      // `request.next` goes on from the route, as in Express's own `render`; `next` would go on from here.
      finished.catch((error) => (request.next ?? next)(error));
    }
    response.render = render as Response["render"];
    response.view = render;
    next();
  };
}

function send(response: Response & { flush?(): void }, { type, body }: Answer): void {
  if (!response.get("Content-Type")) response.set("Content-Type", type);
  if (typeof body === "string") return void response.send(body);
  const source = Readable.fromWeb(body);
  // A failure destroys the response. The stream has reported its own, and a client that leaves is none.
  pipeline(source, response, () => {});
  // Compression middleware holds output back until it is flushed.
  if (response.flush) source.on("data", () => response.flush?.());
}
