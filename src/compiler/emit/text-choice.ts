// A conditional between two texts takes copies of the texts around it, so that the three are joined to the output as one.
import type { Block, Node } from "../../parser/tree.js";
import type { Escaping } from "../contexts/escaping.js";
import { emitText, type Lines } from "./lines.js";
import type { Module } from "./module.js";
import { capital } from "./scopes.js";

/** The longest text that is written twice to save a join. */
export const MOST_COPIED = 200;

export function choosesText({ kind, via, call, body, otherwise }: Block, { regions }: Escaping): boolean {
  const isText = (nodes: readonly Node[]): boolean => nodes.every((node) => node.type === "text" && !regions.has(node));
  const tests = kind === "conditional" || kind === "inverse";
  return tests && via.length === 0 && call.name !== "" && isText(body) && isText(otherwise);
}

/** `value` is the code of the condition, and `after` the text that follows. */
export function addTextChoice(module: Module, lines: Lines, block: Block, value: string, after: string): void {
  const held = lines.optional.length + lines.text.length <= MOST_COPIED ? lines.release() : undefined;
  const [yes, no] = (block.kind === "inverse" ? [block.otherwise, block.body] : [block.body, block.otherwise]).map(
    ([node]) => {
      const text = (held?.text ?? "") + (node?.type === "text" ? node.text : "") + after;
      return emitText(text, held?.optional);
    },
  );
  const extra = held?.optional ? ["filled"] : [];
  const fn = module.define(`choose${capital(block.call.name)}`, { value: "value", extra }, () => [
    `return out + (${module.helper("isTruthy")}(value) ? ${yes} : ${no});`,
  ]);
  const call = module.call(fn, value, lines.take(), extra.map((name) => `, ${name}`).join(""));
  lines.statements.push(module.at(block), `out = ${call};`);
}
