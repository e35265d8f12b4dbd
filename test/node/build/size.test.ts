import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import lectern from "lectern/esbuild";
import { expect, it } from "vitest";
import { node, output } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";

it("bundles a template, its presenters and the runtime in under 5 KB, minified and gzipped", async () => {
  const folder = makeProject({
    "post.lectern":
      '<h1><a href="<<url>>"><<title>></a><<#draft?>> (draft)<</draft?>></h1><<*comments>><p><<body>></p><</comments>>',
    "post.presenter.ts": `import { Presenter } from "lectern";
class CommentPresenter extends Presenter<{ comment: string }> {
  body() { return this.props.comment; }
}
export default class PostPresenter extends Presenter<{ title: string }> {
  static presenters = { comment: CommentPresenter };
  title() { return this.props.title; }
  url() { return "/posts/1"; }
  isDraft() { return true; }
  comments() { return ["Hi"]; }
}`,
    "app.ts": `import { render } from "lectern/runtime";
import post from "./post.lectern";
import PostPresenter from "./post.presenter.js";
console.log(render(post, new PostPresenter({ title: "A & B" })));`,
  });
  const settings = { absWorkingDir: folder, entryPoints: ["app.ts"], outfile: "out.js", format: "esm" };
  await build({ ...settings, bundle: true, minify: true, plugins: [lectern()] });
  expect(output(node(folder, "out.js"))).toBe('<h1><a href="/posts/1">A &amp; B</a> (draft)</h1><p>Hi</p>\n');
  expect(gzipSync(readFileSync(join(folder, "out.js"))).length).toBeLessThan(5000);
});
