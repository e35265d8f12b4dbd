// docs/diagnostics.md is made from the catalogue. After a change there, run `npm test -- --update`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

const CATALOGUE = join(ROOT, "src/diagnostics/catalogue");
const TOPICS = {
  syntax: "Syntax",
  fill: "Plain HTML",
  binding: "Templates and presenters",
  components: "Partials, values and slots",
  contexts: "Escaping",
  render: "Rendering",
  views: "Views",
  servers: "Servers and testing",
  types: "Types",
  proof: "Checks between files",
  build: "The command and the plugins",
  previews: "Previews",
  present: "Model presenters",
  forms: "Forms",
  actions: "Actions",
};

const INTRODUCTION = `# Diagnostics

Every error and warning has a \`code\`. This page is made from the catalogue in \`src/diagnostics\`; \`…\` stands for what a message fills in.

| Class | Thrown | Has |
|---|---|---|
| \`TemplateError\` | When compiling, for all problems at once | \`diagnostics\`, each with \`code\`, \`severity\`, \`message\`, \`hint\`, \`file\`, \`line\`, \`column\`, \`endLine\` and \`endColumn\` |
| \`RenderError\` | While rendering | \`code\`, \`cause\`, \`file\`, \`line\`, \`column\`, and the \`chain\` of tags that led there |
| \`LecternError\` | For a wrong call | \`code\` |

Lines and columns count from 1.
`;

function* walk(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === "object") yield* walk(child);
}

/** The text of an expression, as far as the catalogue's own constants and helpers decide it. */
function textOf(node, constants) {
  const text = (inner) => textOf(inner, constants);
  switch (node?.type) {
    case undefined:
      return "";
    case "Literal":
      return `${node.value}`;
    case "TemplateLiteral":
      return node.quasis.map(({ value }, index) => value.cooked + text(node.expressions[index])).join("");
    case "BinaryExpression":
      return text(node.left) + text(node.right);
    case "LogicalExpression":
      return text(node.right);
    case "ConditionalExpression":
      return text(node.alternate);
    case "ArrowFunctionExpression":
      return text(node.body);
    case "CallExpression":
      return text(node.callee);
    default:
      return constants.has(node.name) ? text(constants.get(node.name)) : "…";
  }
}

function rowsOf(topic) {
  const { code } = transformSync(readFileSync(join(CATALOGUE, `${topic}.ts`), "utf8"), { loader: "ts" });
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const own = program.body.flatMap((statement) => statement.declarations ?? []);
  const constants = new Map(own.map(({ id, init }) => [id.name, init]));
  const cell = (node) =>
    textOf(node, constants)
      .replace(/^…$/, "")
      .replace(/…+/g, "…")
      .replace(/[\\`*_<>|[\]&]/g, "\\$&")
      .replace(/\s+/g, " ");
  return [...walk(program)]
    .filter(({ callee }) => callee?.name === "problem")
    .map(
      ({ arguments: [name, message, hint] }) => `| \`${textOf(name, constants)}\` | ${cell(message)} | ${cell(hint)} |`,
    )
    .sort();
}

it("lists every entry of the catalogue", async () => {
  expect(readdirSync(CATALOGUE).toSorted()).toEqual(
    Object.keys(TOPICS)
      .map((topic) => `${topic}.ts`)
      .sort(),
  );
  const sections = Object.entries(TOPICS).map(
    ([topic, title]) => `\n## ${title}\n\n| Code | Message | Fix |\n|---|---|---|\n${rowsOf(topic).join("\n")}\n`,
  );
  await expect(INTRODUCTION + sections.join("")).toMatchFileSnapshot(join(ROOT, "docs/diagnostics.md"));
});
