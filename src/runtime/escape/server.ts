// Fast HTML escaping for servers. A test checks that it agrees with the smaller version in browser.ts.
import { SPECIAL } from "../entities.js";
import { decoder, encoder } from "../utf8.js";
import { ESCAPED, LENGTHS, WORDS } from "./words.js";

/** Replaces `& < > " '` with references. Most text has none, so it tests first. It is short, so that V8 inlines it. */
export function escapeHtml(text: string): string {
  return text.length > 48 || SPECIAL.test(text) ? replaceAll(text) : text;
}

/** `indexOf` scans many characters at a time, so five scans beat one loop, unless the matches are close together. */
function replaceAll(text: string): string {
  const { length } = text;
  // In non-Latin text, `indexOf` is slowed by the many letters that share a byte with the character it looks for.
  if (codeAt(text, length >> 1) + codeAt(text, 0) > 510 && !SPECIAL.test(text)) return text;
  let amp = find(text, "&", 0);
  let less = find(text, "<", 0);
  let greater = find(text, ">", 0);
  let double = find(text, '"', 0);
  let single = find(text, "'", 0);
  let escaped = "";
  for (let copied = 0, count = 0; ; ) {
    const index = Math.min(amp, less, greater, double, single);
    if (index >= length) return copied ? escaped + text.slice(copied) : text;
    const dense = ++count === 2 && index < 32 && escapeAscii(text, length);
    if (dense) return dense;
    escaped = escaped + text.slice(copied, index) + ESCAPED[codeAt(text, index)];
    copied = index + 1;
    if (index === amp) amp = find(text, "&", copied);
    else if (index === less) less = find(text, "<", copied);
    else if (index === greater) greater = find(text, ">", copied);
    else if (index === double) double = find(text, '"', copied);
    else single = find(text, "'", copied);
  }
}

/** Strings have many hidden classes. Once V8 has seen five, it looks up `text.charCodeAt` again for each character. */
function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** Like `indexOf`, but returns a number larger than any length if there is no match. */
function find(text: string, character: string, from: number): number {
  return String.prototype.indexOf.call(text, character, from) & 0x3fffffff;
}

const LONGEST_ASCII = 4096;
const input = /* @__PURE__ */ new Uint8Array(LONGEST_ASCII);
const scratch = /* @__PURE__ */ new ArrayBuffer(LONGEST_ASCII * 8);
const output = /* @__PURE__ */ new DataView(scratch);

/**
 * Copies bytes, which is faster than slicing and joining for each reference. Returns undefined for non-ASCII text, or
 * text that is too long for the buffer.
 */
function escapeAscii(text: string, length: number): string | undefined {
  const { read, written } = encoder.encodeInto(text, input);
  if (read < length || written > length) return undefined;
  return decoder.decode(new Uint8Array(scratch, 0, expand(input, length, output, WORDS, LENGTHS)));
}

/** Bundlers turn a module's constants into variables, which a loop would reload each time. So they are parameters. */
function expand(from: Uint8Array, length: number, to: DataView, words: Float64Array, lengths: Uint8Array): number {
  let end = 0;
  for (let index = 0; index < length; index++) {
    const code = from[index] as number;
    to.setFloat64(end, words[code] as number, true);
    end += lengths[code] as number;
  }
  return end;
}
