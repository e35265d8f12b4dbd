// Follows docs/tutorial.md from an empty folder, with the packed package. The mark of a fence says what to do:
// - A file's name: write that file. In a `diff` fence, edit it; `@@` separates the edits.
// - `run`, `fails`: run the commands. An `output` fence is part of what the last one printed.
// - `start`: leave the commands running. `deploy` does that in a folder that has only `dist`.
// - `GET path`, `POST path body`: the response from the newest server must contain each line.
import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { ENV, eventually, output } from "../support/command.js";
import { fencesOf } from "../support/manual.js";
import { packed } from "../support/packed.js";
import { freePort, imageOf, shellIn } from "../support/recipes.js";

const { scratch, tarball } = packed();
const NPM = { npm_config_audit: "false", npm_config_prefer_offline: "true", npm_config_yes: "false" };

function patched(text, diff) {
  for (const edit of diff.split("@@\n")) {
    const without = (sign) => edit.replace(new RegExp(`^[${sign}].*\n`, "gm"), "").replace(/^./gm, "");
    const parts = text.split(without("+"));
    expect(parts, `The edit must match one place:\n${edit}`).toHaveLength(2);
    text = parts.join(without("-"));
  }
  return text;
}

it("builds, tests, previews and deploys the tutorial's app", async () => {
  const folder = join(scratch, "reading-list");
  mkdirSync(folder);
  cpSync(tarball, join(scratch, "lectern", basename(tarball)));
  const project = shellIn(folder, { ...ENV, ...NPM, NO_COLOR: "1" });
  let port;
  let printed;
  const running = [];

  for (const { language, mark, code } of fencesOf("docs/tutorial.md")) {
    const lines = code.trimEnd().split("\n");
    const [method, path, body] = mark.split(" ");
    if (mark === "run") {
      for (const line of lines) printed = output(await project.run(line));
    } else if (mark === "fails") {
      const { status, stdout, stderr } = await project.run(code);
      expect(status, code).toBe(1);
      printed = stdout + stderr;
    } else if (language === "output") {
      expect(printed).toContain(code);
    } else if (mark === "start" || mark === "deploy") {
      port = await freePort();
      const cwd = mark === "deploy" ? imageOf(project, "dist") : folder;
      for (const line of lines)
        running.push(
          project.start(line.replace(/lectern preview.*/, `$& --port ${port}`), { PORT: port }, cwd).printed,
        );
    } else if (method === "GET" || method === "POST") {
      await eventually(async () => {
        const request = { method, body: body && new URLSearchParams(body) };
        const page = await fetch(`http://127.0.0.1:${port}${path}`, request).then(
          (response) => response.text(),
          String,
        );
        for (const line of lines) expect(page, JSON.stringify(running)).toContain(line);
      });
    } else {
      expect(mark, `Nothing tests this fence:\n${code}`).toMatch(/\.\w+$/);
      project.write({ [mark]: language === "diff" ? patched(readFileSync(join(folder, mark), "utf8"), code) : code });
    }
  }
  expect(running).not.toEqual([]);
});
