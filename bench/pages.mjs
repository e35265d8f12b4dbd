// The pages on Lectern and its peers.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { against, engines, OURS, PEERS, pages } from "./arguments.mjs";
import { useManyPresenters } from "./crowd.mjs";
import { DATA, PEER_TEMPLATES, TEMPLATES } from "./data.mjs";
import { assertSameDocument } from "./document.mjs";
import { IN_FOLDER, routeOf } from "./engines/lectern.mjs";
import { encoded, geometricMean, median, race, ratioOf } from "./measure.mjs";
import { duration, printTable, ratio, SPREAD } from "./report.mjs";

const among = (names) => engines.filter((engine) => names.includes(engine));
const peers = among(PEERS);

const importOther = (path) => import(pathToFileURL(resolve(against, "bench", path)));
const other = against && { ...(await importOther("data.mjs")), ...(await importOther("engines/lectern.mjs")) };
if (against) (await importOther("crowd.mjs")).useManyPresenters();

async function prepareOther(page) {
  if (IN_FOLDER.includes(page)) return other.prepare(page);
  const [{ compile, render }, { source, Presenter }] = [
    await importOther("../dist/index.js"),
    await other.viewOf(page),
  ];
  return routeOf(render, compile(source, Presenter), Presenter);
}

/** Every engine is held to the page that is written by hand, also when that is not timed. */
async function contendersOf(page) {
  const contenders = {};
  const documents = {};
  for (const engine of new Set(["unescaped", ...engines])) {
    const { prepare, adapt } = await import(`./engines/${engine}.mjs`);
    const render = await prepare((OURS.includes(engine) ? TEMPLATES : PEER_TEMPLATES)[page] ?? page);
    const data = adapt?.(DATA[page]) ?? DATA[page];
    documents[engine] = render(data);
    if (engines.includes(engine)) contenders[engine] = () => encoded(render(data));
  }
  if (other?.DATA[page]) {
    const render = await prepareOther(page);
    documents.against = render(DATA[page]);
    contenders.against = () => encoded(render(DATA[page]));
  }
  assertSameDocument(page, documents);
  return { page, contenders, size: encoded(documents.unescaped) };
}

useManyPresenters();
const prepared = [];
for (const page of pages) prepared.push(await contendersOf(page));
console.log("All engines give the same document for each page.\n");

const results = [];
for (const { contenders, size } of prepared) {
  const times = await race(contenders);
  const [fastest] = (peers.length > 0 ? peers : engines).toSorted((a, b) => ratioOf(times[a], times[b]).ratio - 1);
  results.push({ size, times, fastest });
}

const ratiosOf = (engine) => results.map(({ times, fastest }) => ratioOf(times[engine], times[fastest]).ratio);
const base = peers.length > 0 ? "fastest peer" : "fastest";

printTable(
  "The median time of a render and its encoding as UTF-8.",
  ["", ...pages],
  [
    ["size", ...results.map(({ size }) => `${(size / 1000).toFixed(1)} kB`)],
    ...engines.map((engine) => [engine, ...results.map(({ times }) => duration(median(times[engine])))]),
  ],
);
printTable(
  `As a share of the time of the ${base} on each page. ${SPREAD}`,
  ["", ...pages, "geometric mean"],
  [
    [base, ...results.map(({ fastest }) => fastest), ""],
    ...engines.map((engine) => [
      engine,
      ...results.map(({ times, fastest }) => ratio(times[engine], times[fastest])),
      geometricMean(ratiosOf(engine)).toFixed(2),
    ]),
  ],
);
if (against) {
  const row = (engine) => results.map(({ times }) => (times.against ? ratio(times[engine], times.against) : ""));
  printTable(
    "As a share of the other version's time.",
    ["", ...pages],
    among(OURS).map((engine) => [engine, ...row(engine)]),
  );
}
if (among(["interpreted", "handlebars"]).length === 2) {
  const mean = geometricMean(results.map(({ times }) => ratioOf(times.interpreted, times.handlebars).ratio));
  console.log(`The interpreter takes ${mean.toFixed(2)} times as long as Handlebars in the geometric mean.`);
}
for (const engine of peers.length > 0 ? among(OURS) : []) {
  const ratios = ratiosOf(engine);
  const worst = Math.max(...ratios);
  const mean = `${(1 / geometricMean(ratios)).toFixed(2)} times as fast as the fastest peer in the geometric mean`;
  console.log(`${engine}: ${mean}, and ${(1 / worst).toFixed(2)} on its worst page, ${pages[ratios.indexOf(worst)]}.`);
}
