// Generates a module with one plain function.
import { type Scaffold, source } from "./project.js";
import { objectOf, type Request, samplesOf } from "./request.js";
import { testFile } from "./test-file.js";

export function util(request: Request): Scaffold {
  const { project, dir, name, camel, fields } = request;
  const path = `${dir}/${name}.${project.extension}`;
  // The suffix keeps the name apart from JavaScript's keywords and from the test's own imports.
  const exported = `${camel}Util`;
  const type = fields.length > 0 ? objectOf(fields, (one) => one.type, "; ") : "object";
  return {
    [path]: source(`export function ${exported}(input${project.typed ? `: ${type}` : ""}) {`, "  return input;", "}"),
    ...testFile(request, {
      folder: "utils",
      imports: (from) => [`import { ${exported} } from ${from(path)};`],
      title: `${exported} gives its input back`,
      body: [`const input = ${samplesOf(fields)};`, `assert.deepEqual(${exported}(input), input);`],
    }),
  };
}
