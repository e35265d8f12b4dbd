// One app on each real framework, behind one interface. `route` gets what a handler can do, and answers GET /.
import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import lecternExpress from "lectern/express";
import lecternFastify from "lectern/fastify";
import lecternHono from "lectern/hono";
import { onTestFinished } from "vitest";

/** Serves on a free port of loopback until the test ends. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

const onExpress =
  (express) =>
  ({ views, options, route, onError }) => {
    const app = express().use(lecternExpress(views, options));
    app.get("/", (request, response) => {
      route({
        url: request.url,
        view: (...parameters) => response.render(...parameters),
        setLocal: (name, value) => Object.assign(response.locals, { [name]: value }),
        status: (code) => response.status(code),
        header: (name, value) => response.set(name, value),
      });
    });
    if (onError) app.use((error, _request, response, _next) => response.status(503).send(onError(error)));
    return listen(app);
  };

async function onFastify({ views, options, route, onError }) {
  const stream = { write: (line) => console.error(JSON.parse(line).err) };
  const app = Fastify({ logger: { level: "error", stream } }).register(lecternFastify, { views, ...options });
  app.get("/", async (request, reply) =>
    route({
      url: request.url,
      view: (...parameters) => reply.view(...parameters),
      setLocal: (name, value) => Object.assign(reply.locals, { [name]: value }),
      status: (code) => reply.code(code),
      header: (name, value) => reply.header(name, value),
    }),
  );
  if (onError) app.setErrorHandler((error, _request, reply) => reply.code(503).send(onError(error)));
  await app.ready();
  return listen(app.routing);
}

function onHono({ views, options, route, onError }) {
  const app = new Hono().use(lecternHono(views, options));
  app.get("/", (context) =>
    route({
      url: context.req.url,
      view: (...parameters) => context.render(...parameters),
      setLocal: (name, value) => context.set(name, value),
      status: (code) => context.status(code),
      header: (name, value) => context.header(name, value),
    }),
  );
  if (onError) app.onError((error, context) => context.text(onError(error), 503));
  return listen(getRequestListener(app.fetch));
}

export const servers = {
  "Express 4": onExpress(express4),
  "Express 5": onExpress(express5),
  Fastify: onFastify,
  Hono: onHono,
};
