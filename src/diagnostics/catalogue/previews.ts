// Problems of examples, and of the gallery that shows them.
import { type Problem, problem } from "../problem.js";

const FORM = "Every export of a preview file is an example: export const short = { props: { … } }.";

export const notAnExample = (name: string, file: string, found: string): Problem =>
  problem("not-an-example", `The export "${name}" of ${file} is ${found}, which is not an example.`, FORM);

export const unknownExampleKey = (name: string, file: string, key: string): Problem =>
  problem(
    "not-an-example",
    `The example "${name}" in ${file} has "${key}", but can have only props and options.`,
    FORM,
  );

export const previewWithoutView = (file: string, name: string, hint?: string): Problem =>
  problem("preview-without-view", `${file} has examples for "${name}", but there is no such view.`, hint);

export const noExamples = (folder: string): Problem =>
  problem("no-examples", `${folder} has no examples.`, "Those of ui/button.lectern go in ui/button.preview.ts.");

export const exampleDoesNotCompile = (message: string, code: number): Problem =>
  problem("example-does-not-compile", `${message} (TS${code})`);

export const tooSlow = (what: string, seconds: number): Problem =>
  problem("preview-timeout", `${what} did not finish in ${seconds} seconds.`, "Look for a promise that never settles.");

export const noConfig = (file: string): Problem =>
  problem(
    "wrong-preview-config",
    `The default export of ${file} must be the options of createViews.`,
    'Write export default { layout: "layouts/application" }.',
  );

export const portInUse = (port: number): Problem =>
  problem("port-in-use", `Port ${port} is in use.`, "Stop what is using it, or pass --port 0 to pick a free one.");

export const cannotListen = (port: number, reason: string): Problem =>
  problem("cannot-listen", `Cannot listen on port ${port}: ${reason}.`, "Choose another with --port.");

export const notAGallery = (path: string): Problem =>
  problem("not-generated", `${path} exists, and lectern preview did not write it.`, "Choose another --out.");
