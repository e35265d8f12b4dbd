import fc from "fast-check";
import { render, renderBytes } from "lectern";
import { expect, it } from "vitest";
import * as browser from "../../src/runtime/escape/browser.js";

const REFERENCES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

it("replaces five characters and no others, in text of any length, script and density", () => {
  const piece = fc.oneof(
    fc.constantFrom(...Object.keys(REFERENCES), "\0", "\x7f", "\ufeff", "é", "м", "ا", "😀", "\ud83d"),
    fc.string({ unit: "binary-ascii" }),
    fc.constantFrom(20, 47, 2040, 4090).map((length) => "x".repeat(length)),
    fc.constantFrom(30, 2048, 4096).map((length) => '"'.repeat(length)),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const text = pieces.join("");
      const escaped = text.replace(/["&'<>]/g, (character) => REFERENCES[character]);
      expect(render("<<text>>", { text })).toBe(escaped);
      expect(browser.escapeHtml(text)).toBe(escaped);
      expect(Buffer.from(renderBytes("<<text>>", { text })).toString()).toBe(escaped.toWellFormed());
    }),
    { seed: 6, numRuns: 2000 },
  );
});
