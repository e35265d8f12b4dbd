import { describe, expect, it, onTestFinished, vi } from "vitest";
import manifest from "../../package.json";
import { colourSeverities, Progress } from "../../src/cli/terminal.js";
import { lectern, output } from "../support/command.js";
import { makeProject } from "../support/folder.js";

it("shows its version and its help", () => {
  const folder = makeProject();
  expect(output(lectern(folder, "--version"))).toBe(`${manifest.version}\n`);
  expect(output(lectern(folder, "--help"))).toMatch(/check <dir>.*build <dir>.*render <template>.*init.*generate/s);
  expect(output(lectern(folder, "build", "-h"))).toMatch(/^Usage: lectern build <dir>.*--out <file>/s);
  expect(output(lectern(folder, "help", "generate"))).toContain("Kinds:");
});

it.each([
  ["", "Usage: lectern <command>"],
  ["chek views", 'There is no command "chek". Did you mean check?'],
  ["check", "lectern check needs <dir>."],
  ["check views more", 'has no use for "more"'],
  ["check views --wach", "has no option --wach. Did you mean --watch?"],
  ["check views --strict=no", "--strict takes no value."],
  ["check views --format xml", "Use one of: text, json, github."],
  ["check nowhere", "Cannot read nowhere: it does not exist."],
  ["check views/a.lectern", "it is not a folder."],
  ["check empty", "empty has no templates."],
  ["build views", "needs --out."],
  ["build views --out --strict", "--out needs a value."],
  ["build views --out views.d.ts", "is not a .ts, .mts, .js or .mjs module."],
  ["render views", "it is not a file."],
  ["render package.json", "package.json is not a template."],
  ["render views/a.lectern --props none.json", "Cannot read none.json: it does not exist."],
  ["render views/a.lectern --views-dir empty", "is not inside empty."],
  ["render views/a.lectern --out ./views/../views/a.lectern", "would overwrite"],
  ["generate veiw a", "Did you mean view?"],
  ["generate view ../a", '"../a" cannot be a name.'],
  ["generate view b props", '"props" is reserved.'],
  ["generate view b x x", '"x" is given twice.'],
  ["generate view b x:nubmer", "Did you mean number?"],
])("exits with 2 for `lectern %s`", (line, message) => {
  const folder = makeProject({ "views/a.lectern": "a", "empty/notes.txt": "" });
  const result = lectern(folder, ...line.split(" ").filter(Boolean));
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

describe("on a terminal", () => {
  const frame = "a.lectern:1:3 warning some-code: An error here.\n  1 | ^ <<x>>\n    |   ^^^^^ Hint.";

  it("colours severities and marks, and not the template's text", () => {
    expect(colourSeverities({ isTTY: true, hasColors: () => true }, frame)).toBe(
      "a.lectern:1:3 \x1b[1;33mwarning some-code\x1b[0m: An error here.\n  1 | ^ <<x>>\n    |   \x1b[1;33m^^^^^\x1b[0m Hint.",
    );
    expect(colourSeverities({ isTTY: true, hasColors: () => false }, frame)).toBe(frame);
    expect(colourSeverities({}, frame)).toBe(frame);
  });

  it.each([
    [true, "\r\x1b[K600\r\x1b[K6000\r\x1b[K"],
    [false, "6000\n"],
  ])("shows progress only once a run is long (terminal: %s)", (isTTY, expected) => {
    vi.useFakeTimers({ now: 0 });
    onTestFinished(() => vi.useRealTimers());
    let text = "";
    const progress = new Progress({ isTTY, write: (chunk) => (text += chunk) });
    for (const time of [10, 600, 610, 6000]) {
      vi.setSystemTime(time);
      progress.show(`${time}`);
    }
    progress.clear();
    expect(text).toBe(expected);
  });
});
