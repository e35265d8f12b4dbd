// Common mistakes, whose messages must name the real fix.
import { expect, it } from "vitest";
import { lectern, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";

function failure(folder, ...words) {
  const { status, stdout, stderr } = lectern(folder, ...words);
  expect(status).toBe(1);
  return stdout + stderr;
}

it("names static shared for an outer component in a loop over plain rows", () => {
  const folder = makeProject({
    "views/shelf.lectern": "<<*books>><<icon.star>><</books>>",
    "views/shelf.presenter.ts": `export default class Shelf {
      books() { return [{ title: "A" }]; }
      icon(name: string) { return name; }
    }`,
  });
  const hint = 'add static shared = ["icon"] to Shelf.';
  expect(failure(folder, "check", "views")).toContain(hint);
  expect(failure(folder, "render", "views/shelf.lectern")).toContain(hint);
});

it("names the presenter file that a view lacks", () => {
  const folder = makeProject({ "views/posts/_card.lectern": "<<title>>" });
  expect(failure(folder, "render", "views/posts/_card.lectern")).toContain("in card.presenter.ts.");
});

it("says that plain HTML with no presenter has unchecked tags", () => {
  const folder = makeProject({ "views/page.html": '<p data-fill="title">Sample</p>' });
  expect(output(lectern(folder, "check", "views"))).toContain("some tags are checked only as they render");
});

it("says why a block has the presenter of a view with the same name", () => {
  const folder = makeProject({
    "views/posts.lectern": "<<*posts>><<title>><</posts>>",
    "views/posts.presenter.js": "export default class Posts { posts() { return [{ title: 1 }]; } }",
  });
  expect(failure(folder, "render", "views/posts.lectern")).toContain('This block uses the presenter named "posts"');
});
