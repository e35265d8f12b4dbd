// The Workers recipe of docs/deploying.md.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { eventually, output } from "../support/command.js";
import { BUILD, recipe, recipes } from "../support/recipes.js";

const project = recipes("workerd@1.20261211.1");

const BUNDLE = recipe("npx esbuild main.ts --bundle --minify --format=esm --outfile=dist/worker.js");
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

it("says what to use in place of loadTemplates", async () => {
  const app = project({
    "main.ts": `import { loadTemplates } from "lectern/node";
export default { fetch: () => loadTemplates("views").catch((error) => new Response(error.message)) };`,
  });
  output(await app.run(`${BUNDLE} --conditions=workerd`));
  await (await app.serve(SERVE)).shows("in a Worker. Import the module that lectern build writes");
});
