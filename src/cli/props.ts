// Reads the props of `lectern render` from JSON.
import { buffer } from "node:stream/consumers";
import { inexactNumber, malformedProps } from "../diagnostics/catalogue/build.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { formatPlace } from "../diagnostics/frame.js";
import { Report } from "../diagnostics/report.js";
import { decodeText, readText } from "../node/read-text.js";
import { isPlainObject } from "../shapes/brand.js";
import { existing } from "./flags.js";

/** `-` is standard input. */
export async function readProps(file: string): Promise<object> {
  const name = file === "-" ? "stdin" : file;
  const text =
    file === "-" ? decodeText(await buffer(process.stdin), name, "data") : readText(existing("file", file), "data");
  const place = (offset: number): string => formatPlace(new Report(text, name).place(offset));
  if (!isJson(text)) {
    const offset = firstFault(text);
    const [character] = text.slice(offset, offset + 2);
    throw new LecternError(
      malformedProps(place(offset), character ? `${spell(character)} cannot stand there` : "it ends early"),
    );
  }
  const props: unknown = JSON.parse(text);
  if (!isPlainObject(props)) {
    throw new LecternError(
      wrongArgument(`The props in ${name}`, "an object", Array.isArray(props) ? "a list" : describe(props)),
    );
  }
  for (const { 0: token, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g)) {
    if (!token.startsWith('"') && !isExact(token)) throw new LecternError(inexactNumber(place(index), token));
  }
  return props;
}

/** Without this check, a long id would be rounded silently. */
function isExact(number: string): boolean {
  const value = Number(number);
  return Number.isFinite(value) && (!/^-?\d{16,}$/.test(number) || `${value}` === number);
}

function isJson(text: string): boolean {
  return faultOf(text) === undefined;
}

function faultOf(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

/** `JSON.parse` reports no position for the commonest errors, so this finds the longest prefix that could be valid. */
function firstFault(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const length = (good + bad) >> 1;
    const fault = faultOf(text.slice(0, length));
    const endsEarly = fault?.startsWith("Unexpected end") || fault?.match(/at position (\d+)/)?.[1] === `${length}`;
    if (fault === undefined || endsEarly) good = length;
    else bad = length;
  }
  return good;
}

/** Curly quotes and no-break spaces look like the right characters, so non-ASCII ones also show their code point. */
function spell(character: string): string {
  const number = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return /[ -~]/.test(character) ? `'${character}'` : `${JSON.stringify(character)} (U+${number})`;
}
