// The context pass skips plain tags with a pattern, so the tokenizer must agree that they change nothing.
import fc from "fast-check";
import { html } from "parse5";
import { expect, it } from "vitest";
import { START } from "../../src/compiler/contexts/context.js";
import { plainLength } from "../../src/compiler/contexts/plain-tags.js";
import { tokenize } from "../../src/compiler/contexts/tokenize.js";

function expectSkippable(markup) {
  const skipped = markup.slice(0, plainLength(markup));
  expect(tokenize(START, skipped), markup).toMatchObject({ state: "content", foreign: [], unfinished: undefined });
}

it("skips no start tag that changes how the text after it is read", () => {
  for (const name of Object.values(html.TAG_NAMES)) expectSkippable(`<${name}>a`);
  for (const tag of ["<pre>", "<listing>", '<a href="" download>']) expect(plainLength(tag)).toBe(0);
});

it("skips whole tags, up to the first that is not plain", () => {
  expect(plainLength('a</td><td class="x > y" hidden><br/>b')).toBe(37);
  expect(plainLength('<p>a<a href="')).toBe(4);
});

it("ends in element content, whatever the markup", () => {
  const pieces = [
    "<a",
    "</a",
    "<p>",
    "<svg",
    "<title",
    " b",
    ' c="',
    '="',
    "='",
    "=",
    '"',
    "'",
    ">",
    ">",
    "/",
    " ",
    "<",
    "<!--",
  ];
  const markup = fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: "max" });
  fc.assert(
    fc.property(markup, (parts) => expectSkippable(parts.join(""))),
    { seed: 15, numRuns: 5000 },
  );
});
