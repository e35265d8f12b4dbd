import { Readable } from "node:stream";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { calledPlugin } from "../../diagnostics/catalogue/servers.js";
import { LecternError, problemOf } from "../../diagnostics/errors.js";
import type { Locals } from "../../presenter/context.js";
import type { Views } from "../../views/views.js";
import { Adapter, type Answer, type Framework } from "./adapter.js";
import { BODY_HEADERS, errorPage, HTML_TYPE, isDevelopment } from "./errors.js";
import { bufferOf, clientOf } from "./node-client.js";
import type { AdapterOptions, ResponseOptions, ViewArguments, ViewName } from "./types.js";

declare module "fastify" {
  interface FastifyReply {
    /** Renders a view and sends it. An async handler must return the result. */
    view<Name extends ViewName>(name: Name, ...rest: ViewArguments<Name>): this;
    /** What presenters find in `this.context.locals`. Each request starts with an empty object. */
    locals: Partial<Locals>;
  }
}

type Exchange = [request: FastifyRequest, reply: FastifyReply];

/** The options of the Fastify plugin. */
export interface FastifyOptions extends AdapterOptions<Exchange> {
  readonly views: Pick<Views<unknown>, "has" | "context">;
}

const FASTIFY: Framework<Exchange> = {
  name: "lectern/fastify",
  locals: (_, reply) => reply.locals as Locals,
  client: (_, reply) => clientOf(reply.raw),
  isDevelopment,
  log: (error, request) => request.log.error({ err: error }, "A view failed after its first chunk."),
};

/** Fastify passes these options of `register` on to the plugin, though they are its own. */
const OF_REGISTER = ["prefix", "logLevel", "logSerializers"];

function plugin(app: FastifyInstance, { views, ...given }: FastifyOptions = {} as FastifyOptions): Promise<void> {
  if (typeof app?.decorateReply !== "function") throw new LecternError(calledPlugin());
  return install(app, views, Object.fromEntries(Object.entries(given).filter(([key]) => !OF_REGISTER.includes(key))));
}

async function install(app: FastifyInstance, views: unknown, options: AdapterOptions<Exchange>): Promise<void> {
  const adapter = new Adapter(FASTIFY, views, options);
  app.decorateReply("view", function (this: FastifyReply, name: string, props?: object, given?: ResponseOptions) {
    adapter
      .answer([this.request, this], name, props, given, (answer) => send(this, answer))
      .catch((error) => void this.send(error instanceof Error ? error : new Error(`${error}`, { cause: error })));
    return this;
  });
  addLocals(app);
  if (options.debug ?? isDevelopment()) addErrorPage(app);
}

function send(reply: FastifyReply, { type, body }: Answer): void {
  if (!reply.hasHeader("content-type")) reply.type(type);
  // Before Fastify 5.3, a HEAD route fails on a web stream.
  reply.send(typeof body === "string" ? body : body instanceof Uint8Array ? bufferOf(body) : Readable.fromWeb(body));
}

const LOCALS = Symbol("locals");
type WithLocals = FastifyReply & { [LOCALS]?: Partial<Locals> | null };

/** A plugin that is registered in an inner scope shares the locals of the outer scope. */
function addLocals(app: FastifyInstance): void {
  if (app.hasReplyDecorator("locals")) return;
  app.decorateReply(LOCALS, null);
  app.decorateReply("locals", {
    getter() {
      return ((this as WithLocals)[LOCALS] ??= {});
    },
    setter(value) {
      (this as WithLocals)[LOCALS] = value;
    },
  });
}

/** The error handler still runs. If it answers with a 500, the debug page replaces its response. */
function addErrorPage(app: FastifyInstance): void {
  const failures = new WeakMap<FastifyReply, Error>();
  app.addHook("onError", (_, reply, error, done) => {
    if (problemOf(error)) failures.set(reply, error);
    done();
  });
  app.addHook("onSend", (_, reply, payload, done) => {
    const error = failures.get(reply);
    if (!error || reply.statusCode !== 500) return done(null, payload);
    for (const name of BODY_HEADERS) reply.removeHeader(name);
    reply.type(HTML_TYPE);
    done(null, errorPage(error));
  });
}

/** The plugin that adds `reply.view` and `reply.locals`: `app.register(lectern, { views })`. */
export const lectern: (app: FastifyInstance, options: FastifyOptions) => Promise<void> = Object.assign(plugin, {
  [Symbol.for("skip-override")]: true,
  [Symbol.for("plugin-meta")]: { name: "lectern" },
});
