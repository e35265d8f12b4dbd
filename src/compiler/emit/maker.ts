// The quick way to construct the presenter of a loop's item.
import { MOST_KEYS } from "../../runtime/scopes/quick.js";
import { capital, member } from "./code.js";
import type { Module } from "./module.js";

const COPY_KEYS = Array.from(
  { length: MOST_KEYS },
  (_, index) => `if (keys.length > ${index}) props[keys[${index}]] = outer[keys[${index}]];`,
);

/**
 * Returns the name of a function that constructs an item's presenter. Its props are `keys` of the outer props, the item
 * and its counter. Without `item`, the function takes the names of those two as well.
 *
 * Each key has a line of its own, which V8 specialises for that key. The lines also make the function too long to be
 * inlined, so V8 always has room to inline the constructors into it, and does not run their code for all classes alike.
 */
export function emitMaker(module: Module, key: object, word: string, item?: string): string {
  const Props = module.main.define(key, `${capital(word)}Props`, "", () => []);
  module.main.constant("prototype", `(${Props}.prototype = Object.prototype)`);
  const parameters = `Class, context, outer, keys, item, count${item === undefined ? ", key, counter" : ""}`;
  return module.main.define(key, `make${capital(word)}`, parameters, () => [
    `const props = new ${Props}();`,
    ...COPY_KEYS,
    `${item === undefined ? "props[key]" : member("props", item)} = item;`,
    `${item === undefined ? "props[counter]" : member("props", `${item}Counter`)} = count;`,
    "return new Class(props, context);",
  ]);
}
