// The settings that docs/servers.md gives for streaming behind compression.
import { once } from "node:events";
import { get } from "node:http";
import { constants, createBrotliDecompress, createGunzip } from "node:zlib";
import fastifyCompress from "@fastify/compress";
import { getRequestListener } from "@hono/node-server";
import compression from "compression";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { compileTemplates, createViews } from "lectern";
import lecternExpress from "lectern/express";
import lecternFastify from "lectern/fastify";
import lecternHono from "lectern/hono";
import { expect, it } from "vitest";
import { listen } from "./servers.js";

const HEAD = "<head><title>Tea</title></head>";
const views = createViews(compileTemplates({ page: `${HEAD}<<body>>` }));
const DECODERS = { gzip: createGunzip, br: createBrotliDecompress };

const apps = {
  Express: (props) =>
    express().use(compression(), lecternExpress(views), (_, response) =>
      response.view("page", props, { stream: true }),
    ),
  async Fastify(props) {
    const app = Fastify().register(lecternFastify, { views });
    await app.register(fastifyCompress, {
      zlibOptions: { flush: constants.Z_SYNC_FLUSH },
      brotliOptions: { flush: constants.BROTLI_OPERATION_FLUSH },
    });
    await app.get("/", (_, reply) => reply.view("page", props, { stream: true })).ready();
    return app.routing;
  },
  Hono(props) {
    const app = new Hono().use(compress(), lecternHono(views)).get("/", (context) => {
      context.header("Cache-Control", "no-transform");
      return context.render("page", props, { stream: true });
    });
    return getRequestListener(app.fetch);
  },
};

it.each([
  ["Express", "gzip", "gzip"],
  ["Fastify", "gzip", "gzip"],
  ["Fastify", "br", "br"],
  ["Hono", "gzip", undefined],
])("%s sends the head before the body is ready, to a client that accepts %s", async (name, accepted, encoding) => {
  let finish;
  const url = await listen(await apps[name]({ body: new Promise((resolve) => (finish = resolve)) }));
  const [response] = await once(get(url, { headers: { "Accept-Encoding": accepted } }), "response");
  expect(response.headers["content-encoding"]).toBe(encoding);
  let page = "";
  for await (const chunk of encoding ? response.pipe(DECODERS[encoding]()) : response) {
    page += chunk;
    if (page === HEAD) finish("late");
  }
  expect(page).toBe(`${HEAD}late`);
});
