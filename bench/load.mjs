// The same Express app on three engines, each in a process of its own, under load over loopback.
import { fork } from "node:child_process";
import autocannon from "autocannon";
import { rounds } from "./arguments.mjs";
import { assertSameDocument } from "./document.mjs";
import { median } from "./measure.mjs";
import { printTable, ratio, SPREAD } from "./report.mjs";

const ENGINES = ["lectern", "pug", "handlebars"];
const PAGES = ["layout", "table"];
const CONNECTIONS = 16;
/** Each takes a second for each engine and page. */
const ROUNDS = Math.ceil(rounds / 7);

function start(engine) {
  const child = fork(new URL("load-server.mjs", import.meta.url), [engine, ...PAGES]);
  return new Promise((resolve, reject) => {
    child.once("message", (port) => resolve({ engine, child, origin: `http://127.0.0.1:${port}` }));
    child.once("exit", (code) => reject(new Error(`The server on ${engine} ended with code ${code}.`)));
  });
}

async function load(url) {
  const { requests, latency, duration, errors, non2xx } = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: 1,
  });
  if (errors > 0 || non2xx > 0) throw new Error(`${errors + non2xx} requests to ${url} failed.`);
  return { rate: requests.total / duration, slow: latency.p99 };
}

const servers = await Promise.all(ENGINES.map(start));
const rows = [];
for (const page of PAGES) {
  const documents = {};
  for (const { engine, origin } of servers) documents[engine] = await (await fetch(`${origin}/${page}`)).text();
  assertSameDocument(page, documents);

  const results = servers.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, { origin }] of servers.entries()) results[index].push(await load(`${origin}/${page}`));
  }
  // The first round only warms the servers up.
  const of = (index, key) => results[index].slice(1).map((result) => result[key]);
  for (const [index, engine] of ENGINES.entries()) {
    const rates = of(index, "rate");
    const slow = `${Math.round(median(of(index, "slow")))} ms`;
    rows.push([
      `${page}, ${engine}`,
      Math.round(median(rates)).toLocaleString("en"),
      ratio(rates, of(0, "rate")),
      slow,
    ]);
  }
}
for (const { child } of servers) child.disconnect();

printTable(
  `Express over loopback, ${CONNECTIONS} connections, the median of ${ROUNDS} × 1 s. The client shares the machine. ${SPREAD}`,
  ["", "requests a second", "against lectern", "99th percentile"],
  rows,
);
