import { join, relative } from "node:path";
import { expect } from "vitest";
import { checkFolder } from "../../../src/node/build/check.js";
import { readFolder } from "../../../src/node/folder.js";
import { openTypes } from "../../../src/node/types/reader.js";
import { tsconfig } from "../../support/command.js";
import { makeProject } from "../../support/folder.js";

export const IMPORTS = `import { attrs, type Html, html, LayoutPresenter, Presenter, t, withHelpers } from "lectern";
import { date, many, one, presents } from "lectern/present";
`;

/**
 * Checks a project. A line that ends in `← code` must have that error, one with `← (code)` that warning, and no other
 * line may have any. It returns the messages with their hints, and the count of what types cannot tell.
 */
export function expectMarked(files, options = {}) {
  const expected = [];
  const unmarked = Object.entries(files).map(([name, text]) => {
    const lines = text.split("\n").map((line, index) => {
      const [code, marks = ""] = line.split(" ← ");
      for (const mark of marks.split(" ").filter(Boolean)) expected.push(`${name}:${index + 1} ${mark}`);
      return code;
    });
    const imports = name.endsWith(".presenter.ts") && /\bclass\b/.test(text) ? IMPORTS.replaceAll("\n", " ") : "";
    return [name, imports + lines.join("\n")];
  });
  const root = makeProject({ "tsconfig.json": tsconfig({ skipLibCheck: true }), ...Object.fromEntries(unmarked) });
  const folder = readFolder(join(root, "views"));
  const types = openTypes([...folder.presenters.values()]);
  try {
    const { diagnostics, untold } = checkFolder(folder, types, options.with?.(root) ?? options, () => {});
    const messages = diagnostics.map(({ message, hint }) => `${message} ${hint}`);
    const found = diagnostics.map(
      ({ file, line, code, severity }) =>
        `${relative(root, file).replaceAll("\\", "/")}:${line} ${severity === "error" ? code : `(${code})`}`,
    );
    expect(found.toSorted(), messages.join("\n")).toEqual(expected.toSorted());
    return { messages, untold };
  } finally {
    types.close();
  }
}

export const propsOnly = (type) => `import type { Html } from "lectern";\nexport type Props = ${type};`;
