// The same app on three frameworks, each engine in a process of its own, under load from wrk over loopback.
import { fork, spawnSync } from "node:child_process";
import { pages as chosen, frameworks, hasChosenPages, rounds } from "./arguments.mjs";
import { assertSameDocument } from "./document.mjs";
import { median } from "./measure.mjs";
import { printTable, ratio, SPREAD } from "./report.mjs";

/** `fixed` sends a buffer that was made once, which is the limit for any engine. */
const ENGINES = ["lectern", "pug", "fixed"];
const PAGES = hasChosenPages ? chosen : ["tiny", "fortunes", "layout", "shop25", "shop100", "table"];
const CONNECTIONS = 16;
/** Each takes a second for each framework, engine and page. */
const ROUNDS = Math.ceil(rounds / 7);

if (spawnSync("wrk", ["--version"]).error) {
  console.error('The section "load" needs the program wrk. On Debian, run: apt-get install wrk');
  process.exit(1);
}

function start(framework, engine) {
  const child = fork(new URL("load-server.mjs", import.meta.url), [framework, engine, ...PAGES]);
  return new Promise((resolve, reject) => {
    child.once("message", (port) => resolve({ engine, child, origin: `http://127.0.0.1:${port}` }));
    child.once("exit", (code) => reject(new Error(`${framework} with ${engine} ended with code ${code}.`)));
  });
}

function rateOf(url) {
  const { stdout, stderr } = spawnSync("wrk", ["-t1", `-c${CONNECTIONS}`, "-d1s", url], { encoding: "utf8" });
  const rate = /Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1];
  if (!rate || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests to ${url} failed.\n${stdout}${stderr}`);
  return Number(rate);
}

const rows = [];
for (const framework of frameworks) {
  const servers = await Promise.all(ENGINES.map((engine) => start(framework, engine)));
  for (const page of PAGES) {
    const documents = {};
    for (const { engine, origin } of servers) {
      documents[engine] = await (await fetch(`${origin}/${page}`, { headers: { connection: "close" } })).text();
    }
    assertSameDocument(page, documents);
    const all = Array.from({ length: ROUNDS + 1 }, () => servers.map(({ origin }) => rateOf(`${origin}/${page}`)));
    // The first round only warms the servers up.
    const rates = ENGINES.map((_, index) => all.slice(1).map((round) => round[index]));
    rows.push([
      `${framework}, ${page}`,
      ...rates.map((own) => Math.round(median(own)).toLocaleString("en")),
      ratio(rates[0], rates[1]),
    ]);
  }
  for (const { child } of servers) child.disconnect();
}

printTable(
  `Requests a second with ${CONNECTIONS} connections, the median of ${ROUNDS} × 1 s. The client shares the machine. ${SPREAD}`,
  ["", ...ENGINES, "lectern against pug"],
  rows,
);
