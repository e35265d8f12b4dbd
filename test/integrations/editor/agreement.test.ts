// Runs one table of cases through the mapper and through `lectern check`, in both syntaxes.
import { expect, it } from "vitest";
import { lectern } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";
import { FILES, GROUPS } from "./cases.js";
import { tsc, tsconfig } from "./project.js";

const files = { ...FILES };
const cases = [];
for (const [group, { presenter, extension: language = "ts", agreed, missed = [] }] of Object.entries(GROUPS)) {
  files[`views/${group}/own.${language}`] = presenter;
  const exported = presenter.includes("export default") ? "{ default }" : "type { Props }";
  for (const marked of [...agreed, ...missed]) {
    const curly = marked.replaceAll("<<", "{{").replaceAll(">>", "}}");
    for (const [extension, source] of Object.entries({ lectern: marked, curly })) {
      const stem = `views/${group}/${cases.length}`;
      const file = `${stem}.${extension}`;
      files[file] = source.replace("→", "");
      files[`${stem}.presenter.ts`] = `export ${exported} from "./own.js";`;
      cases.push({
        file,
        label: `${group}: ${source}`,
        column: source.indexOf("→") + 1,
        isMissed: missed.includes(marked),
      });
    }
  }
}

const isCase = (error) => cases.some(({ file }) => error.startsWith(file));

/** The errors that the editor shows for a case, as their columns. */
const columnsIn = (errors, { file }) =>
  errors.flatMap((error) => (error.startsWith(`${file}(`) ? Number(/,(\d+)\)/.exec(error)[1]) : []));

it("the editor reports each error once, at its place", () => {
  const options = {
    allowJs: true,
    noUnusedLocals: true,
    noPropertyAccessFromIndexSignature: true,
    exactOptionalPropertyTypes: true,
  };
  const errors = tsc(makeProject({ ...files, "tsconfig.json": tsconfig(options) }));
  expect.soft(errors.filter((error) => !isCase(error))).toEqual([]);
  for (const one of cases) {
    const message = [one.label, ...errors.filter((error) => error.startsWith(one.file))].join("\n");
    expect.soft(columnsIn(errors, one), message).toEqual(one.column && !one.isMissed ? [one.column] : []);
  }
});

it("the editor does the same without strict, except where a case depends on strictNullChecks", () => {
  const errors = tsc(
    makeProject({ ...files, "tsconfig.json": tsconfig({ allowJs: true, strict: false, module: "preserve" }) }),
  );
  expect.soft(errors.filter((error) => !isCase(error))).toEqual([]);
  for (const one of cases.filter(({ label }) => !/→(label=(url|editor)|header)|ui\/(later|empty)/.test(label))) {
    expect.soft(columnsIn(errors, one), one.label).toEqual(one.column && !one.isMissed ? [one.column] : []);
  }
});

it("lectern check rejects the same cases, and those that the editor misses", () => {
  const folder = makeProject({ ...files, "tsconfig.json": tsconfig() });
  const errors = JSON.parse(lectern(folder, "check", "views", "--format", "json").stdout)
    .filter(({ severity }) => severity === "error")
    .map(({ file, message }) => `${file} ${message}`);
  expect.soft(errors.filter((error) => !isCase(error))).toEqual([]);
  for (const { file, label, column } of cases) {
    const found = errors.filter((error) => error.startsWith(file));
    expect.soft(found.length > 0, [label, ...found].join("\n")).toBe(column > 0);
  }
});
