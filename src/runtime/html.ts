import { describe, needsAsync, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { branded } from "../shapes/brand.js";
import { escapeHtml, escapeKeepingReferences, unescapeHtml } from "./escape.js";
import { stripTags } from "./strip-tags.js";
import type { Writer } from "./writer.js";

/**
 * This is a symbol so that parsed JSON cannot pose as Html. It is registered so that copies of the package share it.
 */
const HTML: unique symbol = /* @__PURE__ */ Symbol.for("lectern.html");

/** Prints content that needs a render, because it waits for a promise or has an unsafe value to report. */
export type Print = (out: string, writer: Writer) => string;

/**
 * `markup` is HTML that Lectern escaped, `raw` is a string that the user trusts in any context, and `text` is the
 * output of a template in the text format.
 */
export type HtmlKind = "markup" | "raw" | "text";

/**
 * Safe markup, as returned by `html`, `tag`, `raw` and partials. It prints as markup in element content, and as
 * harmless text anywhere else.
 */
export class Html extends /* @__PURE__ */ branded(HTML) {
  declare readonly [HTML]: true;
  /** @internal */
  readonly content: string | Print;
  /** @internal */
  readonly kind: HtmlKind;

  /** @internal */
  constructor(content: string | Print, kind: HtmlKind) {
    super();
    this.content = content;
    this.kind = kind;
  }

  /** @internal Decodes only the references that Lectern writes, which keeps the full table out of small bundles. */
  decode(text: string): string {
    return unescapeHtml(text);
  }

  /**
   * @internal Prints it where nothing is escaped. This and `asEscaped` are methods so that a bundle with no Html omits
   * them.
   */
  asPlain(out: string, writer: Writer): string {
    if (this.kind !== "markup") return verbatim(this, out, writer);
    return writer.filter(
      this,
      out,
      (markup: string, before: string) => before + this.decode(stripTags(markup, "\n")),
      verbatim,
    );
  }

  /** @internal Prints it where text is allowed but elements are not. */
  asEscaped(out: string, writer: Writer): string {
    const { kind } = this;
    const finish = (content: string, before: string): string =>
      before +
      (kind === "text"
        ? escapeHtml(content)
        : escapeKeepingReferences(kind === "raw" ? content : stripTags(content, " ")));
    return writer.filter(this, out, finish, verbatim);
  }

  /** Returns the markup. Throws if it is still waiting for a promise. */
  override toString(): string {
    if (typeof this.content === "string") return this.content;
    throw new LecternError(needsAsync());
  }

  toJSON(): string {
    return this.toString();
  }
}

export function isHtml(value: unknown): value is Html {
  return (value as Html | null | undefined)?.[HTML] === true;
}

/** Turns off escaping: the string is printed as it is. Use it only for markup that you trust. */
export function raw(markup: string): Html {
  if (typeof markup !== "string") {
    throw new LecternError(wrongArgument("The argument of raw", "a string", describe(markup)));
  }
  return new Html(markup, "raw");
}

/** Prints the content of `html` as it is. */
export function verbatim({ content }: Html, out: string, writer: Writer): string {
  return typeof content === "string" ? out + content : content(out, writer);
}
