// One Express app with the engine that the argument names. It tells its parent the port, and ends with it.
import express from "express";
import lectern from "../dist/express.js";
import { createViews } from "../dist/index.js";
import { loadTemplates } from "../dist/node.js";
import { useManyPresenters } from "./crowd.mjs";
import { DATA } from "./data.mjs";
import { VIEWS } from "./engines/lectern.mjs";

const [engine, ...pages] = process.argv.slice(2);
// Hashing each page for an ETag would add the same to every engine.
const app = express().set("etag", false);

if (engine === "lectern") {
  useManyPresenters();
  app.use(lectern(createViews(await loadTemplates(VIEWS))));
  for (const page of pages) app.get(`/${page}`, (_, response) => response.render(page, DATA[page]));
} else {
  // A peer's compiled function is called directly, which is faster than through Express's view engines.
  const { prepare } = await import(`./engines/${engine}.mjs`);
  for (const page of pages) {
    const render = await prepare(page);
    app.get(`/${page}`, (_, response) => response.send(render(DATA[page])));
  }
}

const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
