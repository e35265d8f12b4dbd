import { Html, type HtmlKind, type Print } from "./html.js";
import type { Program } from "./program.js";
import { decodeReferences } from "./references.js";
import { Run } from "./run.js";
import { Writer } from "./writer.js";

/** A substitute template for markup that is built or converted to a string outside a render. Each one warns once. */
export function inCode(): Program {
  return { file: "html`…`", format: "html", sites: [[1, 1, "The markup"]] };
}

export const IN_CODE = /* @__PURE__ */ inCode();

/** Html that was made in code or by a view. */
export class Markup extends Html {
  readonly #program: Program;

  constructor(content: string | Print, kind: HtmlKind = "markup", program = IN_CODE) {
    super(content, kind);
    this.#program = program;
  }

  override decode(text: string): string {
    return decodeReferences(text);
  }

  override toString(): string {
    const { content } = this;
    return typeof content === "string" ? content : content("", new Writer(this.#program, new Run(), undefined).fork(0));
  }
}
