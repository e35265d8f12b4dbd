// The mapper, through the real language server and the built package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { TSC } from "../../support/command.js";
import { makeProject, writeFiles } from "../../support/folder.js";
import { KIT, PAGE, tsconfig } from "./project.js";

const TEMPLATE = "views/page.lectern";
const PRESENTER = "views/page.presenter.ts";

async function startEditor(files = { [PRESENTER]: PAGE }) {
  const folder = makeProject({ "tsconfig.json": tsconfig(), [TEMPLATE]: "", ...files });
  const uri = (name) => pathToFileURL(join(folder, name)).href;
  const server = spawn(process.execPath, [TSC, "--lsp", "--stdio"], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest((method) => (method === "workspace/configuration" ? [] : null));
  connection.listen();
  onTestFinished(async () => {
    await connection.sendRequest("shutdown");
    await Promise.all([once(server, "exit"), connection.sendNotification("exit").then(() => server.stdin.end())]);
    connection.dispose();
  });
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uri(""),
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
    initializationOptions: { runExternalCode: true },
  });
  await connection.sendNotification("initialized", {});

  const versions = new Map();
  async function type(name, text) {
    const textDocument = { uri: uri(name), version: (versions.get(name) ?? 0) + 1 };
    versions.set(name, textDocument.version);
    const languageId = name.endsWith(".ts") ? "typescript" : "lectern";
    await (textDocument.version === 1
      ? connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } })
      : connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] }));
  }
  /** Asks about a template of one line, with the cursor at its `|`. */
  async function ask(method, marked, more = {}) {
    await type(TEMPLATE, marked.replace("|", ""));
    const position = { line: 0, character: Math.max(marked.indexOf("|"), 0) };
    return connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: uri(TEMPLATE) },
      position,
      ...more,
    });
  }
  async function errors() {
    const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: uri(TEMPLATE) } });
    return items.map(({ range: { start, end }, message }) => `${start.character}-${end.character} ${message}`);
  }
  async function create(name, text) {
    writeFiles(folder, { [name]: text });
    await connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri: uri(name), type: 1 }] });
  }
  async function save(name, text) {
    await type(name, text);
    writeFiles(folder, { [name]: text });
    await connection.sendNotification("textDocument/didSave", { textDocument: { uri: uri(name) } });
  }
  return { folder, uri, type, ask, errors, create, save };
}

it("shows errors, and follows a presenter that is not saved yet", async () => {
  const { type, errors } = await startEditor();
  await type(TEMPLATE, "<<titel>> <<#draft?>>");
  expect((await errors()).sort()).toEqual([
    expect.stringMatching(/^10-21 unclosed-block/),
    "2-7 Property 'titel' does not exist on type 'Page'. Did you mean 'title'?",
  ]);
  await type(TEMPLATE, "<<titel>>");
  await type(PRESENTER, PAGE.replace("title()", "titel()"));
  expect(await errors()).toEqual([]);
});

it("takes up a presenter that is made after its template", async () => {
  const { type, errors, create } = await startEditor({});
  await type(TEMPLATE, "<<titel>>");
  expect(await errors()).toEqual([]);
  await create(PRESENTER, PAGE);
  expect(await errors()).toEqual([expect.stringContaining("'titel' does not exist")]);
});

it("gives the signature and the definition of each spelling of a component", async () => {
  const { ask, uri } = await startEditor();
  expect((await ask("hover", "<<ti|tle>>")).contents.value).toMatch(/Page\.title\(\): string[\s\S]*The heading/);
  for (const [marked, member] of [
    ["<<ti|tle>>", "title"],
    ["<<author_n|ame>>", "authorName"],
    ["<<#dr|aft?>><</draft?>>", "isDraft"],
    ["<<#draft?>><</dr|aft?>>", "isDraft"],
    ["<<*comments>><<bo|dy>><</comments>>", "body"],
    ["<<*links>><<inner:de|ep>><</links>>", "deep"],
  ]) {
    expect
      .soft((await ask("hover", marked))?.contents.value, marked)
      .toMatch(new RegExp(`^\\W*\\w*\\W*\\(\\w+\\) (\\w+\\.)?${member}\\b`));
    const found = (await ask("definition", marked)).map(({ uri: file, range: { start, end } }) => [
      file,
      PAGE.split("\n")[start.line].slice(start.character, end.character),
    ]);
    expect.soft(found, marked).toEqual([[uri(PRESENTER), member]]);
  }
});

it("completes components, identifiers and values, in unfinished tags too", async () => {
  const { ask } = await startEditor();
  const labels = async (marked) => ((await ask("completion", marked))?.items ?? []).map(({ label }) => label).sort();
  for (const marked of [
    "<<ti|>>",
    "<<|>>",
    "<p><<ti|</p>",
    "<<#is|>>",
    "<<*|",
    "<<*comments>><<else>><<|>><</comments>>",
  ]) {
    const found = await labels(marked);
    expect.soft(found, marked).toEqual(expect.arrayContaining(["title", "isDraft", "comments"]));
    expect
      .soft(
        found.filter((label) => /^(props|context|secret|_under)$/.test(label)),
        marked,
      )
      .toEqual([]);
  }
  expect
    .soft(await labels("<<*comments>><<|>><</comments>>"))
    .toEqual("author body commentCounter commentFirst commentLast replies t".split(" "));
  expect.soft(await labels("<<form:|>>")).toEqual(["action"]);
  expect.soft(await labels("<<size.s|>>")).toEqual(["medium", "small"]);
  expect.soft(await labels("<<size.|>>")).toEqual(["medium", "small"]);
  expect.soft(await labels('<<badge size="|">>')).toEqual(["l", "m"]);
  expect.soft(await labels("<p>te|xt</p>")).toEqual([]);
  for (const marked of ["<<|>>", "<<ti|>>"]) {
    const { label, insertText, textEdit } = (await ask("completion", marked)).items.find(
      (item) => item.label === "title",
    );
    expect(textEdit?.newText ?? insertText ?? label).toBe("title");
  }
});

it("renames a method together with its tags", async () => {
  const { ask, uri } = await startEditor();
  const { changes } = await ask("rename", "<<*li|nks>><</links>>", { newName: "anchors" });
  expect(changes[uri(TEMPLATE)].map(({ range }) => range.start.character).sort((a, b) => a - b)).toEqual([3, 13]);
  expect(changes[uri(PRESENTER)]).toHaveLength(1);
});

it("completes the names of views, props and slots, and bound values", async () => {
  const { ask } = await startEditor({ [PRESENTER]: PAGE, ...KIT });
  const labels = async (marked) =>
    ((await ask("completion", marked))?.items ?? []).map(({ label }) => label.replace("?", "")).sort();
  const views = "page ui/badge ui/button ui/modal";
  for (const [marked, expected] of Object.entries({
    "<<render |>>": views,
    "<<render |": views,
    "<p><<render ui/b|</p>": views,
    "<<render ui/b|>>": views,
    "<<#render |>><</render>>": views,
    "<<render ./|>>": "./page ./ui/badge ./ui/button ./ui/modal",
    "<<render ui/button |>>": "ariaLabel href label variant",
    "<<render ui/button label=a |": "ariaLabel href variant",
    "<<render ui/button | label=a>>": "ariaLabel href variant",
    "<<render ui/button label=a va|>>": "ariaLabel href variant",
    "<<render ui/button label=a :|>>": "ariaLabel href label variant",
    "<<render ui/button label=a :hr|>>": "ariaLabel href variant",
    "<<render ui/button variant=|>>": "danger primary",
    '<<render ui/button variant="p|">>': "danger primary",
    "<<#render ui/modal :|>><</render>>": "content footer title wide",
    "<<#render ui/modal>><<#slot |>><</slot>><</render>>": "content footer",
    "<<#render ui/modal>><<#slot fo|>><</slot>><</render>>": "content footer",
    "<<render ui/button :label=editor:|>>": "name",
    "<<render ui/badge |>>": "hasNew hasNote isNew isNote new note text",
    "<<badge |>>": "size",
    "<<title |>>": "",
    "<<nothing |>>": "",
    "<<any |>>": "",
    "<<anything a|=1>>": "",
    "<<render nothing |>>": "",
    "<<render nothing a|>>": "",
  })) {
    expect.soft((await labels(marked)).join(" "), marked).toBe(expected);
  }
  for (const [marked, expected] of Object.entries({
    "<<render ui/button :label=|>>": "title",
    "<<render ui/button :label=ti|>>": "title",
    '<<render ui/button :href="/a/<<|>>">>': "title",
    "<<#draft?>><<else #|>><</draft?>>": "isDraft",
    "<<*tags>><<render ui/button :label=t|>><</tags>>": "tag",
    "<<*links>><<render ui/button :label=l|>><</links>>": "link",
  })) {
    expect.soft(await labels(marked), marked).toContain(expected);
  }
  const { items } = await ask("completion", "<<render ui/b|>>");
  const { range, newText } = items.find(({ label }) => label === "ui/button").textEdit;
  expect([range.start.character, range.end.character, newText]).toEqual([9, 13, "ui/button"]);
});

it("goes to a partial, and to the declaration of a prop or a slot", async () => {
  const { ask, uri } = await startEditor({ [PRESENTER]: PAGE, ...KIT });
  for (const [marked, ...expected] of [
    ["<<render ui/bu|tton>>", ["views/ui/_button.lectern", 0]],
    ["<<render ./ui/ba|dge>>", ["views/ui/_badge.lectern", 0]],
    ["<<render ui/badge no|te=a>>", ["views/ui/_badge.lectern", 0]],
    ["<<render ui/button aria-la|bel=x>>", ["views/ui/button.presenter.ts", 4]],
    ["<<#render ui/modal>><<#slot foo|ter>>a<</slot>><</render>>", ["views/ui/modal.presenter.ts", 1]],
    ["<<render ui/button :label=ti|tle>>", [PRESENTER, PAGE.split("\n").findIndex((line) => line.includes("title()"))]],
  ]) {
    const found = (await ask("definition", marked)).map((one) => [one.uri, one.range.start.line]);
    expect.soft(found, marked).toEqual(expected.map(([name, line]) => [uri(name), line]));
  }
  expect((await ask("hover", "<<render ui/bu|tton>>")).contents.value).toContain("label: string");
});

it("takes up a partial that is made after its caller, and follows its props", async () => {
  const { type, errors, create } = await startEditor(KIT);
  await type(TEMPLATE, "<<render ui/card name=a>>");
  expect(await errors()).toEqual([expect.stringMatching(/^9-16 unknown-view: There is no view "ui\/card"/)]);
  await create("views/ui/_card.lectern", "<<name>>");
  expect(await errors()).toEqual([]);
  await type("views/ui/_card.lectern", "<<name>> <<age>>");
  expect(await errors()).toEqual([expect.stringMatching(/^9-16 Property 'age' is missing/)]);
  await create("views/ui/card.presenter.ts", "export type Props = { name: number };");
  expect(await errors()).toEqual(["17-21 Type 'string' is not assignable to type 'number'."]);
});

const own = (members, props = "{ a: string; b: string }") => `import { Presenter } from "lectern";
class Book { title = ""; }
class Row extends Presenter<{ row: number; user: string }> { text() { return 1; } }
export default class Own extends Presenter<${props}> { ${members} }`;

it("drops an error from the saved presenter as soon as the types show that it is mended", async () => {
  const rows = "static presenters = { row: Row }; rows() { return [1]; }";
  const overloads = "x(): string; x(key: string): string;";
  const { type, errors, save } = await startEditor({ [PRESENTER]: own("") });
  for (const [template, code, broken, mended] of [
    ["<<x>>", "not-a-component", own("x = 1;"), own("get x() { return 1; }")],
    ["<<b>>", "unknown-component", own('static exposes = ["a"];'), own('static exposes = ["a"]; b() { return 1; }')],
    ["<<x:title>>", "item-needs", own("x() { return new Book(); }"), own('x() { return { title: "" }; }')],
    [
      "<<x a=1>>",
      "unknown-attribute",
      own(`${overloads} x(key = "") { return key; }`),
      own('x({ a = "" }) { return a; }'),
    ],
    ["<<*rows>><<text>><</rows>>", "wrong-prop-type", own(rows, "{ user: number }"), own(rows, "{ user: string }")],
  ]) {
    await type(TEMPLATE, template);
    await save(PRESENTER, broken);
    expect(await errors(), template).toEqual([expect.stringContaining(code)]);
    await type(PRESENTER, mended);
    expect(await errors(), template).toEqual([]);
  }
});

it("reads a static list again when its file is saved, and accepts a prop that is not saved yet", async () => {
  const base = (list, more) => own(`static exposes = [${list}];`, `{ a: string; b: string; ${more ?? ""} }`);
  const { type, errors, save } = await startEditor({
    "base.ts": base('"a"'),
    [PRESENTER]: 'import Base from "../base.js"; export default class extends Base {}',
  });
  await type("base.ts", base('"a", "c"', "c: string"));
  await type(TEMPLATE, "<<c>><<b>>");
  expect(await errors()).toEqual([expect.stringMatching(/^7-8 unknown-component: .*save it\.$/)]);
  await save("base.ts", base('"b", "c"', "c: string"));
  expect(await errors()).toEqual([]);
  await save("base.ts", base('"b"', "c: string"));
  expect(await errors()).toEqual([expect.stringMatching(/^2-3 unknown-component/)]);
});

it("shows no error from a saved file that TypeScript does not watch yet, or that has changed unnoticed", async () => {
  const { folder, type, errors, create, save } = await startEditor({});
  await type(TEMPLATE, "<<a>>");
  await errors();
  await create(PRESENTER, own('static exposes = ["a"];'));
  await type(TEMPLATE, "<<b>>");
  expect(await errors()).toEqual([]);
  await create(PRESENTER, own('static exposes = ["b"];'));
  await save(TEMPLATE, "<<a>><<b>>");
  expect(await errors()).toEqual([expect.stringMatching(/^2-3 unknown-component/)]);
  writeFiles(folder, { [PRESENTER]: own('static exposes = ["a", "b"];') });
  await type(TEMPLATE, "<<a>>");
  expect(await errors()).toEqual([]);
});
