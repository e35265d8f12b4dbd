// Generates forms, actions, services and observers.
import { literal } from "../../compiler/emit/code.js";
import { type Scaffold, source } from "./project.js";
import { objectOf, type Request, type RequestedProp, readFields, samplesOf } from "./request.js";
import { testFile } from "./test-file.js";

interface SchemaLibrary {
  readonly name: string;
  readonly imports: string;
  readonly object: string;
  readonly field: (field: RequestedProp) => string;
}

const LIBRARIES: readonly [SchemaLibrary, ...SchemaLibrary[]] = [
  { name: "zod", imports: "{ z }", object: "z.object", field: ({ type }) => `z.${type}()` },
  { name: "valibot", imports: "* as v", object: "v.object", field: ({ type }) => `v.${type}()` },
  { name: "arktype", imports: "{ type }", object: "type", field: ({ type }) => literal(type) },
];

/** The one that the project has, or else Zod. */
export function schemaLibrary({ project }: Request): SchemaLibrary {
  return LIBRARIES.find(({ name }) => project.packages.includes(name)) ?? LIBRARIES[0];
}

interface Parts {
  /** The name of its export: `userForm`. */
  readonly variable: string;
  readonly fields: readonly RequestedProp[];
  readonly schemaImport: string;
  readonly schema: string;
  /** Adds the test, which imports the export. */
  withTest(code: string, title: string, body: readonly string[]): Scaffold;
}

function partsOf(request: Request, kind: string, suffix: string): Parts {
  const path = `${request.dir}/${request.name}.${kind}.${request.project.extension}`;
  const variable = request.camel + suffix;
  const fields = request.fields.length > 0 ? request.fields : readFields(["name"]);
  const { name, imports, object, field } = schemaLibrary(request);
  return {
    variable,
    fields,
    schemaImport: `import ${imports} from "${name}";`,
    schema: `${object}(${objectOf(fields, field)})`,
    withTest: (code, title, body) => ({
      [path]: code,
      ...testFile(request, {
        folder: `${kind}s`,
        imports: (from) => [`import { ${variable} } from ${from(path)};`],
        title: `${variable} ${title}`,
        body,
      }),
    }),
  };
}

export function form(request: Request): Scaffold {
  const { variable, fields, schemaImport, schema, withTest } = partsOf(request, "form", "Form");
  const post = fields.map(({ name, sample }) => `${request.camel}[${name}]=${sample}`).join("&");
  const code = source(
    'import { defineForm } from "lectern/forms";',
    schemaImport,
    "",
    `export const ${variable} = defineForm(${literal(request.camel)}, ${schema});`,
  );
  return withTest(code, "reads a post", [
    `const form = await ${variable}.parse(new URLSearchParams(${literal(post)}));`,
    "assert.ok(form.valid, JSON.stringify(form.errors));",
    `assert.deepEqual(form.value, ${samplesOf(fields)});`,
  ]);
}

export function action(request: Request): Scaffold {
  const { variable, fields, schemaImport, schema, withTest } = partsOf(request, "action", "Action");
  const code = source(
    'import { defineAction } from "lectern/actions";',
    schemaImport,
    "",
    `export const ${variable} = defineAction({`,
    `  name: ${literal(request.name)},`,
    `  input: ${schema},`,
    "  async run(input) {",
    "    return input;",
    "  },",
    "});",
  );
  return withTest(code, "runs", [
    `const input = ${samplesOf(fields)};`,
    `assert.deepEqual(await ${variable}.run(input), { status: "ok", value: input });`,
  ]);
}

/** The props are the input that all the service's actions share. */
export function service(request: Request): Scaffold {
  const { variable, fields, schemaImport, schema, withTest } = partsOf(request, "service", "Service");
  const code = source(
    'import { defineService } from "lectern/actions";',
    schemaImport,
    "",
    `export const ${variable} = defineService({`,
    `  name: ${literal(request.name)},`,
    `  input: ${schema},`,
    "});",
    "",
    `export const perform = ${variable}.action({`,
    '  name: "perform",',
    `  input: ${schemaLibrary(request).object}({}),`,
    "  async run(input) {",
    "    return input;",
    "  },",
    "});",
  );
  return withTest(code, "runs an action by its name", [
    `const input = ${samplesOf(fields)};`,
    `assert.deepEqual(await ${variable}.call("perform", input), { status: "ok", value: input });`,
  ]);
}

export function observer(request: Request): Scaffold {
  const { variable, fields, withTest } = partsOf(request, "observer", "Events");
  const type = request.project.typed ? `<${objectOf(fields, (field) => field.type, "; ")}>` : "";
  const code = source(
    'import { defineEvents } from "lectern/actions";',
    "",
    `// Where the model is saved: await ${variable}.run("create", model, () => save(model))`,
    `export const ${variable} = defineEvents${type}(${literal(request.camel)}, ["create", "update", "destroy"]);`,
    "",
    `${variable}.afterCommit("create", (model) => {`,
    `  console.log(${literal(`Created ${request.camel}`)}, model);`,
    "});",
  );
  return withTest(code, "calls its hooks after the work", [
    `const calls${request.project.typed ? ": string[]" : ""} = [];`,
    `const remove = ${variable}.afterCommit("create", () => calls.push("hook"));`,
    `await ${variable}.run("create", ${samplesOf(fields)}, () => calls.push("work"));`,
    "remove();",
    'assert.deepEqual(calls, ["work", "hook"]);',
  ]);
}
