// One app on each real framework, behind one interface. `route` gets what a handler can do, and answers GET /.
import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import express5 from "express";
import expressLowest from "express-lowest";
import express4 from "express4";
import FastifyNewest from "fastify";
import FastifyLowest from "fastify-lowest";
import { Hono as HonoNewest } from "hono";
import { compress as compressNewest } from "hono/compress";
import { Hono as HonoLowest } from "hono-lowest";
import { compress as compressLowest } from "hono-lowest/compress";
import lecternExpress from "lectern/express";
import lecternFastify from "lectern/fastify";
import lecternHono from "lectern/hono";
import { onTestFinished } from "vitest";

// The lowest version in each range of peerDependencies, and the newest.
export const EXPRESSES = [
  ["Express 4.0", expressLowest],
  ["Express 4", express4],
  ["Express 5", express5],
];
export const FASTIFIES = [
  ["Fastify 5.0", FastifyLowest],
  ["Fastify 5", FastifyNewest],
];
export const HONOS = [
  ["Hono 4.0", HonoLowest, compressLowest],
  ["Hono 4", HonoNewest, compressNewest],
];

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

function onExpress(express, { views, options, route, onError }) {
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
}

async function onFastify(Fastify, { views, options, route, onError }) {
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

function onHono(Hono, { views, options, route, onError }) {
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

const on = (start, versions) => versions.map(([name, framework]) => [name, (setUp) => start(framework, setUp)]);

export const servers = Object.fromEntries([
  ...on(onExpress, EXPRESSES),
  ...on(onFastify, FASTIFIES),
  ...on(onHono, HONOS),
]);
