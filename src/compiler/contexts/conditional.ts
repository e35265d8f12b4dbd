// Follows the HTML inside a conditional comment, `<!--[if mso]> … <![endif]-->`. Outlook reads that HTML, while
// every other parser reads one comment. So the context of such a comment holds a second context, for the HTML.
import { type HtmlContext, INNER_START } from "./context.js";
import type { Tracker } from "./tracker.js";

/** Advances a context over the part of a text that lies between two indexes. */
type ReadHtml = (context: HtmlContext, start: number, end?: number) => HtmlContext;

/** For a comment that a text opens and does not end. `comment` is that text from the `<!--` on. */
export function openConditional(comment: string, read: ReadHtml): HtmlContext["conditional"] {
  return /^<!--\s*\[if\b/i.test(comment) ? readCondition(comment, read) : undefined;
}

/** For a text that starts inside a conditional comment. Returns undefined if the text ends the comment. */
export function continueConditional(
  { conditional, pending }: HtmlContext,
  text: string,
  tracker: Tracker,
  read: ReadHtml,
): HtmlContext["conditional"] {
  const found = (pending + text).search(/(?<!^<!)--!?>/);
  if (found < 0) return typeof conditional === "object" ? read(conditional, 0) : readCondition(text, read);
  if (typeof conditional !== "object") return undefined;
  // The last part of the HTML may still end an attribute.
  const region = read(conditional, 0, Math.max(found - pending.length, 0)).attribute?.region;
  if (region) tracker.abandon(region);
  return undefined;
}

/** The condition ends at the first `>`. Unless a `]` comes before that, the comment is an ordinary one. */
function readCondition(text: string, read: ReadHtml): HtmlContext["conditional"] {
  const end = text.indexOf(">");
  if (end < 0) return "condition";
  return text.slice(0, end).trimEnd().endsWith("]") ? read(INNER_START, end + 1) : undefined;
}
