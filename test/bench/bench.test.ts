import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { assertSameDocument } from "../../bench/document.mjs";
import { ROOT } from "../support/folder.js";

it("takes other quotes and references for the same document", () => {
  const pages = { one: '<a href="/a">&#39;&gt;</a>', other: "<a href=/a>&#x27;></a>" };
  expect(() => assertSameDocument("page", pages)).not.toThrow();
});

it.each(["<p><b></p>", "<p>&lt;b&gt; </p>", '<p id="">&lt;b&gt;</p>'])("tells %s from the right document", (other) => {
  expect(() => assertSameDocument("page", { one: "<p>&lt;b&gt;</p>", other })).toThrow("page: other gives");
});

it.each([
  [["pagse"], 'no section "pagse"'],
  [["--engine", "pug,jade"], 'no engine "jade"'],
  [["--rounds", "0"], "--rounds must be"],
  [["--pages"], "--pages"],
])("refuses %j", (given, message) => {
  const { status, stderr } = spawnSync(process.execPath, ["bench/run.mjs", ...given], { cwd: ROOT, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
