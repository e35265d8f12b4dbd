import { expect, it } from "vitest";
import manifest from "../../package.json";
import { lectern } from "../support/command.js";
import { makeProject } from "../support/folder.js";
import { examplesOf, fencesOf } from "../support/manual.js";

it("shows the error that its typo causes", () => {
  const { files } = examplesOf("README.md");
  const typo = files["views/post.lectern"].replace("<<title>>", "<<titel>>");
  const { status, stdout } = lectern(makeProject({ ...files, "views/post.lectern": typo }), "check", "views");
  expect(status).toBe(1);
  expect(stdout).toContain(fencesOf("README.md").find(({ language }) => language === "text").code);
});

it("installs the current version", () => {
  expect(fencesOf("README.md").find(({ language }) => language === "sh").code).toContain(
    `lectern-${manifest.version}.tgz`,
  );
});
