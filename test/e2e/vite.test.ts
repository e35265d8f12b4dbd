// The Vite recipe of docs/deploying.md, edited while Chromium shows it.
import { expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../support/browser.js";
import { eventually, output, presenter } from "../support/command.js";
import { FILES, imageOf, nodeMain, recipe, recipes } from "../support/recipes.js";

const project = recipes("vite", "tsx");

const home = (members) => ({
  "views/home.presenter.ts": FILES["views/home.presenter.ts"].replace("heading()", `${members}\n  heading()`),
});

it("reloads the page after each edit, and shows errors in the overlay", async () => {
  const app = project();
  const { url, shows } = await app.serve(recipe("npx tsx vite-dev.ts"));
  await shows("Hello, Ada");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  let connected = false;
  page.on("framenavigated", () => (connected = false));
  page.on("console", (message) => (connected ||= message.text() === "[vite] connected."));
  const overlay = page.locator("vite-error-overlay");

  /** Waits for Vite's client too, since a page that has not connected yet would miss the next edit. */
  const expectPage = (text) =>
    eventually(async () => {
      expect([await page.locator("body").innerText(), await overlay.count(), connected]).toEqual([text, 0, true]);
    });
  const expectOverlay = (text) =>
    eventually(async () => expect(await overlay.locator(".message-body").textContent()).toContain(text));

  await page.goto(url);
  await expectPage("Hello, Ada");
  app.write({ "views/home.lectern": "<<heading>>!" });
  await expectPage("Hello, Ada!");
  app.write({ "greet.ts": FILES["greet.ts"].replace("Hello", "Hi") });
  await expectPage("Hi, Ada!");

  app.write({
    "views/parts/_note.lectern": "one",
    ...home('note() { return this.context.render("parts/note"); }'),
    "views/home.lectern": "<<heading>> <<note>>",
  });
  await expectPage("Hi, Ada one");
  app.write({
    "views/parts/_note.lectern": "<<count>>",
    "views/parts/note.presenter.ts": presenter("count() { return 2; }"),
  });
  await expectPage("Hi, Ada 2");
  app.write({ "views/parts/note.presenter.ts": presenter("count() { return 3; }") });
  await expectPage("Hi, Ada 3");

  const frame = '  1 | <<cuont>>\n    |   ^^^^^ Did you mean "count"?';
  app.write({ "views/parts/_note.lectern": "<<cuont>>" });
  await expectOverlay(frame);
  expect(await overlay.locator(".file").textContent()).toContain("views/parts/_note.lectern:1");
  await page.reload();
  await expectOverlay(frame);
  app.write({ "views/parts/_note.lectern": "<<count>>." });
  await expectPage("Hi, Ada 3.");

  app.write({ "views/parts/note.presenter.ts": presenter("count() { return 4 +; }") });
  await expectOverlay("views/parts/note.presenter.ts:3");
  app.write({ "views/parts/note.presenter.ts": presenter("count() { return 4; }") });
  await expectPage("Hi, Ada 4.");
});

it("builds with no lectern build, into a folder that needs no node_modules", async () => {
  const app = project(nodeMain("./vite-app.ts"));
  output(await app.run(recipe("npx vite build --ssr node-main.ts")));
  await (await app.serve(recipe("node dist/node-main.js"), imageOf(app, "dist"))).shows("<h1>Hello, Ada</h1>");
});
