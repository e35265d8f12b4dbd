// Writes a template's text, and the usual values, straight into the buffer. Any other value goes through its escaper,
// so the rules of escaping stand once. The differential test and the escaping properties hold these to those rules.
import { LENGTHS, WORDS, wordsOf } from "../escape/words.js";
import * as escapers from "../escapers/markup.js";
import * as urls from "../escapers/url.js";
import { encode } from "../utf8.js";
import type { Invoke, Writer } from "../writer.js";
import { type Scratch, SIZE, SLACK } from "./tape.js";

/**
 * A text of the template, encoded once. It is written eight bytes at a time, as floats. None of those is a NaN, whose
 * bits might not survive, because UTF-8 never has 0xFF, or 0x7F after a byte from 0xF0.
 */
export class Fixed {
  readonly bytes: Uint8Array;
  readonly length: number;
  readonly words: Float64Array;
  readonly first: number;
  readonly second: number;

  constructor(text: string) {
    this.bytes = encode(text);
    this.length = this.bytes.length;
    this.words = wordsOf(this.bytes.subarray(0, LONGEST_WORDS));
    this.first = this.words[0] as number;
    this.second = this.words[1] ?? 0;
  }
}

/** Up to this many bytes, a loop of stores beats a call that copies. */
const LONGEST_WORDS = 160;

/** Up to this many characters, one loop that tests and stores beats a call of the encoder. */
const LONGEST_LOOPED = 32;

/** From this many bytes, searching the string beats scanning the buffer. */
const SHORTEST_SEARCHED = 320;

/** The method of Html that can write itself. It returns undefined if it cannot. The symbol belongs to this buffer's copy of Lectern. */
export const WRITE: unique symbol = /* @__PURE__ */ Symbol("write");

interface Writable {
  [WRITE]?(out: number, writer: Writer): number | undefined;
}

export function createWriters(scratch: Scratch) {
  const { buffer, encodeAt, spill, reserve, copy, put } = scratch;
  const view = new DataView(buffer.buffer);
  // A bundler turns the constants of a module into variables, which V8 reads anew at each use.
  const write: typeof WRITE = WRITE;
  const lengths = LENGTHS;
  const words = WORDS;
  const END = SIZE - SLACK;

  /** A string has one of many hidden classes, so `text.charCodeAt` would be looked up anew for each character. */
  const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

  /**
   * Whether any of four bytes is one of `" # & ' < >`, or `other` has a zero byte. Each mask maps a few of those
   * characters to zero, and the rest finds a zero byte.
   */
  const mayBeSpecial = (word: number, other = -1): boolean => {
    const quote = (word | 0x05050505) ^ 0x27272727;
    const bracket = (word | 0x02020202) ^ 0x3e3e3e3e;
    const zeros =
      ((quote - 0x01010101) & ~quote) | ((bracket - 0x01010101) & ~bracket) | ((other - 0x01010101) & ~other);
    return (zeros & 0x80808080) !== 0;
  };

  /** Writes a text of at most 16 bytes. */
  function short(before: number, fixed: Fixed): number {
    const out = before > END ? spill(before) : before;
    view.setFloat64(out, fixed.first, true);
    view.setFloat64(out + 8, fixed.second, true);
    return out + fixed.length;
  }

  function long(before: number, { words: all, length, bytes }: Fixed): number {
    if (length > LONGEST_WORDS) return copy(before, bytes);
    const out = before > END ? spill(before) : before;
    for (let index = 0, at = 0; at < length; index++, at += 8) view.setFloat64(out + at, all[index] as number, true);
    return out + length;
  }

  /** Writes four characters at a time, for as long as they are ASCII and need no escaping. */
  function escaped(value: string, before: number, writer: Writer): number {
    const { length } = value;
    if (length > LONGEST_LOOPED) return escapedLong(value, before, writer);
    const out = before > END ? spill(before) : before;
    if (length < 4) return escapedFrom(0, value, out, writer);
    for (let next = 0; next < length; next += 4) {
      // The last four may overlap the four before them.
      const index = Math.min(next, length - 4);
      const a = codeAt(value, index);
      const b = codeAt(value, index + 1);
      const c = codeAt(value, index + 2);
      const d = codeAt(value, index + 3);
      const word = a | (b << 8) | (c << 16) | (d << 24);
      if ((a | b | c | d) > 127 || mayBeSpecial(word)) return escapedFrom(next, value, out, writer);
      view.setInt32(out + index, word, true);
    }
    return out + length;
  }

  /** Goes on with a short value whose first `from` characters are at `start` already. */
  function escapedFrom(from: number, value: string, start: number, writer: Writer): number {
    let out = start + from;
    for (let index = from; index < value.length; index++) {
      const code = codeAt(value, index);
      if (code > 62 ? code < 128 : lengths[code] === 1) buffer[out++] = code;
      else if (code < 128) {
        view.setFloat64(out, words[code] as number, true);
        out += lengths[code] as number;
      } else if (code < 0x800) {
        buffer[out++] = 0xc0 | (code >> 6);
        buffer[out++] = 0x80 | (code & 63);
      } else if ((code & 0xf800) !== 0xd800) {
        buffer[out++] = 0xe0 | (code >> 12);
        buffer[out++] = 0x80 | ((code >> 6) & 63);
        buffer[out++] = 0x80 | (code & 63);
      } else return escapedLong(value, start, writer);
    }
    return out;
  }

  function escapedLong(value: string, before: number, writer: Writer): number {
    const { length } = value;
    // A character takes at most three bytes, or six as a reference.
    const room = length * 9 + 16;
    const fits = room <= SIZE;
    const out = fits ? reserve(before, room) : before;
    if (fits) {
      const size = encodeAt(value, out);
      const end = out + size;
      const start = size === length && size >= SHORTEST_SEARCHED ? firstSpecial(value, out, end) : scan(out, end);
      if (start >= end) return end;
      if (size === length || value.isWellFormed()) return expand(start, end, out + length * 6 + 8);
    }
    return put(out, escapers.attribute(value, "", writer), writer);
  }

  /**
   * Returns an offset at most three bytes before the first special byte, or one from `end` if there is none. It also stops
   * at 0xEF, which starts the character that the encoder writes for half of a surrogate pair.
   */
  function scan(start: number, end: number): number {
    // The last word must not be judged by what an earlier render left after it.
    view.setInt32(end, 0);
    let at = start;
    for (; at < end; at += 4) {
      const word = view.getInt32(at, true);
      if (mayBeSpecial(word, word ^ 0xefefefef)) break;
    }
    return at;
  }

  /** Replaces the special bytes from `start` to `end`. It first moves them out of the way, to `spare`. */
  function expand(start: number, end: number, spare: number): number {
    buffer.copyWithin(spare, start, end);
    const last = spare + end - start;
    let out = start;
    for (let from = spare; from < last; ) {
      const word = view.getInt32(from, true);
      if (from + 4 <= last && !mayBeSpecial(word)) {
        view.setInt32(out, word, true);
        from += 4;
        out += 4;
        continue;
      }
      for (const stop = Math.min(from + 8, last); from < stop; from++) {
        const byte = buffer[from] as number;
        view.setFloat64(out, words[byte] as number, true);
        out += lengths[byte] as number;
      }
    }
    return out;
  }

  function number(value: number, before: number, writer: Writer): number {
    if (!(value >= 0 && value < 1e9 && Number.isInteger(value))) return escaped(`${value}`, before, writer);
    let end = (before > END ? spill(before) : before) + 1;
    for (let power = 10; power <= value; power *= 10) end++;
    let rest = value | 0;
    let at = end;
    do {
      const next = (rest / 10) | 0;
      buffer[--at] = 48 + rest - next * 10;
      rest = next;
    } while (rest > 0);
    return end;
  }

  function other(step: Invoke, value: unknown, out: number, writer: Writer): number {
    return typeof value === "number" ? number(value, out, writer) : put(out, step(value, "", writer), writer);
  }

  function text(value: unknown, out: number, writer: Writer): number {
    return typeof value === "string" ? escaped(value, out, writer) : otherText(value, out, writer);
  }

  function otherText(value: unknown, out: number, writer: Writer): number {
    const end = typeof value === "object" && value !== null ? (value as Writable)[write]?.(out, writer) : undefined;
    return end ?? other(escapers.text, value, out, writer);
  }

  function attribute(value: unknown, out: number, writer: Writer): number {
    return typeof value === "string" ? escaped(value, out, writer) : other(escapers.attribute, value, out, writer);
  }

  /** A URL that is safe anywhere is escaped as any attribute is. */
  function url(value: unknown, out: number, writer: Writer, step: Invoke): number {
    if (typeof value === "string" && urls.isSafeUrl(value, false)) return escaped(value, out, writer);
    return put(out, step(value, "", writer), writer);
  }

  return { short, long, text, attribute, url };
}

/** For ASCII text that was written at `out`. `indexOf` scans many characters at a time, so five scans beat one loop. */
function firstSpecial(text: string, out: number, end: number): number {
  const find = (character: string): number => String.prototype.indexOf.call(text, character) & 0x3fffffff;
  return Math.min(end, out + Math.min(find("&"), find("<"), find(">"), find('"'), find("'")));
}
