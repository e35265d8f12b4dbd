// Real pages, scripts and style sheets, from the packages that are installed.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { tokenizer, tokTypes } from "acorn";
import { html, render } from "lectern";
import { expect, it } from "vitest";

const require = createRequire(import.meta.url);
const apps = join(dirname(require.resolve("playwright-core/package.json")), "lib/vite");
const files = readdirSync(apps, { recursive: true, encoding: "utf8" });
const readAll = (ending) =>
  files.filter((name) => name.endsWith(ending)).map((name) => readFileSync(join(apps, name), "utf8"));
const quoted = (text) => text.replaceAll("<<", "<<<");
const inlined = (code) => code.replace(/<(?=\/script|!--)/gi, "\\x3c");

const scripts = readAll(".js")
  .filter((code) => code.length > 10_000 && code.length < 500_000)
  .map(inlined);

it("passes large pages through byte for byte, and knows the place after each part", () => {
  const parts = [
    ...readAll(".html"),
    ...readAll(".svg"),
    ...readAll(".css").map((sheet) => `<style>${sheet}</style>`),
    ...scripts.map((code) => `<script type="module">${code}</script>`),
  ];
  const expected = parts.join('<a href="?q=%3C">&lt;</a>');
  expect(expected.length).toBeGreaterThan(1_000_000);
  const between = '<a href="?q=<<v>>"><<v>></a>';
  expect(render(parts.map(quoted).join(between), { v: "<" }) === expected).toBe(true);
  const strings = parts.join(between).split("<<v>>");
  expect(String(html(Object.assign(strings, { raw: strings }), ...strings.slice(1).fill("<"))) === expected).toBe(true);
});

it("agrees with a JavaScript parser on where the strings and the code of real scripts are", () => {
  expect(scripts.length).toBeGreaterThan(2);
  for (const code of scripts) {
    const strings = [];
    let [expected, copied, count] = ["<script>", 0, 0];
    for (const { type, start } of tokenizer(code, { ecmaVersion: "latest", sourceType: "module" })) {
      const inString = type === tokTypes.string || type === tokTypes.template;
      if (!(inString || type === tokTypes.semi) || count++ % 10 > 0) continue;
      const cut = type === tokTypes.template ? start : start + 1;
      strings.push(code.slice(copied, cut));
      expected += strings.at(-1) + (inString ? "v" : '"v"');
      copied = cut;
    }
    const values = strings.map(() => "v");
    strings.push(`${code.slice(copied)}</script>`);
    expected += strings.at(-1);
    strings[0] = `<script>${strings[0]}`;
    expect(String(html(Object.assign(strings, { raw: strings }), ...values)) === expected).toBe(true);
  }
});
