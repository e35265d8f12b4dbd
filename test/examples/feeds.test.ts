import { once } from "node:events";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { afterAll, beforeAll, expect, it } from "vitest";
import { createApp } from "../../examples/blog/app.js";
import { featured, posts } from "../../examples/blog/data.js";
import { views } from "../../examples/blog/views.js";
import { anyString, SEED } from "../escaping/judge.js";
import { legal, parseXml } from "../support/xml.js";

let server;
let origin;

beforeAll(async () => {
  server = createApp({ findRelated: async () => [] }).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
});

afterAll(() => server.close());

async function fetchXml(path) {
  const response = await fetch(origin + path);
  expect(response.headers.get("content-type")).toBe("application/xml; charset=utf-8");
  return parseXml(await response.text());
}

const named = (elements, name) => elements.filter((element) => element.name === name);
const texts = (elements, name) => named(elements, name).map(({ text }) => text);

it("serves an Atom feed in each language, which the pages link to", async () => {
  expect(await (await fetch(`${origin}/de/`)).text()).toContain('type="application/atom+xml" href="/de/feed.xml"');
  const feed = await fetchXml("/de/feed.xml");
  expect(feed[0].attributes).toEqual({ xmlns: "http://www.w3.org/2005/Atom", "xml:lang": "de" });
  expect(named(feed, "link")[1].attributes).toEqual({ rel: "self", href: `${origin}/de/feed.xml` });
  expect(texts(feed, "title")).toEqual(["The Kettle", ...posts.map(({ title }) => title)]);
  expect(texts(feed, "id")[1]).toBe(`${origin}/de/posts/tea-and-cake`);
  expect(texts(feed, "updated")[0]).toBe("2024-05-20T00:00:00.000Z");
  const paragraphs = parseFragment(texts(feed, "content")[0]).childNodes;
  expect(paragraphs.map((p) => p.childNodes[0].value)).toEqual(featured.paragraphs);
});

it("keeps the feed well-formed whatever a post holds", () => {
  const property = fc.property(anyString, (text) => {
    const post = { ...featured, title: text, tags: [text], paragraphs: [text], author: { name: text } };
    const feed = parseXml(views.render("feed.xml", { posts: [post], origin }));
    const read = [texts(feed, "title")[1], texts(feed, "name")[0], named(feed, "category")[0].attributes.term];
    expect(read).toEqual([legal(text), legal(text), legal(text)]);
  });
  fc.assert(property, { seed: SEED, numRuns: 200 });
});

it("serves a sitemap of pages that exist", async () => {
  const sitemap = await fetchXml("/sitemap.xml");
  const urls = texts(sitemap, "loc");
  expect(new Set(urls).size).toBe(2 * (2 + posts.length));
  expect(texts(sitemap, "lastmod")).toHaveLength(2 * posts.length);
  for (const url of urls) {
    const response = await fetch(url);
    expect([response.status, await response.text()], url).toEqual([200, expect.stringContaining("</html>")]);
  }
});
