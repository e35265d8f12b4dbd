// The table of 1,000 rows, in each way that Lectern can render it.
import { readFileSync } from "node:fs";
import {
  compile,
  compileTemplates,
  createViews,
  render,
  renderAsync,
  renderBytes,
  renderBytesAsync,
  renderStream,
} from "../dist/index.js";
import { useManyPresenters } from "./crowd.mjs";
import { DATA } from "./data.mjs";
import { assertSameDocument } from "./document.mjs";
import { viewOf } from "./engines/lectern.mjs";
import { encoded, race } from "./measure.mjs";
import { printRace, SPREAD } from "./report.mjs";

const data = DATA.table;
const { source, Presenter } = await viewOf("table");

class CachedPresenter extends Presenter {
  cacheKey() {
    return "table";
  }
}

const template = compile(source, Presenter);
const twin = compile(readFileSync(new URL("table-fill.html", import.meta.url), "utf8"), Presenter, { syntax: "fill" });
const views = createViews(
  compileTemplates({ table: { source, presenter: Presenter }, cached: { source, presenter: CachedPresenter } }),
);

const SYNC = {
  "render, compiled": () => render(template, new Presenter(data)),
  "render, cached source": () => render(source, new Presenter(data)),
  "render, fill syntax": () => render(twin, new Presenter(data)),
  "render, plain objects": () => render(source, data),
  view: () => views.render("table", data),
  "view, cache hit": () => views.render("cached", data),
  renderBytes: () => renderBytes(template, new Presenter(data)),
  "renderBytes, fill syntax": () => renderBytes(twin, new Presenter(data)),
  "renderBytes, cache hit": () => views.renderBytes("cached", data),
};
const promised = () => renderAsync(template, new Presenter(data));
const streamed = () => renderStream(template, new Presenter(data));

async function drained(stream) {
  let length = 0;
  for await (const chunk of stream) length += chunk.length;
  return length;
}

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

useManyPresenters();
// So that the entry that is compared is a hit.
views.render("cached", data);
assertSameDocument("table", {
  ...mapValues(SYNC, (run) => run()),
  renderAsync: await promised(),
  renderStream: await new Response(streamed()).text(),
});
const times = await race({
  ...mapValues(SYNC, (run) => () => encoded(run())),
  "renderAsync, nothing to wait for": () => promised().then(encoded),
  "renderBytesAsync, nothing to wait for": () => renderBytesAsync(template, new Presenter(data)),
  "renderStream, nothing to wait for": () => drained(streamed()),
});
printRace(`The table, rendered and encoded as UTF-8. ${SPREAD}`, times);
