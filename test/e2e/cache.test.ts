import KeyvRedis from "@keyv/redis";
import { buildSync } from "esbuild";
import Keyv from "keyv";
import { expect, it, onTestFinished, vi } from "vitest";
import { lectern, node, output, tsconfig } from "../support/command.js";
import { makeProject } from "../support/folder.js";
import { startRedis } from "../support/redis.js";
import { counted, make } from "../support/views.js";

it("shares entries between servers through Redis, and outlives it", async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const onCacheError = vi.fn();
  const stores = [];
  const server = (id, source = "<<id>><<n>>") => {
    const store = new KeyvRedis(redis.url);
    stores.push(store);
    const methods = {
      id() {
        this.context.contentFor("title", `by ${id}`);
        return id;
      },
      cacheDuration: () => 60,
    };
    const sources = { page: counted(source, methods), "layouts/a": "<<content.title>>: <<content>>" };
    return make(sources, { layout: "layouts/a", cache: new Keyv(store), cacheTimeout: 3000, onCacheError });
  };
  onTestFinished(() => Promise.allSettled(stores.map((store) => store.disconnect(true))));

  const [a, b, newer] = [server("a"), server("b"), server("c", "<<id>>!")];
  expect(await a.renderAsync("page")).toBe("by a: a1");
  expect(await b.renderAsync("page")).toBe("by a: a1");
  expect(await newer.renderAsync("page")).toBe("by c: c!");
  const client = await stores[0].getClient();
  const keys = await client.keys("*");
  expect(keys).toHaveLength(2);
  expect(await client.ttl(keys[0])).toBeGreaterThan(0);
  expect(onCacheError).not.toHaveBeenCalled();

  await redis.stop();
  expect(await b.renderAsync("page")).toBe("by b: b1");
  expect(onCacheError).toHaveBeenCalled();
});

const APP = {
  "tsconfig.json": tsconfig(),
  "models.ts": `class Row { constructor(readonly id: number) {} cacheKey() { return this.id; } }
export class Post extends Row { title() { return "post"; } }
export class User extends Row { title() { return "user"; } }`,
  "currency.ts": 'export const CURRENCY = "EUR";',
  "views/page.lectern": "<<process>>: <<title>> <<price>> <<badge>>",
  "views/_badge.lectern": "new",
  "views/page.presenter.ts": `import { Presenter } from "lectern";
import { CURRENCY } from "../currency.js";
const PRICE = 10;
export default class Page extends Presenter<{ model: { title(): string }; process: string }> {
  cacheKey() { return this.props.model; }
  process() { return this.props.process; }
  title() { return this.props.model.title(); }
  price() { return PRICE + CURRENCY; }
  badge() { return this.context.render("badge"); }
}`,
  "serve.ts": `import KeyvRedis from "@keyv/redis";
import Keyv from "keyv";
import { createViews } from "lectern";
import { Post, User } from "./models.js";
export async function serve(templates) {
  const [url, name, ...kinds] = process.argv.slice(2);
  const cache = new Keyv(new KeyvRedis(url));
  const views = createViews(templates, { cache, cacheTimeout: 60_000, onCacheError: console.log });
  for (const kind of kinds) {
    console.log(await views.renderAsync("page", { model: new { post: Post, user: User }[kind](1), process: name }));
  }
  await cache.disconnect();
}`,
  "built.ts": 'import { serve } from "./serve.js"; import views from "./views.generated.js"; await serve(views);',
  "loaded.ts": `import { serve } from "./serve.js"; import { loadTemplates } from "lectern/node";
await serve(await loadTemplates("views"));`,
};

const edit = (file, from, to) => ({ [file]: APP[file].replace(from, to) });
const EDITS = [
  ["template", edit("views/page.lectern", ":", "!"), "template! post 10EUR new"],
  ["partial", edit("views/_badge.lectern", "new", "old"), "partial: post 10EUR old"],
  ["method", edit("views/page.presenter.ts", "PRICE +", "2 * PRICE +"), "method: post 20EUR new"],
  ["constant", edit("views/page.presenter.ts", "10", "11"), "constant: post 11EUR new"],
  ["model", edit("models.ts", '"post"', '"article"'), "model: article 10EUR new"],
];

it.each([
  ["built", [...EDITS, ["import", edit("currency.ts", "EUR", "USD"), "import: post 10USD new"]]],
  ["loaded", EDITS],
])("shares %s views between the processes of one minified build, and never between builds", async (entry, edits) => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  /** Builds the app in a new folder. The function that it returns starts a process, and returns the pages. */
  function deploy(changes) {
    const folder = makeProject({ ...APP, ...changes }, ["keyv", "@keyv/redis"]);
    if (entry === "built") output(lectern(folder, "build", "views", "--out", "views.generated.ts"));
    const options = { bundle: true, minify: true, format: "esm", packages: "external", outfile: "app.js" };
    buildSync({ ...options, absWorkingDir: folder, entryPoints: [`${entry}.ts`] });
    return (...args) => output(node(folder, "app.js", redis.url, ...args)).trimEnd();
  }

  const first = deploy();
  expect(first("a", "post", "user")).toBe("a: post 10EUR new\na: user 10EUR new");
  expect(deploy()("b", "user", "post")).toBe("a: user 10EUR new\na: post 10EUR new");
  for (const [name, changes, page] of edits) expect(deploy(changes)(name, "post")).toBe(page);
  expect(first("a", "post")).toBe("a: post 10EUR new");
});
