// A real editor with the configuration that the manual gives, and the package of the VS Code extension.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, it } from "vitest";
import { KIT, PAGE } from "../integrations/editor/project.js";
import { ENV, node, output, run } from "../support/command.js";
import { makeProject, ROOT } from "../support/folder.js";
import { examplesOf } from "../support/manual.js";

it("Neovim shows errors, goes to a partial and completes its name", () => {
  const manual = examplesOf("docs/editor.md").files;
  const folder = makeProject(
    {
      ...KIT,
      "tsconfig.json": manual["tsconfig.json"],
      ".home/.config/nvim/plugin/lectern.lua": manual["lectern.lua"],
      "views/page.presenter.ts": PAGE,
      "views/page.lectern": "<p>😀 <<titel>></p>\n",
      "views/other.curly": "{{render ui/buton}}\n",
    },
    ["typescript"],
  );
  const home = join(folder, ".home");
  const own = Object.entries(ENV).filter(([name]) => !/^(XDG_|VIM|NVIM)/.test(name));
  const script = join(ROOT, "test/e2e/fixtures/neovim.lua");
  const result = run(folder, process.env.LECTERN_TEST_NVIM ?? "nvim", ["--headless", "-n", "-S", script], {
    env: { ...Object.fromEntries(own), HOME: home },
  });
  output(result);
  expect(result.stderr).not.toMatch(/error|deprecated/i);
  expect(JSON.parse(readFileSync(join(folder, "seen.json"), "utf8"))).toEqual({
    filetype: "html.lectern",
    // Neovim counts columns in bytes.
    opened: ["1:11 Property 'titel' does not exist on type 'Page'. Did you mean 'title'?"],
    wrongProp: ["1:21 Type 'number' is not assignable to type 'string'."],
    mended: [],
    definition: "views/ui/_button.lectern",
    unsaved: ["1:27 Property 'title' does not exist on type 'Page'."],
    unlisted: [expect.stringMatching(/^1:3 not-a-component: .*not in static components/)],
    listed: [],
    missing: [expect.stringMatching(/^1:10 unknown-view: There is no view "ui\/card"/)],
    curly: ['1:10 unknown-view: There is no view "ui/buton". Did you mean "ui/button"?'],
    menu: ["ui/badge", "ui/button"],
    completed: "<<render ui/badge>>",
  });
});

it("npm run vsix packages every file that the extension's manifest names", async () => {
  const file = join(makeProject(), "lectern.vsix");
  output(node(ROOT, "scripts/vsix/package.mjs", file));
  const { readZip } = createRequire(join(ROOT, "scripts/vsix/"))("@vscode/vsce/out/zip.js");
  const packed = await readZip(file, () => true);
  const named = String(packed.get("extension/package.json")).match(/(?<="\.\/)[^"]+/g);
  expect(named).toHaveLength(7);
  for (const name of named) {
    expect(packed.get(`extension/${name.toLowerCase()}`), name).toEqual(readFileSync(join(ROOT, "editor", name)));
  }
});
