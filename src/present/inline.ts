// Small templates inside a presenter.
import { cached } from "../compiler/cache.js";
import type { Options } from "../compiler/options.js";
import { checkOptionNames } from "../diagnostics/options.js";
import { type Html, verbatim } from "../runtime/html.js";
import { Markup } from "../runtime/markup.js";
import { fit, isTemplate, type PresenterInstance, type Template } from "../runtime/template.js";
import { Writer } from "../runtime/writer.js";
import { asHtml } from "../views/render-view.js";

type InlineOptions = Pick<Options, "syntax" | "format" | "filename" | "presenters" | "strict" | "trimBlockLines">;

const OPTIONS = ["syntax", "format", "filename", "presenters", "strict", "trimBlockLines"];

/**
 * Renders a small template with a presenter, and returns Html: `inline(this, "<b><<name>></b>")`.
 * The template is checked at once, and runs when the page prints it. `setup` does not run again.
 */
export function inline<P extends object>(
  presenter: P,
  template: string | Template<P>,
  options: InlineOptions = {},
): Html {
  checkOptionNames("inline", options, OPTIONS);
  const filename = `inline template of ${presenter?.constructor?.name}`;
  const compiled = isTemplate(template)
    ? fit(template, presenter, options)
    : cached(template as string, presenter, { filename, ...options });
  const { definition } = compiled;
  const print = (out: string, outer: Writer): string => {
    const writer = new Writer(definition, outer.run, (presenter as PresenterInstance).context);
    return verbatim(asHtml(writer.start(compiled.linked.main, presenter), definition.format), out, outer);
  };
  return new Markup(print, definition.format === "text" ? "text" : "markup");
}
