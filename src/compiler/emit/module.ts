// The declarations of a generated program.
import type { Site } from "../../runtime/program.js";
import type { MemberUse } from "../../runtime/scopes/members.js";
import type * as helpers from "../helpers.js";
import { type Code, type Line, literal } from "./code.js";

export type HelperName = keyof typeof helpers;

/** The declarations of one back end. */
export class Section {
  readonly #constants = new Map<string, string>();
  readonly #functions: Code[number][] = [];
  readonly #names = new Map<object, Map<string, string>>();
  #count = 0;

  /** `mark` ends each name, which keeps it apart from keywords, helpers and the names of another section. */
  constructor(readonly mark: string) {}

  #name(word: string): string {
    return `${word.replace(/[^A-Za-z]/g, "").slice(0, 40) || "item"}${++this.#count}${this.mark}`;
  }

  /** Returns the name of an expression that is worked out once, when the template is linked. */
  constant(word: string, expression: string): string {
    const name = this.#constants.get(expression) ?? this.#name(word);
    this.#constants.set(expression, name);
    return name;
  }

  /** Returns the name of the function for `key` that has these parameters, and writes the function if there is none yet. */
  define(key: object, word: string, parameters: string, write: (name: string) => Code): string {
    const names = this.#names.get(key) ?? new Map<string, string>();
    this.#names.set(key, names);
    let name = names.get(parameters);
    if (name === undefined) {
      names.set(parameters, (name = this.#name(word)));
      const body = write(name);
      this.#functions.push({ text: `function ${name}(${parameters}) {` }, body, { text: "}" }, "");
    }
    return name;
  }

  /** The declarations, in an order in which they can run. */
  code(): Code {
    const constants = [...this.#constants].map(([expression, name]) => `const ${name} = ${expression};`);
    return [...constants, ...(constants.length > 0 ? [""] : []), ...this.#functions];
  }
}

export class Module {
  readonly helpers = new Set<HelperName>();
  /** The string code, and the constants that both back ends use. */
  readonly main = new Section("$");

  /** Without `quick`, every block is left to the runtime's definition, which makes for less code. */
  constructor(
    readonly sites: readonly Site[],
    readonly quick: boolean,
    /** Whether the code adapts to a subclass that changes the kind, the name or the visibility of a member. */
    readonly adapts: boolean,
  ) {}

  helper(name: HelperName): string {
    this.helpers.add(name);
    return name;
  }

  /** The code of the `Members` for a scope's tags. */
  members(uses: readonly MemberUse[] | undefined): string {
    return uses && this.adapts
      ? this.main.constant("members", `new ${this.helper("Members")}(${literal(uses)})`)
      : "undefined";
  }

  /** The statement that tells the writer which tag runs next. */
  at(site: number): Line {
    const [line, column] = this.sites[site] as Site;
    return { text: `writer.at = ${site}; // ${line}:${column}`, site };
  }
}
