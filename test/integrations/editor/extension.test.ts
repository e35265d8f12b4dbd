// The VS Code extension's files, and its code against a stand-in for VS Code's API.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { compileTemplates, render } from "lectern";
import { describe, expect, it, vi } from "vitest";
import { ROOT } from "../../support/folder.js";

const read = (name) => readFileSync(join(ROOT, "editor", name), "utf8");
const manifest = JSON.parse(read("package.json"));
const contributed = (kind, id) => manifest.contributes[kind].find((one) => (one.id ?? one.language) === id);

describe.each([
  ["lectern", "angle", (text) => text],
  ["curly", "curly", (text) => text.replaceAll("<<", "{{").replaceAll(">>", "}}")],
])("%s", (id, syntax, spell) => {
  const { comments, onEnterRules, autoClosingPairs } = JSON.parse(read(contributed("languages", id).configuration));

  it("has the same snippets as the other syntax, and each one compiles", () => {
    const snippets = JSON.parse(read(contributed("snippets", id).path));
    expect(snippets).toEqual(JSON.parse(spell(read("lectern.snippets.json"))));
    for (const { body } of Object.values(snippets)) {
      const source = body.join("\n").replace(/\$\{\d:(\w+)\}|\$\d/g, "$1");
      const sources = { page: { source, syntax }, view: { source: spell("<<#content?>><</content?>>"), syntax } };
      expect(() => compileTemplates(sources, { partials: true }), source).not.toThrow();
    }
  });

  it("comments a line out of the output", () => {
    const line = syntax === "angle" ? "<p><<title>></p>" : "<p>text</p>";
    expect(render(`a${comments.blockComment.join(` ${line} `)}b`, {}, { syntax })).toBe("ab");
  });

  it("closes only single characters, because VS Code cannot type over a longer ending", () => {
    expect(autoClosingPairs).toContainEqual({ open: spell("<<")[0], close: spell(">>")[0] });
    expect(autoClosingPairs.filter(({ close }) => close.length > 1)).toEqual([]);
  });

  it("indents after a tag that opens a block or an element", () => {
    const indents = (line) => new RegExp(onEnterRules.at(-1).beforeText).test(spell(line));
    const opening = ["<<#a?>>", "  <<*items>>", "<<#render ui/card :a>>", "<ul>", '<a href="<<url>>">'];
    const others = ["<<title>>", "<<render ui/card>>", "<<#a?>>b<</a?>>", "<p>a</p>", "<br>", "<a />", "text"];
    expect([...opening, ...others].filter(indents)).toEqual(opening);
  });
});

describe("activation", () => {
  async function start({ all = [], isTrusted = true }) {
    const status = {};
    const listeners = {};
    const vscode = {
      LanguageStatusSeverity: { Information: 0, Warning: 1 },
      languages: { createLanguageStatusItem: () => status },
      workspace: { isTrusted, onDidGrantWorkspaceTrust: (listener) => (listeners.trust = listener) },
      extensions: { all, onDidChange: (listener) => (listeners.extensions = listener) },
    };
    const exports = {};
    runInNewContext(read(manifest.main), { exports, require: () => vscode });
    await exports.activate({ subscriptions: [], extension: { id: "lectern.lectern-templates" } });
    return { vscode, status, listeners };
  }
  function typescript() {
    const registerContentMappers = vi.fn(() => ({}));
    const activate = vi.fn(async () => ({ registerContentMappers }));
    return { id: "TypeScriptTeam.native-preview", activate, registerContentMappers };
  }

  it("starts TypeScript and no other extension, and registers the mapper's file endings once", async () => {
    const [other, own] = [{ id: "other.typescript", activate: vi.fn() }, typescript()];
    const { status, listeners } = await start({ all: [other, own] });
    await listeners.extensions();
    const { extensions } = JSON.parse(read("../package.json")).typescript.contentMapper;
    expect(own.registerContentMappers.mock.calls).toEqual([["lectern.lectern-templates", [{ extensions }]]]);
    expect([other.activate.mock.calls, status.severity]).toEqual([[], 0]);
  });

  it("says what is missing, and tries again when that changes", async () => {
    const { vscode, status, listeners } = await start({ isTrusted: false });
    expect(status).toMatchObject({ severity: 1, detail: expect.stringContaining("Trust this workspace") });
    vscode.workspace.isTrusted = true;
    await listeners.trust();
    expect(status).toMatchObject({ severity: 1, detail: expect.stringContaining("Install and enable") });
    vscode.extensions.all = [{ ...typescript(), activate: () => Promise.reject(new Error("no server")) }];
    await listeners.extensions();
    expect(status).toMatchObject({ severity: 1, detail: expect.stringContaining("no server") });
    vscode.extensions.all = [typescript()];
    await listeners.extensions();
    expect(status.severity).toBe(0);
  });
});
