// What a command is, and how its arguments are read.
import { parseArgs } from "node:util";
import { wrongUse } from "../diagnostics/catalogue/build.js";
import { LecternError } from "../diagnostics/errors.js";
import { nearest } from "../diagnostics/nearest.js";
import type { Problem } from "../diagnostics/problem.js";

export const EXIT = { clean: 0, errors: 1, wrongUse: 2 } as const;

export interface Flag {
  /** The placeholder for its value in the help text. A boolean flag has none. */
  readonly value?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export type Values<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { value: string } ? string : true;
};

export interface Command<F extends Flags = Flags> {
  readonly summary: string;
  /** As help shows them: `<required>`, `[optional]`, `[any number…]`. */
  readonly operands: readonly string[];
  readonly flags: F;
  /** More lines of help. */
  readonly details?: readonly string[];
  /** Returns the exit code. */
  run(operands: readonly string[], values: Values<F>): number | Promise<number>;
}

/** The command was called wrongly, so it has not looked at any template. */
export class UsageError extends LecternError {}

export function misuse(message: string, hint?: string): UsageError {
  return new UsageError(wrongUse(message, hint));
}

export function offer(word: string, choices: readonly string[]): Problem["hint"] {
  const near = nearest(word, choices);
  return near ? `Did you mean ${near}?` : `Use one of: ${choices.join(", ")}.`;
}

export function readArguments(name: string, command: Command, args: string[]): Parameters<Command["run"]> {
  const flags = new Map(Object.entries(command.flags));
  const options = Object.fromEntries(
    [...flags].map(([flag, { value }]) => [flag, { type: value ? "string" : "boolean" } as const]),
  );
  // The strict mode of parseArgs has messages of its own, which name neither the command nor the nearest flag.
  const { tokens, positionals, values } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = flags.get(token.name);
    const known = [...flags.keys(), "help"].map((one) => `--${one}`);
    if (!flag) throw misuse(`lectern ${name} has no option ${token.rawName}.`, offer(token.rawName, known));
    if (!flag.value && token.value !== undefined) throw misuse(`${token.rawName} takes no value.`);
    if (flag.value && (!token.value || (!token.inlineValue && token.value.startsWith("--")))) {
      throw misuse(`${token.rawName} needs a value.`, `Write ${token.rawName} ${flag.value}.`);
    }
  }
  const usage = `Usage: ${usageOf(name, command)}`;
  const missing = command.operands[positionals.length];
  if (missing?.startsWith("<")) throw misuse(`lectern ${name} needs ${missing}.`, usage);
  const extra = command.operands.at(-1)?.includes("…") ? undefined : positionals[command.operands.length];
  if (extra !== undefined) throw misuse(`lectern ${name} has no use for "${extra}".`, usage);
  return [positionals, values as Values<Flags>];
}

export function usageOf(name: string, { operands }: Command): string {
  return ["lectern", name, ...operands, "[options]"].join(" ");
}

export function helpOf(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(
    ([flag, { value = "", help }]) => [`--${flag} ${value}`, help] as const,
  );
  const details = command.details ? [...command.details, ""] : [];
  return [
    `Usage: ${usageOf(name, command)}`,
    "",
    `${command.summary}.`,
    "",
    ...details,
    "Options:",
    ...columns(flags),
  ].join("\n");
}

export function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
