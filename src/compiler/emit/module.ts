// The parts of a generated program, and the one place where a template's text becomes JavaScript.
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import type { Site } from "../../runtime/program.js";
import type * as helpers from "../helpers.js";

export type HelperName = keyof typeof helpers;

/** A generated function. All have the form of a `Step`. */
export interface Fn {
  readonly name: string;
  /** The variables of enclosing scopes that it takes, after its own parameters. */
  readonly captured: readonly string[];
}

export interface FnOptions {
  /** The name of its first parameter. If it has one, the function first waits for that value. */
  readonly value?: string;
  /** Its own parameters after the writer. */
  readonly extra?: readonly string[];
  /** The scope variables that it declares. */
  readonly declares?: readonly string[];
}

/** A string literal. JSON is a subset of JavaScript, so no text can get out of it. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value) ?? "undefined";
  // Line separators are legal in strings, but would put source maps off by a line.
  return json.replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

export function member(object: string, key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${object}.${key}` : `${object}[${literal(key)}]`;
}

/** An identifier made from a template's word. The number keeps it apart from keywords and helpers. */
export function identifier(word: string, id: number): string {
  return `${word.replace(/[^A-Za-z]/g, "").slice(0, 40) || "item"}${id}`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export class Module {
  readonly helpers = new Set<HelperName>();
  readonly outside = new Set<string>();
  readonly sites: Site[] = [];
  readonly #constants = new Map<string, string>();
  readonly #functions: string[] = [];
  readonly #siteIndexes = new Map<number, number>();
  #uses = new Set<string>();
  #declared = new Set<string>();
  #count = 0;

  constructor(readonly report: Report) {}

  helper(name: HelperName): string {
    this.helpers.add(name);
    return name;
  }

  /** Notes that the function being written reads a scope's variable. */
  use(variable: string): string {
    this.#uses.add(variable);
    return variable;
  }

  /** Notes that the function being written has a variable of its own. */
  declare(variable: string): string {
    this.#declared.add(variable);
    return variable;
  }

  /** A name for an expression that is worked out once, when the template is linked. */
  constant(word: string, expression: string): string {
    const name = this.#constants.get(expression) ?? `${identifier(word, this.#constants.size + 1)}_`;
    this.#constants.set(expression, name);
    return name;
  }

  /** The statement that tells the writer which tag runs next. */
  at({ start, end }: Span): string {
    let index = this.#siteIndexes.get(start);
    if (index === undefined) {
      const { line, column } = this.report.place(start);
      const tag = this.report.source.slice(start, Math.min(end, start + 80)).replace(/\s+/g, " ");
      index = this.sites.push([line, column, tag]) - 1;
      this.#siteIndexes.set(start, index);
    }
    const [line, column] = this.sites[index] as Site;
    return `writer.at = ${index}; // ${line}:${column}`;
  }

  define(word: string, { value, extra = [], declares = [] }: FnOptions, write: () => string[]): Fn {
    const outer = [this.#uses, this.#declared] as const;
    const name = `${identifier(word, ++this.#count)}$`;
    this.#uses = new Set();
    this.#declared = new Set(declares);
    const body = write();
    const captured = [...this.#uses].filter((variable) => !this.#declared.has(variable));
    [this.#uses, this.#declared] = outer;
    const rest = [...extra, ...captured].map((parameter) => `, ${parameter}`).join("");
    const wait = value
      ? `  if (typeof ${value}?.then === "function") return writer.wait(${value}, out, ${name}${rest});\n`
      : "";
    this.#functions.push(`function ${name}(${value ?? "_"}, out, writer${rest}) {\n${wait}  ${body.join("\n  ")}\n}`);
    return { name, captured };
  }

  /** The arguments that a function captures, each after a comma. */
  pass({ captured }: Fn): string {
    return captured.map((variable) => `, ${this.use(variable)}`).join("");
  }

  call(fn: Fn, value: string, out = "out", extra = ""): string {
    return `${fn.name}(${value}, ${out}, writer${extra}${this.pass(fn)})`;
  }

  /** The declarations, in an order in which they can run. */
  declarations(): string {
    const constants = [...this.#constants].map(([expression, name]) => `const ${name} = ${expression};\n`);
    return [constants.join(""), ...this.#functions.map((fn) => `${fn}\n`)].filter(Boolean).join("\n");
  }
}
