import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lectern, node, output, TSC } from "../support/command.js";
import { makeProject, ROOT } from "../support/folder.js";

const BLOG = join(ROOT, "examples/blog");
const print = (folder) => node(ROOT, "--import", "tsx", join(folder, "print.ts"));

describe("the example blog", () => {
  it("passes a strict check", () => {
    expect(output(lectern(BLOG, "check", "views", "--strict"))).toContain("no problems");
  });

  it("has no type errors", () => {
    expect(output(node(BLOG, TSC))).toBe("");
  });

  it("prints a post with its author, comments, replies and related posts", () => {
    const page = output(print(BLOG));
    expect(page).toMatch(/^<!doctype html>.*<\/html>\n$/s);
    expect(page).toContain("<h1>Tea &amp; cake, in that order</h1>");
    expect(page).toContain('Alice Example · <time datetime="2024-05-20">May 20, 2024</time>');
    expect(page).toMatch(/for scones\?<\/p>\s*<article class="comment">.*Scones come first/s);
    expect(page).toContain("&amp; regret it &lt;deeply&gt;.");
    expect(page).toContain('<a href="/en/posts/slow-bread">Bread that takes all day</a>');
    expect(page).toMatch(/<dialog id="rules".*Alice Example reads it all.*<form method="dialog"><button[^>]*>Got it/s);
  });

  it("prints nothing if a view does not fit its types, even a view of another page", () => {
    const copy = makeProject({}, ["zod", "@types/node"]);
    cpSync(BLOG, copy, { recursive: true });
    const view = join(copy, "views/about.html");
    writeFileSync(view, readFileSync(view, "utf8").replace('data-fill="name"', 'data-fill="nmae"'));

    const { status, stdout, stderr } = print(copy);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/about\.html:\d+:\d+ error unknown-component: .*"nmae"/);
  });
});
