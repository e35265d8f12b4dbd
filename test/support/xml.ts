import { SaxesParser } from "saxes";

/** Parses a document with a strict parser, which throws unless it is well-formed. Returns its elements in order. */
export function parseXml(xml) {
  const parser = new SaxesParser();
  const [elements, open] = [[], []];
  const add = (text) => open.length > 0 && (open.at(-1).text += text);
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, depth: open.length, text: "" };
    elements.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", add);
  parser.on("cdata", add);
  parser.write(xml).close();
  return elements;
}

/** Replaces each character outside the production `Char` of XML 1.0 with U+FFFD. */
export const legal = (text) => text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
