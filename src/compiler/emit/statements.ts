import type { Backend } from "./backend.js";
import type { Code } from "./code.js";

/** Statements in the making. Text is held back, so that it becomes part of the next statement. */
export class Statements {
  readonly code: Code[number][] = [];

  /** `optional` comes before `text`, if the variable `filled` is true. */
  constructor(
    readonly backend: Backend,
    public text = "",
    public optional = "",
  ) {}

  /** Returns empty statements for a nested block, which start with the text that is held back here. */
  nested(): Statements {
    return new Statements(this.backend, this.text, this.optional);
  }

  /** The code of the output, with the text that was held back. */
  take(): string {
    const { text, optional, backend } = this;
    this.text = this.optional = "";
    return optional ? backend.choose("out", "filled", optional + text, text) : backend.append("out", text);
  }

  /** Prints the text that was held back, and returns all the statements. */
  flush(): Code {
    if (this.text || this.optional) this.code.push(`out = ${this.take()};`);
    return this.code;
  }

  /**
   * Adds a quick form and the general form of one operation. `general` gets the code of the output so far. The text at
   * the end of the quick form is held back, so that it joins the text that follows.
   */
  either(condition: string, quick: Statements, general: (out: string) => string): Code {
    if (quick.optional) quick.flush();
    const other = `out = ${general(this.take())};`;
    this.optional = quick.text;
    return [`if (${condition}) {`, [...quick.code, "filled = true;"], "} else {", [other, "filled = false;"], "}"];
  }
}
