import { parse, serialize } from "parse5";

/** Throws unless a browser reads every page as the same document. Engines may quote and spell references as they like. */
export function assertSameDocument(what, pages) {
  const [[first, expected], ...others] = Object.entries(pages).map(([name, page]) => [
    name,
    serialize(parse(`${Buffer.from(page)}`)),
  ]);
  for (const [name, found] of others) {
    if (found === expected) continue;
    let at = 0;
    while (found[at] === expected[at]) at++;
    const near = (text) => JSON.stringify(text.slice(Math.max(0, at - 40), at + 40));
    throw new Error(`${what}: ${name} gives ${near(found)} where ${first} gives ${near(expected)}.`);
  }
}
