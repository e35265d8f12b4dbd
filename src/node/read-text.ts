// The one place where a user's file becomes text.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { unreadable, wrongEncoding } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { displayPath } from "./paths.js";

/** `<meta charset=…>`, or the charset in the `content` of an `http-equiv`. Comments are matched so as to be skipped. */
const DECLARATION = /<!--[\s\S]*?-->|(<meta\s[^>]*?charset\s*=\s*["']?\s*)([\w.:-]+)/gi;

/** Only markup can declare its encoding. In JSON or a script, a `<meta>` is just data. */
type TextKind = "markup" | "data";

/** Reads a file as `decodeText` does. */
export function readText(path: string, kind: TextKind = "markup"): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw unreadableError(path, cause);
  }
  return decodeText(bytes, displayPath(path), kind);
}

export function unreadableError(path: string, cause: unknown): LecternError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const reason = { ENOENT: "it does not exist", ENOTDIR: "it is not a folder", EISDIR: "it is a folder" }[code];
  return new LecternError(unreadable(displayPath(path), reason ?? message), { cause });
}

/**
 * Decodes UTF-8, UTF-16 with a byte-order mark, or the encoding that a `<meta>` declares. The mark is
 * dropped. Pages go out as UTF-8, so the declaration of a file that was not in it is changed to say so.
 */
export function decodeText(bytes: Uint8Array, file: string, kind: TextKind = "markup"): string {
  const latin1 = Buffer.from(bytes).toString("latin1");
  const marked = latin1.startsWith("\xff\xfe") ? "utf-16le" : latin1.startsWith("\xfe\xff") ? "utf-16be" : undefined;
  const encoding = marked ?? (isUtf8(bytes) ? "utf-8" : kind === "markup" && declaredEncoding(latin1));
  if (!encoding) throw new LecternError(notUtf8(bytes, file, kind));
  const text = decode(bytes, encoding, file);
  if (text.includes("\0")) {
    throw new LecternError(
      wrongEncoding(file, "has NUL bytes: it is binary, UTF-32, or UTF-16 with no byte-order mark"),
    );
  }
  return encoding === "utf-8" || kind === "data"
    ? text
    : text.replace(DECLARATION, (whole, before) => (before ? `${before}utf-8` : whole));
}

function declaredEncoding(latin1: string): string | undefined {
  if (latin1.startsWith("\xef\xbb\xbf")) return undefined;
  for (const [, , label] of latin1.matchAll(DECLARATION))
    if (label) return /^utf-?(8|16)/i.test(label) ? undefined : label;
  return undefined;
}

function decode(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    // Without `stream`, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const fault =
      cause instanceof RangeError ? `declares "${encoding}", which is no known encoding` : `is not valid ${encoding}`;
    throw new LecternError(wrongEncoding(file, fault), { cause });
  }
}

function notUtf8(bytes: Uint8Array, file: string, kind: TextKind): ReturnType<typeof wrongEncoding> {
  // Decoding and encoding again changes nothing before the first bad byte.
  const again = Buffer.from(Buffer.from(bytes).toString());
  const bad = bytes.findIndex((byte, index) => byte !== again[index]);
  const index = bad < 0 ? bytes.length - 1 : bad;
  const line = again
    .subarray(0, index)
    .toString()
    .split(/\r\n?|\n/).length;
  const cause = `has the byte 0x${bytes[index]?.toString(16).toUpperCase()}, which is not UTF-8`;
  return wrongEncoding(
    `${file}:${line}`,
    kind === "data" ? cause : `${cause}, and no <meta charset> names another encoding`,
  );
}
