import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { eventually, lectern, output } from "../support/command.js";
import { makeProject, ROOT, writeFiles } from "../support/folder.js";
import { APP, FLAGS, startGallery } from "../support/preview.js";

/** Sends the path as it is written, which `fetch` would not. */
async function get(address, path, options = {}) {
  const [response] = await once(request(address, { path, ...options }).end(), "response");
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

it("serves each example alone, in each locale, layout and format", async () => {
  const address = await startGallery(makeProject(APP));
  const body = async (path) => (await get(address, `/preview/${path}`)).body;
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await body("ui/button/save")).toMatch(/site\.css.*<button>Save<\/button>$/s);
  expect(await body("ui/button/save")).not.toContain("<nav>");
  expect(await body("ui/button/save?layout=on")).toContain("<nav>Site</nav><button>Save</button>");
  expect(await body("home/german")).toContain("<nav>Site</nav><h1>Grüß dich</h1>");
  expect(await body("home/german?locale=en&layout=off")).toMatch(/<\/style>\n<h1>Hello/);
  expect(await body("mail/welcome")).toBe("<!doctype html><p>Hello, A &amp; B</p>");
  expect(await get(address, "/preview/mail/welcome?format=text")).toEqual({
    status: 200,
    type: "text/plain; charset=utf-8",
    body: "Hello, A & B",
  });
  expect(await get(address, "/preview/ui/button/sve")).toMatchObject({
    status: 404,
    body: expect.stringMatching(/Did you mean .*ui\/button\/save/),
  });
  expect((await get(address, "/preview/home/plain?format=text")).status).toBe(404);
  expect((await get(address, "/preview/home/plain?layout=maybe")).status).toBe(400);
});

it("answers only to local names, and serves nothing outside --public", async () => {
  const root = makeProject({ ...APP, "private.txt": "private", "public/.env": "private" });
  symlinkSync(join(root, "private.txt"), join(root, "public/link.txt"));
  const address = await startGallery(root);
  expect(await get(address, "/site.css?v=1")).toMatchObject({ status: 200, type: "text/css; charset=utf-8" });
  expect((await get(address, "/", { headers: { host: "localhost:80" } })).status).toBe(200);
  expect((await get(address, "/", { headers: { host: "localhost.example.com" } })).status).toBe(403);
  expect((await get(address, "/", { method: "POST" })).status).toBe(405);
  expect((await get(address, "/%zz")).status).toBe(400);
  const outside = ["../private.txt", "..%2fprivate.txt", "..%5cprivate.txt", "link.txt", ".env", "site.css%00"];
  for (const path of [...outside, "config.ts", `/${root}/private.txt`, "lectern-gallery/../cli.js"])
    expect([path, (await get(address, `/${path}`)).status]).toEqual([path, 404]);
});

it("keeps each error to the examples that it affects, and recovers when it is mended", async () => {
  const root = makeProject({
    ...APP,
    "views/ui/_button.lectern": "<button><<lable>></button>",
    "views/bare.preview.ts": `export const fine = { props: { firstName: "Ada" } };
export const late = { props: { firstName: Promise.reject(new Error("No database")) } };
export const wrong = 3;`,
  });
  const address = await startGallery(root);
  const shows = (path, status, part) =>
    eventually(async () => {
      const answer = await get(address, `/preview/${path}`);
      expect([answer.status, answer.body]).toEqual([status, expect.stringContaining(part)]);
    });
  await shows("ui/button/save", 500, "views/ui/_button.lectern:1:11 error unknown-component");
  await shows("home/plain", 500, "views/ui/_button.lectern:1:11 error unknown-component");
  await shows("bare/late", 500, "No database");
  await shows("bare/wrong", 500, "is a number, which is not an example");
  await shows("bare/fine", 200, "<p>Ada</p>");

  writeFiles(root, { ...APP, "views/mail.presenter.ts": "export default class {", "views/home.preview.ts": "a b" });
  await shows("mail/welcome", 500, "mail.presenter.ts");
  await shows("home/plain", 500, "1 | a b");
  await shows("ui/button/save", 200, "Save");

  writeFiles(root, { ...APP, "config.ts": "export default { layuot: 1 };" });
  await shows("ui/button/save", 500, "layuot");
  writeFiles(root, { "config.ts": 'export default { translations: { en: { hello: "Hi" } } };' });
  await shows("mail/welcome", 200, "Hi, A");
});

it("says that a port is in use, and rejects wrong flags", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  const { port } = server.address();
  const root = makeProject({ ...APP, "empty.ts": "export const layout = 1;" });
  const preview = (...flags) => lectern(root, "preview", "views", ...flags);
  const fails = (status, part) => ({ status, stderr: expect.stringContaining(part) });
  expect(preview("--port", `${port}`)).toMatchObject(fails(1, `Port ${port} is in use.`));
  expect(preview("--port", "65536")).toMatchObject(fails(2, "is not a port"));
  expect(preview("--port", "0", "--config", "empty.ts")).toMatchObject(fails(1, "wrong-preview-config"));
  expect(preview("--out", "views/gallery")).toMatchObject(fails(2, "overlaps"));
  expect(preview("--out", "public", ...FLAGS)).toMatchObject(fails(2, "overlaps"));
});

it("exports, replaces only its own files, and exits with 1 if an example fails", () => {
  const root = makeProject({ ...APP, "site/index.html": "Mine", "out/CNAME": "Mine", "public/.env": "private" });
  const write = (out) => lectern(root, "preview", "views", "--out", out, ...FLAGS);
  expect(write("site")).toMatchObject({ status: 1, stderr: expect.stringContaining("did not write it") });
  expect(readFileSync(join(root, "site/index.html"), "utf8")).toBe("Mine");

  expect(output(write("out"))).toBe("Wrote 5 examples of 5 views to out/index.html.\n");
  const read = (path) => readFileSync(join(root, "out", path), "utf8");
  expect(read("preview/home/plain.html")).toContain('<img src="../../lectern-gallery/public/dot.svg">');
  expect(read("preview/mail/welcome.de.txt")).toBe("\ufeffGrüß dich, A & B");
  expect(readdirSync(join(root, "out/lectern-gallery/public"))).toEqual(["dot.svg", "site.css"]);

  writeFiles(root, { "views/ui/button.preview.ts": "export const save = { props: { label: {} } };" });
  expect(write("out")).toMatchObject({ status: 1, stderr: expect.stringContaining("ui/button/save failed") });
  expect(readdirSync(join(root, "out"))).toEqual(["CNAME", "index.html", "lectern-gallery", "preview"]);
  expect(existsSync(join(root, "out/preview/ui/button/cancel.html"))).toBe(false);
});

it("has templates of its own that pass a strict check", () => {
  expect(output(lectern(ROOT, "check", "gallery/views", "--strict"))).toMatch(/no problems\.\n$/);
});
