// The attributes of a whole start tag, with their offsets. parse5 does not say where a value begins.

export interface TagAttribute {
  /** As it is written. */
  readonly name: string;
  /** As it is written, without its quotes. */
  readonly value: string;
  readonly quote: string;
  /** Where the white space before it begins. */
  readonly spaceStart: number;
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
}

export interface StartTag {
  readonly name: string;
  readonly attributes: readonly TagAttribute[];
  /** The end of the last attribute or, with none, of the name. */
  readonly attributesEnd: number;
  readonly end: number;
}

const NAME = /<([^\t\n\f\r />]+)/y;
/** The standard's states from "before attribute name" to "after attribute value". */
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:(["'])([\s\S]*?)\3|([^\t\n\f\r >]*)))?/y;

export function readStartTag(markup: string, from: number): StartTag {
  NAME.lastIndex = from;
  const name = NAME.exec(markup)?.[1] as string;
  const attributes: TagAttribute[] = [];
  let end = NAME.lastIndex;
  ATTRIBUTE.lastIndex = end;
  for (let match = ATTRIBUTE.exec(markup); match; match = ATTRIBUTE.exec(markup)) {
    const [, space = "", key = "", quote = "", quoted, unquoted = ""] = match;
    const value = quoted ?? unquoted;
    const spaceStart = end;
    end = ATTRIBUTE.lastIndex;
    const valueStart = end - quote.length - value.length;
    attributes.push({ name: key, value, quote, spaceStart, start: spaceStart + space.length, valueStart, end });
  }
  return { name, attributes, attributesEnd: end, end: markup.indexOf(">", end) + 1 };
}

/** Returns the offset from which to cut out an attribute. It keeps the space before it if the neighbours need one. */
export function cutFrom(markup: string, { attributes }: StartTag, { spaceStart, start, end }: TagAttribute): number {
  const next = markup.charAt(end);
  const parted = /[\t\n\f\r >]/.test(next) || (next === "/" && attributes.every(({ quote, value }) => quote || !value));
  return parted ? spaceStart : start;
}
