// What belongs to one framework alone.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { compileTemplates, createViews, Presenter } from "lectern";
import lecternExpress from "lectern/express";
import lecternFastify from "lectern/fastify";
import lecternHono from "lectern/hono";
import { afterEach, describe, expect, it, vi } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";
import { listen } from "./servers.js";

class Site extends Presenter {
  site() {
    return this.context.locals.site;
  }
}

const views = createViews(
  compileTemplates({ page: "<p><<value>></p>", site: { source: "<<site>>", presenter: Site } }),
);
const throwing = (error) => ({ value: () => Promise.reject(error) });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  const text = async (...handlers) =>
    (await fetch(await listen(express().use(lecternExpress(views), ...handlers)))).text();

  it("has the locals of a mounted app, under those of the response", async () => {
    const inner = express().use((request, response) => {
      Object.assign(response.locals, request.query);
      response.view("site");
    });
    inner.locals.site = "inner";
    const url = await listen(express().use(lecternExpress(views), inner));
    expect([await (await fetch(url)).text(), await (await fetch(`${url}?site=own`)).text()]).toEqual(["inner", "own"]);
  });

  it("gives the page or the error to a callback, and sends nothing itself", async () => {
    const withProps = (_, response) => response.render("page", { value: 1 }, (...got) => response.json(got));
    const without = (_, response) => response.render("nothing", (error) => response.send(error.code));
    expect([await text(withProps), await text(without)]).toEqual(['[null,"<p>1</p>"]', "unknown-view"]);
  });

  it("hands what a callback throws to the error handler", async () => {
    const route = (_, response) => response.render("site", () => JSON.parse("{"));
    expect(await text(route, (error, _request, response, _next) => response.send(error.name))).toBe("SyntaxError");
  });

  it("lets an error handler render a view, and goes on to the next one if that fails too", async () => {
    const route = (_, response) => response.render("nothing");
    const handler = (props) => (_error, _request, response, _next) => response.render("page", props);
    expect(await text(route, handler(throwing(new Error("no"))), handler({ value: "sorry" }))).toBe("<p>sorry</p>");
  });

  it("flushes compression middleware after each chunk that it writes", async () => {
    const calls = [];
    await text((_, response) => {
      const write = response.write.bind(response);
      response.write = (chunk) => calls.push("write") && write(chunk);
      response.flush = () => calls.push("flush");
      response.view("page", { value: 1 }, { stream: true });
    });
    expect(calls).toEqual(["write", "flush"]);
  });
});

describe("Fastify", () => {
  it("says how to register the plugin", () => {
    expect(() => lecternFastify(views)).toThrow("app.register(lectern, { views })");
  });

  it("lets a scope have views of its own, with the locals of outer hooks", async () => {
    const admin = createViews(compileTemplates({ site: { source: "admin of <<site>>", presenter: Site } }));
    const app = Fastify().register(lecternFastify, { views, logLevel: "warn" });
    app.addHook("preHandler", async (_, reply) => {
      reply.locals = { site: "S" };
    });
    app.get("/", (_, reply) => reply.view("site"));
    app.register(async (scope) => {
      scope.register(lecternFastify, { views: admin }).get("/admin", (_, reply) => reply.view("site"));
    });
    expect([(await app.inject("/")).body, (await app.inject("/admin")).body]).toEqual(["S", "admin of S"]);
  });

  it("streams to inject", async () => {
    const app = Fastify().register(lecternFastify, { views });
    app.get("/", (_, reply) => reply.view("page", { value: 1 }, { stream: true }));
    expect((await app.inject("/")).body).toBe("<p>1</p>");
  });

  it("shows no source when NODE_ENV is not set", async () => {
    vi.stubEnv("NODE_ENV", undefined);
    const app = Fastify().register(lecternFastify, { views });
    app.get("/", (_, reply) => reply.view("page", throwing(new Error("private"))));
    expect((await app.inject("/")).json().message).toBe("A view failed to render.");
  });
});

describe("Hono", () => {
  const appWith = (error) =>
    new Hono().use(lecternHono(views, { debug: true })).get("/", (context) => context.render("page", throwing(error)));

  it("bundles for a runtime that is not Node", async () => {
    const entryPoints = [join(ROOT, "src/hono.ts")];
    const { metafile } = await build({
      entryPoints,
      bundle: true,
      format: "esm",
      platform: "browser",
      write: false,
      metafile: true,
    });
    expect(Object.values(metafile.outputs)).toMatchObject([{ imports: [], exports: ["default"] }]);
  });

  it("answers as the HTTPException of a presenter says", async () => {
    const response = await appWith(new HTTPException(403, { message: "Keep out" })).request("/");
    expect([response.status, await response.text()]).toEqual([403, "Keep out"]);
  });

  it("puts the page for development in place of a handler's 500", async () => {
    const app = appWith(new Error("no")).onError((_, context) => context.text("Oh", 500, { "Content-Length": "2" }));
    const response = await app.request("/");
    expect(response.headers.get("content-length")).toBeNull();
    expect(await response.text()).toContain("page:1:4 error presenter-threw");
  });
});

it("checks the names and props of registered views", () => {
  const calls = (call) => `
    ${call}("show", { id: 1 }, { stream: true });
    ${call}("home");
    // @ts-expect-error
    ${call}("shwo", { id: 1 });
    // @ts-expect-error
    ${call}("show", { id: "1" });
    // @ts-expect-error
    ${call}("show");
    // @ts-expect-error
    ${call}("home", {}, { steam: true });`;
  const app = `
    import express from "express";
    import Fastify from "fastify";
    import { Hono } from "hono";
    import type { Views } from "lectern";
    import forExpress from "lectern/express";
    import forFastify from "lectern/fastify";
    import forHono from "lectern/hono";
    declare const views: Views<{ show: { id: number }; home: object }>;
    declare module "lectern/hono" { interface Register { views: typeof views } }
    express().use(forExpress(views)).get("/", (_, response) => { ${calls("response.view")} });
    Fastify().register(forFastify, { views }).get("/", (_, reply) => { ${calls("reply.view")} });
    new Hono().use(forHono(views)).get("/", (c) => { ${calls("c.render")} return c.render("home"); });`;
  const compilerOptions = { strict: true, module: "nodenext", types: ["node"], noEmit: true, skipLibCheck: true };
  const files = { "app.ts": app, "tsconfig.json": JSON.stringify({ compilerOptions }) };
  const cwd = makeProject(files, ["express", "fastify", "hono", "@types"]);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
