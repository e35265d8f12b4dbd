import { readFileSync } from "node:fs";
import { join } from "node:path";
import lectern from "lectern/vite";
import { build, createServer, createServerModuleRunner } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { APP, CARD, EDITED, FILLED, RESULT, WHOLE } from "../support/bundled.js";
import { eventually, node, output } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";
import { failureOf } from "../support/modes.js";

// The package is linked here. An installed one is left to Node without being told.
const settings = (root) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [lectern()],
  ssr: { external: ["lectern"] },
});
const serverBuild = (root, more) => build({ ...settings(root), build: { ssr: "app.ts", ...more } });

const PRINT = 'import("./dist/app.js").then((app) => console.log(JSON.stringify(app.result)))';
const resultIn = (folder) => JSON.parse(output(node(folder, "--disallow-code-generation-from-strings", "-e", PRINT)));

it("builds templates that render with no eval, records protected members, and maps to the template", async () => {
  const folder = makeProject(APP);
  await serverBuild(folder, { sourcemap: true });
  expect(resultIn(folder)).toEqual(RESULT);
  expect(JSON.parse(readFileSync(join(folder, "dist/app.js.map"), "utf8")).sources).toContain(
    "../views/posts/show.lectern",
  );
});

it("fails a build at the template's line", async () => {
  const folder = makeProject({ ...APP, "views/posts/show.lectern": "\n<<titel>>" });
  const { message } = await failureOf(() => serverBuild(folder));
  expect(message).toMatch(/views\/posts\/show\.lectern:2:3 error unknown-component.*Did you mean "title"/s);
});

it.each(EDITED)("serves %s again when any file behind it changes", async (_, app, edits) => {
  const folder = makeProject(app);
  const server = await createServer({ ...settings(folder), server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  await eventually(() => expect(server.watcher.getWatched()[join(folder, "views/posts")]).toContain("show.lectern"));
  async function page() {
    const runner = createServerModuleRunner(server.environments.ssr, { hmr: false, sourcemapInterceptor: false });
    const text = await runner.import("/app.ts").then(({ result }) => result[0], String);
    await runner.close();
    return text;
  }
  for (const [files, expected] of edits) {
    writeFiles(folder, files);
    await eventually(async () => expect(await page()).toContain(expected));
  }
});

it.each(EDITED)("rebuilds %s after the same changes in watch mode", async (_, app, edits) => {
  const folder = makeProject(app);
  const watcher = await serverBuild(folder, { watch: {} });
  onTestFinished(() => watcher.close());
  let [failure, idle] = [undefined, false];
  watcher.on("event", ({ code, error, result }) => {
    if (code === "START" || code === "ERROR") failure = error;
    idle = code === "END";
    return result?.close();
  });
  for (const [files, expected] of edits) {
    writeFiles(folder, files);
    await eventually(() => expect(idle && (failure?.message ?? resultIn(folder)[0])).toContain(expected));
  }
});

const SITE = {
  ...CARD,
  "index.html": '<p data-fill="mine">Vite</p><script type="module" src="/main.ts"></script>',
  "main.ts": `import { filled } from "./card.js";
import source from "./card.html?raw";
console.log(JSON.stringify([filled, source]));`,
};

it("fills an imported page, and leaves index.html and ?raw to Vite", async () => {
  const folder = makeProject(SITE);
  await build({ ...settings(folder), build: { modulePreload: false } });
  const index = readFileSync(join(folder, "dist/index.html"), "utf8");
  expect(index).toContain('<p data-fill="mine">Vite</p>');
  const script = /src="(.*?)"/.exec(index)[1];
  expect(JSON.parse(output(node(folder, `dist${script}`)))).toEqual([FILLED, CARD["card.html"]]);
});

it("does the same in the dev server", async () => {
  const server = await createServer({
    ...settings(makeProject(SITE)),
    server: { host: "127.0.0.1", port: 0, ws: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const get = async (path) => (await fetch(`http://127.0.0.1:${server.httpServer.address().port}${path}`)).text();
  expect(await get("/index.html")).toContain('<p data-fill="mine">Vite</p>');
  const [url] = /\/card\.html[^"]*/.exec(await get("/card.ts"));
  expect(await get(url)).toContain("defineTemplate(");
  expect(await get("/card.html")).toContain(">Sample<");
});

it("serves virtual:lectern/views to a browser", async () => {
  const server = await createServer({ ...settings(makeProject(WHOLE)), server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  const get = async (url) => (await server.environments.client.transformRequest(url)).code;
  const [, url] = /import templates from "(.*?)"/.exec(await get("/app.ts"));
  expect(await get(url)).toContain('from "/views/posts/show.presenter.ts"');
});

it("works in Vitest", () => {
  const folder = makeProject(
    {
      ...APP,
      ...CARD,
      "vitest.config.js": 'import lectern from "lectern/vite";\nexport default { plugins: [lectern()] };',
      "app.test.ts": `import { expect, it } from "vitest";
import { createViews } from "lectern";
import templates from "virtual:lectern/views";
import { result } from "./app.js";
it("has views", () => expect(createViews(templates).render("posts/show")).toBe(result[0]));
import { filled } from "./card.js";
it("renders", () => expect([result, filled]).toEqual(${JSON.stringify([RESULT, FILLED])}));`,
    },
    ["vitest"],
  );
  expect(output(node(folder, "node_modules/vitest/vitest.mjs", "run"))).toContain("2 passed");
});
