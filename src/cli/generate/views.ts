// Generates views and presenters.
import { indent, literal } from "../../compiler/emit/code.js";
import { humanize } from "../../views/humanize.js";
import { normalName, parseViewName } from "../../views/names.js";
import { exampleFile } from "./example.js";
import { type Scaffold, source, type TargetProject } from "./project.js";
import { objectOf, type Request, type RequestedProp, readFields, samplesOf } from "./request.js";
import { testFile } from "./test-file.js";

/** Returns a presenter's file. Its class has `members`, or else a method for each prop. */
export function presenterSource(
  { typed }: TargetProject,
  name: string,
  props: readonly RequestedProp[],
  { base = "Presenter", members }: { base?: string; members?: readonly string[] } = {},
): string {
  const type = props.length > 0 ? `<${objectOf(props, (prop) => prop.type, "; ")}>` : "";
  const methods = props.flatMap((prop) => ["", `${prop.name}() {`, `  return this.props.${prop.name};`, "}"]);
  const body = members ?? methods.slice(1);
  // The class cannot have the name of its base.
  const heading = `export default class ${name === base ? `App${name}` : name} extends ${base}${typed ? type : ""} {`;
  return source(
    `import { ${base} } from "lectern";`,
    "",
    ...(type && !typed ? [`/** @extends {${base}${type}} */`] : []),
    ...(body.length > 0 ? [heading, ...indent(body), "}"] : [`${heading}}`]),
  );
}

export function presenterPath({ dir, name, project }: Request): string {
  return `${dir}/${normalName(name)}.presenter.${project.extension}`;
}

export function view(request: Request): Scaffold {
  const { project, dir, camel, pascal, fields } = request;
  const { name, layout } = parseViewName(request.name);
  const markup = (text: (field: RequestedProp) => unknown): string[] => [
    `<h1>${humanize(camel)}</h1>`,
    ...fields.map((field) => `<p>${text(field)}</p>`),
  ];
  const base = layout ? "LayoutPresenter" : "Presenter";
  return {
    [`${dir}/${request.name}.lectern`]: source(
      ...markup((one) => `<<${one.name}>>`),
      ...(layout ? ["<<content>>"] : []),
    ),
    [presenterPath(request)]: presenterSource(project, `${pascal}Presenter`, fields, { base }),
    ...exampleFile(request, samplesOf(fields), `${pascal}Presenter`),
    ...viewTest(
      request,
      name,
      samplesOf(fields),
      markup(({ sample }) => sample),
    ),
  };
}

/** Returns a test that renders the view with `props` and looks for each of `expected` in the output. */
export function viewTest(request: Request, name: string, props: string, expected: readonly string[]): Scaffold {
  return testFile(request, {
    folder: "views",
    imports: () => ['import { createViews } from "lectern";', 'import { loadTemplates } from "lectern/node";'],
    title: `${name} renders`,
    body: [
      `const views = createViews(await loadTemplates(${literal(request.dir)}));`,
      `const page = await views.renderAsync(${literal(name)}, ${props});`,
      ...expected.map((line) => `assert.ok(page.includes(${literal(line)}), page);`),
    ],
  });
}

/** If no props are named, it gets the one that a block passes: its item. */
export function presenter(request: Request): Scaffold {
  const fields = request.fields.length > 0 ? request.fields : readFields([request.camel]);
  const name = `${request.pascal}Presenter`;
  return {
    [presenterPath(request)]: presenterSource(request.project, name, fields),
    ...testFile(request, {
      folder: "presenters",
      imports: (from) => [`import ${name} from ${from(presenterPath(request))};`],
      title: `${name} shows its props`,
      body: [
        `const presenter = new ${name}(${samplesOf(fields)});`,
        ...fields.map((field) => `assert.equal(presenter.${field.name}(), ${literal(field.sample)});`),
      ],
    }),
  };
}
