import { literal } from "./module.js";

/** The statements of one list of nodes. Text is held back, so that all between two values is one literal. */
export class Lines {
  readonly statements: string[] = [];

  /** `optional` comes before `text`, if the variable `filled` is true. */
  constructor(
    public text = "",
    public optional = "",
  ) {}

  /** Hands over the text that was held back. */
  release(): { text: string; optional: string } {
    const { text, optional } = this;
    this.text = this.optional = "";
    return { text, optional };
  }

  /** An expression for the output with the text that was held back. */
  take(): string {
    const { text, optional } = this.release();
    return optional || text ? `out + ${emitText(text, optional)}` : "out";
  }
}

/** An expression for `text`, with `optional` before it if the variable `filled` is true. */
export function emitText(text: string, optional = ""): string {
  return optional ? `(filled ? ${literal(optional + text)} : ${literal(text)})` : literal(text);
}
