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
    if (optional) return `out + (filled ? ${literal(optional + text)} : ${literal(text)})`;
    return text ? `out + ${literal(text)}` : "out";
  }
}
