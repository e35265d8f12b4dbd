// Proves the props of each example in a folder's preview files against its view.

import { exampleDoesNotCompile, notAnExample, unknownExampleKey } from "../../diagnostics/catalogue/previews.js";
import type { Diagnostic } from "../../diagnostics/problem.js";
import { displayPath } from "../paths.js";
import type { PreviewFile } from "../previews/files.js";
import { runTask } from "../types/batch.js";
import { examplesIn, type WrittenExample } from "../types/examples.js";
import type { Node } from "../types/typescript.js";
import { typedProps } from "./code.js";
import { inCode, type Proof, wholeFile } from "./proof.js";
import { checkCall } from "./renders.js";

/** Adds to the findings, and returns TypeScript's errors in the files, except those that a finding has explained. */
export function proveExamples(files: readonly PreviewFile[], proof: Proof): Diagnostic[] {
  return files.flatMap((file) => {
    const { path, view, problem } = file;
    if (problem) {
      // With no view of its name, the file may belong to another tool.
      proof.findings.add(proof.names.has(view) ? "error" : "warning", wholeFile(path), problem);
      return [];
    }
    const program = proof.types.presentersOf(path);
    const { syntax, types } = program.errorsIn(path, exampleDoesNotCompile);
    if (syntax.length > 0) return syntax;
    const examples = runTask(program.api, examplesIn(program.questions, path));
    const faulty = examples.filter((example) => !proveExample(example, file, proof));
    return types.filter(({ line }) => !faulty.some(({ node }) => spansLine(node, line)));
  });
}

/** Returns whether it found no error. */
function proveExample(example: WrittenExample, { path, view }: PreviewFile, proof: Proof): boolean {
  const { name, node, keys, wrongType, given } = example;
  const spot = inCode((node as { name?: Node }).name ?? node);
  const key = keys?.find((one) => one !== "props" && one !== "options");
  if (wrongType || key) {
    const file = displayPath(path);
    proof.findings.add(
      "error",
      spot,
      key ? unknownExampleKey(name, file, key) : notAnExample(name, file, `of type ${wrongType}`),
    );
    return false;
  }
  if (given === "unknown") proof.findings.cannotTell(spot);
  if (typeof given === "string") return true;
  const verdicts = proof
    .viewsNamed(view)
    .map((one) => checkCall(one, typedProps(given), spot.span, proof, () => undefined));
  // The gallery renders every format, but a prop that only one of them uses is not a prop too many.
  const faults = verdicts
    .flatMap((verdict) => verdict.faults)
    .filter(
      ({ span, surplus }) =>
        !surplus || verdicts.every((other) => other.faults.some((one) => one.span.start === span.start)),
    );
  for (const { span, problem, surplus } of faults)
    proof.findings.add(surplus ? "warning" : "error", { ...spot, span }, problem);
  for (const span of verdicts.flatMap(({ untold }) => untold)) proof.findings.cannotTell({ ...spot, span });
  return faults.every(({ surplus }) => surplus);
}

function spansLine(node: Node, line: number): boolean {
  const lineAt = (offset: number): number =>
    node
      .getSourceFile()
      .text.slice(0, offset)
      .split(/\r\n?|\n/).length;
  return lineAt(node.getStart()) <= line && line <= lineAt(node.end);
}
