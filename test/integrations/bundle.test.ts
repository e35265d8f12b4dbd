// What an app with built views ships to a server or an edge runtime.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { lectern, node, output, presenter, tsconfig } from "../support/command.js";
import { makeProject } from "../support/folder.js";

const APP = {
  "tsconfig.json": tsconfig(),
  "views/layouts/site.lectern": "<title><<content.title>></title><main><<content>></main>",
  "views/_legal.lectern": "&copy; <b>Tea</b> &amp;copy; &#150;",
  "views/post.lectern": '<a href="<<url>>"><<title>></a><script>legal = "<<legal>>"</script>',
  "views/post.presenter.ts": presenter(
    `setup() { this.context.contentFor("title", this.props.title); }
    cacheKey() { return this.props.title; }
    url() { return "/posts/1"; }
    title() { return this.context.t("title", { title: this.props.title }); }
    legal() { return this.context.render("legal"); }`,
    "{ title: string }",
  ),
  "app.ts": `import { Hono } from "hono";
import { createViews } from "lectern";
import lectern from "lectern/hono";
import templates from "./built.js";
const views = createViews(templates, { layout: "layouts/site", translations: { en: { title: "On {title}" } } });
const app = new Hono().use(lectern(views)).get("/:name", (c) => c.render(c.req.param("name"), { title: "A & B" }));
console.log(await (await app.request(process.argv[2])).text());`,
};

async function bundle(folder, options) {
  const settings = { absWorkingDir: folder, entryPoints: ["app.ts"], outfile: "out.js", format: "esm" };
  const { metafile } = await build({ ...settings, bundle: true, minify: true, metafile: true, ...options });
  const inputs = Object.entries(metafile.outputs["out.js"].inputs).filter(([, { bytesInOutput }]) => bytesInOutput);
  return { files: inputs.map(([file]) => file), size: gzipSync(readFileSync(join(folder, "out.js"))).length };
}

function built(files) {
  const folder = makeProject({ ...APP, ...files }, ["hono"]);
  output(lectern(folder, "build", "views", "--out", "built.ts"));
  return folder;
}

async function runAlone(folder, path) {
  await bundle(folder);
  rmSync(join(folder, "node_modules"), { recursive: true });
  return output(node(folder, "out.js", path));
}

it("bundles views, a layout and the Hono adapter in 25 KB gzipped, and runs with no node_modules", async () => {
  const folder = built();
  for (const platform of ["browser", "node"]) {
    const { files, size } = await bundle(folder, { platform, external: ["hono"] });
    expect(files.filter((file) => /\/(parse5|entities|he|acorn|compiler|parser|scanner)\//.test(file))).toEqual([]);
    expect(size).toBeLessThanOrEqual(25_000);
  }
  const page = await runAlone(folder, "/post");
  const [, script] =
    /^<title>A &amp; B<\/title><main><a href="\/posts\/1">On A &amp; B<\/a><script>(.*)<\/script>/.exec(page);
  expect(new Function(`let legal; return ${script}`)()).toBe("© Tea &copy; –");
});

it("decodes every character reference in a bundle that has a text view", async () => {
  const folder = built({
    "views/mail.text.lectern": "<<body>>",
    "views/mail.presenter.ts": presenter('body() { return this.context.render("body"); }'),
    "views/_body.lectern": "<<mark>>",
    "views/body.presenter.ts": `import { raw } from "lectern";\n${presenter('mark() { return raw("&check;"); }')}`,
  });
  expect(await runAlone(folder, "/mail")).toBe("✓\n");
});
