import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));

const proseOf = (page) => readFileSync(join(ROOT, page), "utf8").replace(/^```[\s\S]*?^```$/gm, "");

/** The relative links and images of a page, as paths from the root with their anchors. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`.*?`/g, "");
  return [...prose.matchAll(/(?<!\\)\]\(([^):]+)\)|src="([^":]+)"/g)].map(([, link, image]) => {
    const [path, anchor] = (link ?? image).split("#");
    return { path: path ? join(dirname(page), path) : page, anchor };
  });
}

/** GitHub drops a heading's punctuation, and replaces its spaces with dashes. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

it.each([".", "docs", "examples/blog"].flatMap(pagesIn))("%s has no broken link", (page) => {
  const works = ({ path, anchor }) => existsSync(join(ROOT, path)) && (!anchor || anchorsOf(path).includes(anchor));
  expect(linksOf(page).filter((link) => !works(link))).toEqual([]);
});

it("links to every page of the manual from the README", () => {
  const linked = linksOf("README.md").map(({ path }) => path);
  expect(pagesIn("docs").filter((page) => !linked.includes(page))).toEqual([]);
});
