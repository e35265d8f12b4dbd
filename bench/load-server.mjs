// One app, on the framework and the engine that the arguments name. It tells its parent the port, and ends with it.
import { createViews } from "../dist/index.js";
import { loadTemplates } from "../dist/node.js";
import { useManyPresenters } from "./crowd.mjs";
import { DATA, PEER_TEMPLATES, TEMPLATES } from "./data.mjs";
import { VIEWS } from "./engines/lectern.mjs";

const [framework, engine, ...pages] = process.argv.slice(2);
const TYPE = "text/html; charset=utf-8";

const views = engine === "lectern" ? createViews(await loadTemplates(VIEWS)) : undefined;
const lectern = views && (await import(`../dist/${framework}.js`)).default;
if (views) useManyPresenters();

/** A peer's compiled function is called directly, which is faster than through a view engine. `fixed` renders once. */
async function bodyOf(page) {
  if (views) return undefined;
  const { prepare } = await import(`./engines/${engine === "fixed" ? "pug" : engine}.mjs`);
  const render = await prepare(PEER_TEMPLATES[page] ?? page);
  const fixed = Buffer.from(render(DATA[page]));
  return engine === "fixed" ? () => fixed : () => render(DATA[page]);
}

const routes = await Promise.all(
  pages.map(async (page) => [`/${page}`, await bodyOf(page), TEMPLATES[page] ?? page, DATA[page]]),
);
const tell = ({ port }) => process.send(port);

const START = {
  async express() {
    // Hashing each page for an ETag would add the same to every engine.
    const app = (await import("express")).default().set("etag", false);
    if (views) app.use(lectern(views, { bytes: true }));
    for (const [path, body, name, data] of routes) {
      app.get(path, (_, response) => (body ? response.type(TYPE).send(body()) : response.view(name, data)));
    }
    const server = app.listen(0, "127.0.0.1", () => tell(server.address()));
  },
  async fastify() {
    const app = (await import("fastify")).default();
    if (views) await app.register(lectern, { views, bytes: true });
    for (const [path, body, name, data] of routes) {
      app.get(path, (_, reply) => void (body ? reply.type(TYPE).send(body()) : reply.view(name, data)));
    }
    await app.listen({ port: 0, host: "127.0.0.1" });
    tell(app.server.address());
  },
  async hono() {
    const app = new (await import("hono")).Hono();
    if (views) app.use(lectern(views));
    for (const [path, body, name, data] of routes) {
      app.get(path, (context) =>
        body ? context.body(body(), 200, { "Content-Type": TYPE }) : context.render(name, data),
      );
    }
    (await import("@hono/node-server")).serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }, tell);
  },
};

await START[framework]();
process.on("disconnect", () => process.exit());
