// What `lectern check` costs beyond `tsc --noEmit`, how it grows with the number of views, and how soon `--watch` answers.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { median } from "./measure.mjs";
import { duration, printTable } from "./report.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ROUNDS = 3;
const EDITS = 5;
const TARGETS = { longer: 3000, times: 12, share: 0.2 };

const nameOf = (id) => `part${Math.floor(id / 10)}/post${id}`;

/** Each view renders the next one from its template, and the one after that from its presenter. */
const presenter = (id, count) => `import { type Html, Presenter } from "lectern";

interface Comment${id} { body: string; author: { name: string; admin: boolean } }
interface Post${id} { id: number; title: string; draft: boolean; tags: string[]; comments: Comment${id}[] }

class CommentPresenter extends Presenter<{ comment: Comment${id}; commentCounter: number }> {
  body() { return this.props.comment.body; }
  number() { return this.props.commentCounter; }
  author() { return this.props.comment.author; }
}

export default class Post${id}Presenter extends Presenter<{ post: Post${id}; tone?: "dark" | "light"; footer?: Html }> {
  static exposes = ["footer"];
  static presenters = { comment: CommentPresenter };
  title${id}() { return this.props.post.title; }
  url() { return this.path() + this.props.post.id; }
  isDraft() { return this.props.post.draft; }
  badge(kind: "new" | "old", { size = "m" }: { size?: "s" | "m" } = {}) { return kind + size; }
  tags() { return this.props.post.tags; }
  comments() { return this.props.post.comments; }
  related() { return [this.props.post]; }
  more() { return this.context.render("${nameOf((id + 2) % count)}", { post: this.props.post }); }
  private path() { return "/posts/"; }
}
`;

const template = (id, count) => `<article>
  <h1><a href="<<url>>"><<title${id}>></a> <<#draft?>><<badge.new size=s>><</draft?>></h1>
  <ul><<*tags>><li class="<<tag>>"><<tag>></li><</tags>></ul>
  <<*comments>>
    <p><<number>>. <<body>> <<@author>><<name>><<#admin?>> (admin)<</admin?>><</author>></p>
  <<else>><p>No comments.</p><</comments>>
  <<*related>>
    <<#render ${nameOf((id + 1) % count)} :post=related tone=dark>><<#slot footer>><<id>><</slot>><</render>>
  <</related>>
  <<more>><<footer>>
</article>
`;

function makeProject(folder, count) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", skipLibCheck: true, types: [] };
  const files = { "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify({ compilerOptions }) };
  for (let id = 0; id < count; id++) {
    const name = `views/${nameOf(id)}`;
    Object.assign(files, { [`${name}.lectern`]: template(id, count), [`${name}.presenter.ts`]: presenter(id, count) });
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/lectern"), "junction");
  return folder;
}

/** A run that fails, or that did not check every view, stops the benchmark. */
function timeOf([cwd, expected, script, ...args]) {
  const start = performance.now();
  const printed = execFileSync(process.execPath, [join(ROOT, script), ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
  if (printed !== expected) throw new Error(`${script} printed: ${printed}`);
  return performance.now() - start;
}

/** The time from saving one template to the report, for each of some edits. */
async function timesOfEdits(cwd, expected) {
  const args = [join(ROOT, "bin/lectern.js"), "check", "views", "--strict", "--watch"];
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const report = async () => {
    const { value } = await lines.next();
    if (`${value}\n` !== expected) throw new Error(`lectern check --watch printed: ${value}`);
  };
  try {
    await report();
    const times = [];
    for (let id = 0; id < EDITS; id++) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      const start = performance.now();
      appendFileSync(join(cwd, `views/${nameOf(id * 7)}.lectern`), "<p><<url>></p>\n");
      await report();
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    if (child.kill()) await once(child, "exit");
  }
}

const scratch = mkdtempSync(join(tmpdir(), "lectern-bench-"));
try {
  const [few, many] = [50, 500].map((count) => makeProject(join(scratch, `${count}`), count));
  const check = (count) => [
    `Checked ${count} templates: no problems.\n`,
    "bin/lectern.js",
    "check",
    "views",
    "--strict",
  ];
  const runs = {
    "lectern check, 50 views": [few, ...check(50)],
    "lectern check, 500 views": [many, ...check(500)],
    "tsc --noEmit, 500 presenters": [many, "", "node_modules/typescript/bin/tsc", "--noEmit"],
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(runs).map(timeOf));
  const medians = Object.keys(runs).map((_, index) => median(rounds.map((round) => round[index])));
  const rows = Object.keys(runs).map((name, index) => [name, duration(medians[index])]);
  printTable(`Whole processes; medians of ${ROUNDS} rounds.`, ["", "time"], rows);

  const [small, large, tsc] = medians;
  const edit = median(await timesOfEdits(many, check(500)[0]));
  const met = (value, most) => (value <= most ? "met" : "missed");
  printTable(
    "Checking 500 views.",
    ["", "measured", "at most", "target"],
    [
      ["Longer than tsc by", duration(large - tsc), duration(TARGETS.longer), met(large - tsc, TARGETS.longer)],
      ["Times as long as 50", (large / small).toFixed(1), TARGETS.times, met(large / small, TARGETS.times)],
      ["--watch answers an edit in", duration(edit), duration(large * TARGETS.share), met(edit / large, TARGETS.share)],
    ],
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
