// Problems with the command and the bundler plugins.
import { type Problem, problem } from "../problem.js";

export const wrongUse = (message: string, hint?: string): Problem => problem("wrong-use", message, hint);

export const noTemplates = (folder: string): Problem =>
  problem("no-templates", `${folder} has no templates.`, "A template's name must end in .lectern, .curly or .html.");

export const notATemplateFile = (file: string): Problem =>
  problem("not-a-template-file", `${file} is not a template.`, "Its name must end in .lectern, .curly or .html.");

export const notGenerated = (file: string): Problem =>
  problem(
    "not-generated",
    `${file} exists, and lectern build did not write it.`,
    "Choose another --out, or remove the file.",
  );

export const noViewsFolder = (): Problem =>
  problem(
    "no-views-folder",
    "virtual:lectern/views needs a views folder, and the root of the build has neither views nor src/views.",
    "Name the folder in the plugin's option viewsDir, or create one with npx lectern init.",
  );

export const declarationsNotWritten = (reason: string): Problem =>
  problem(
    "declarations-not-written",
    `The types of virtual:lectern/views were not updated. ${reason}`,
    "Set the plugin's option declarations to another file, or to false.",
  );

export const foreignFile = (file: string): Problem =>
  problem("not-generated", `${file} exists, and Lectern did not write it.`);

export const unimportablePath = (specifier: string): Problem =>
  problem(
    "unimportable-path",
    `The module cannot import ${specifier}, because Node and bundlers read #, ? and % differently.`,
    "Rename the file or its folder.",
  );

export const filesExist = (files: readonly string[]): Problem =>
  problem(
    "file-exists",
    `Nothing was written, because ${files.join(", ")} ${files.length === 1 ? "exists" : "exist"}.`,
    "Choose another name, or move the existing files.",
  );

export const unwritable = (path: string, reason: string): Problem =>
  problem("unwritable", `Cannot write ${path}: ${reason}.`);

export const malformedProps = (place: string, reason: string): Problem =>
  problem("malformed-props", `${place} is not JSON: ${reason}.`, 'Write one object: { "title": "Hello" }.');

export const inexactNumber = (place: string, number: string): Problem =>
  problem(
    "inexact-number",
    `${place} has ${number}, which a JavaScript number cannot represent exactly.`,
    "Put it in quotes.",
  );
