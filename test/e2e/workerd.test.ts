// The Workers recipe of docs/deploying.md.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { eventually, output } from "../support/command.js";
import { BUILD, recipe, recipes } from "../support/recipes.js";

const project = recipes("workerd@1.20261211.1");

const BUNDLE = recipe(
  "npx esbuild main.ts --bundle --minify --format=esm --conditions=workerd --outfile=dist/worker.js",
);
const SERVE = `${recipe("workerd serve config.capnp")} --socket-addr http=127.0.0.1:$PORT`;

it("serves a built app", async () => {
  const app = project();
  for (const command of [BUILD, BUNDLE]) output(await app.run(command));
  await (await app.serve(SERVE)).shows("<h1>Hello, Ada</h1>");
});

it("follows edits with --watch", async () => {
  const app = project();
  for (const [command, file] of [
    [BUILD, "views.generated.js"],
    [BUNDLE, "dist/worker.js"],
  ]) {
    app.start(`${command} --watch`);
    await eventually(() => expect(existsSync(join(app.folder, file))).toBe(true));
  }
  const { shows } = await app.serve(`${SERVE} --watch`);
  await shows("<h1>Hello, Ada</h1>");
  app.write({ "views/home.lectern": "<h2><<heading>></h2>" });
  await shows("<h2>Hello, Ada</h2>");
});

it("renders a customer's template that it compiles during a request", async () => {
  const app = project();
  output(await app.run(BUNDLE.replace("main.ts", "preview.ts")));
  const { url } = await app.serve(SERVE);
  async function preview(body) {
    const response = await eventually(() => fetch(url, { method: "POST", body }));
    return [response.status, await response.text()];
  }
  const link = '<a href="/?q=Hello%2C%20Ada">Hello, Ada</a>';
  expect(await preview('<a href="/?q=<<heading>>"><<heading>></a>')).toEqual([200, link]);
  expect(await preview("<<haeding>>")).toEqual([422, expect.stringContaining('Did you mean "heading"?')]);
});

// workerd allows eval while a Worker starts, so what works then says nothing about a request.
it("compiles views during a request, after a render at start-up", async () => {
  const app = project({
    "main.ts": `import { compileTemplates, createViews, render } from "lectern";
const greeting = render("Hi <<name>>", { name: "&" }, { format: "text" });
export default {
  fetch() {
    const sources = { "layouts/site": "<main><<content>></main>", list: "<<greeting>><<*items>><i><<item>></i><</items>>" };
    const views = createViews(compileTemplates(sources), { layout: "layouts/site" });
    return new Response(views.renderStream("list", { greeting, items: Promise.resolve([1, 2]) }));
  },
};`,
  });
  output(await app.run(BUNDLE));
  await (await app.serve(SERVE)).shows("<main>Hi &amp;<i>1</i><i>2</i></main>");
});

it("says what to use in place of loadTemplates", async () => {
  const app = project({
    "main.ts": `import { loadTemplates } from "lectern/node";
export default { fetch: () => loadTemplates("views").catch((error) => new Response(error.message)) };`,
  });
  output(await app.run(BUNDLE));
  await (await app.serve(SERVE)).shows("in a Worker. Import the module that lectern build writes");
});
