// What belongs to one framework alone.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { HTTPException } from "hono/http-exception";
import { HTTPException as LowestException } from "hono-lowest/http-exception";
import { compileTemplates, createViews, Presenter } from "lectern";
import lecternExpress from "lectern/express";
import lecternFastify from "lectern/fastify";
import lecternHono from "lectern/hono";
import { afterEach, describe, expect, it, vi } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";
import { EXPRESSES, FASTIFIES, HONOS, listen } from "./servers.js";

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

describe.each(EXPRESSES)("%s", (_, express) => {
  // Express 4.0 takes one handler in each call of `use`.
  const appOf = (...handlers) => [lecternExpress(views), ...handlers].reduce((app, one) => app.use(one), express());
  const text = async (...handlers) => (await fetch(await listen(appOf(...handlers)))).text();

  it("has the locals of a mounted app, under those of the response", async () => {
    const inner = express().use((request, response) => {
      Object.assign(response.locals, request.query);
      response.view("site");
    });
    inner.locals.site = "inner";
    const url = await listen(appOf(inner));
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

  describe("beside another view engine", () => {
    const withEngine = (app) => {
      app.set("views", makeProject({ "page.own": "", "board.own": "" }));
      return app.engine("own", (_file, { value }, done) => done(null, `own ${value}`));
    };
    const route = (name) => (_, response) => response.render(name, { value: 1 });

    it.each(["page", "board", "board.own"])("leaves %s to a mounted app that has set one", async (name) => {
      const mounted = () => withEngine(express()).set("view engine", "own");
      expect(await text(mounted().use(route(name)))).toBe("own 1");
      expect(await text(mounted().use(withEngine(express()).use(route(name))))).toBe("own 1");
    });

    it("leaves a file name to a mounted app that has only registered one", async () => {
      expect(await text(withEngine(express()).use(route("board.own")))).toBe("own 1");
    });

    it("still renders res.view there", async () => {
      const mounted = withEngine(express()).set("view engine", "own");
      expect(await text(mounted.use((_, response) => response.view("page", { value: 1 })))).toBe("<p>1</p>");
    });

    it("in the same app, renders its own views and passes on other names", async () => {
      const app = withEngine(express()).set("view engine", "own").use(lecternExpress(views));
      const url = await listen(app.get("/:name", (request, response) => route(request.params.name)(request, response)));
      const pages = ["page", "board"].map(async (name) => (await fetch(url + name)).text());
      expect(await Promise.all(pages)).toEqual(["<p>1</p>", "own 1"]);
    });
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

describe.each(FASTIFIES)("%s", (_, Fastify) => {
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

describe.each(HONOS)("%s", (_, Hono, compress) => {
  const appWith = (error) =>
    new Hono().use(lecternHono(views, { debug: true })).get("/", (context) => context.render("page", throwing(error)));

  it("answers as the HTTPException of a presenter says", async () => {
    const Exception = Hono === HONOS[0][1] ? LowestException : HTTPException;
    const response = await appWith(new Exception(403, { message: "Keep out" })).request("/");
    expect([response.status, await response.text()]).toEqual([403, "Keep out"]);
  });

  const HTML = "text/html; charset=utf-8";
  const page = (context) => context.render("page", { value: 1 });
  const request = (app) => app.request("/", { headers: { "Accept-Encoding": "gzip" } });
  const summaryOf = async (response) => [
    response.headers.get("content-type"),
    response.headers.get("content-encoding"),
    await response.text(),
  ];

  it("sends HTML after middleware has read c.res", async () => {
    const app = new Hono().use((context, next) => context.res.headers.set("X-Own", "1") ?? next());
    const response = await app.use(lecternHono(views)).get("/", page).request("/");
    expect([response.status, response.headers.get("x-own"), response.headers.get("content-type")]).toEqual([
      200,
      "1",
      HTML,
    ]);
  });

  it.each([
    ["c.header", (context) => context.header("Content-Type", "image/svg+xml")],
    ["c.res", (context) => context.res.headers.set("Content-Type", "image/svg+xml")],
  ])("keeps a content type that earlier middleware set with %s", async (_, set) => {
    const app = new Hono().use((context, next) => set(context) ?? next());
    const response = await app.use(lecternHono(views)).get("/", page).request("/");
    expect(response.headers.get("content-type")).toBe("image/svg+xml");
  });

  describe("a view that onError renders", () => {
    const failing = (onError) =>
      new Hono()
        .use(lecternHono(views))
        .use((_, next) => next().then(() => JSON.parse("{")))
        .use(compress())
        .onError((_, context) => onError(context));
    const json = (context) => context.json("x".repeat(2000));

    it.each([
      ["a compressed JSON response", json],
      ["a route that set a type and threw", (context) => context.header("Content-Type", "text/csv") ?? JSON.parse("{")],
    ])("has none of the headers of %s", async (_, route) => {
      expect(await summaryOf(await request(failing(page).get("/", route)))).toEqual([HTML, null, "<p>1</p>"]);
    });

    it("keeps a content type that onError sets", async () => {
      const app = failing((context) => context.header("Content-Type", "application/xhtml+xml") ?? page(context));
      expect((await request(app.get("/", json))).headers.get("content-type")).toBe("application/xhtml+xml");
    });
  });

  it("sends the page for development uncompressed in place of a compressed 500", async () => {
    const app = new Hono()
      .use(lecternHono(views, { debug: true }))
      .use(compress())
      .get("/", (context) => context.render("page", throwing(new Error("no"))))
      .onError((_, context) => context.text("x".repeat(2000), 500));
    expect(await summaryOf(await request(app))).toEqual([HTML, null, expect.stringContaining("presenter-threw")]);
  });

  it("puts the page for development in place of a handler's 500", async () => {
    const app = appWith(new Error("no")).onError((_, context) => context.text("Oh", 500, { "Content-Length": "2" }));
    const response = await app.request("/");
    expect(response.headers.get("content-length")).toBeNull();
    expect(await response.text()).toContain("page:1:4 error presenter-threw");
  });
});

it("bundles the Hono adapter for a runtime that is not Node", async () => {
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
