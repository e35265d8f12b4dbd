// The `lectern` command.
import { problemOf } from "../diagnostics/errors.js";
import { VERSION } from "../version.js";
import { build } from "./build.js";
import { check } from "./check.js";
import { type Command, columns, EXIT, helpOf, misuse, offer, readArguments, UsageError } from "./command.js";
import { generate } from "./generate/generate.js";
import { init } from "./generate/init.js";
import { preview } from "./preview.js";
import { render } from "./render.js";
import { colourSeverities, drained, print } from "./terminal.js";

const COMMANDS = new Map<string, Command>(Object.entries({ check, build, render, preview, init, generate }));

const HELP = [
  "Usage: lectern <command> [options]",
  "",
  "Commands:",
  ...columns([...COMMANDS].map(([name, { operands, summary }]) => [[name, ...operands].join(" "), summary])),
  "",
  "Options:",
  ...columns([
    ["-h, --help", "Shows this help. After a command, it shows that command's options"],
    ["-v, --version", "Shows the version"],
  ]),
  "",
  "The exit code is 0 on success, 1 if there are errors, and 2 on incorrect usage.",
].join("\n");

/** Runs the command, and ends the process: a presenter that `render` loaded may hold a connection open. */
export async function main(args: readonly string[]): Promise<never> {
  // A reader such as `head` may close the pipe early, which does not affect the result.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const code = await run(args).catch(explain);
  await drained();
  process.exit(code);
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) {
    print(process.stderr, HELP);
    return EXIT.wrongUse;
  }
  if (name === "help" && args[0]) return run([args[0], "--help"]);
  if (name === "help" || isHelp(name)) return answer(HELP);
  if (name === "--version" || name === "-v") return answer(VERSION);
  const command = COMMANDS.get(name);
  if (!command)
    throw misuse(`There is no command "${name}".`, offer(name, [...COMMANDS.keys(), "--help", "--version"]));
  return args.some(isHelp) ? answer(helpOf(name, command)) : command.run(...readArguments(name, command, args));
}

function isHelp(argument: string): boolean {
  return argument === "--help" || argument === "-h";
}

function answer(text: string): number {
  print(process.stdout, text);
  return EXIT.clean;
}

/** An error that is not one of ours keeps its stack trace. */
function explain(error: unknown): number {
  const problem = problemOf(error);
  if (!problem) throw error;
  const { name, message } = error as Error;
  const text = name === "LecternError" ? `error ${problem.code}: ${message}` : message;
  print(process.stderr, colourSeverities(process.stderr, text));
  return error instanceof UsageError ? EXIT.wrongUse : EXIT.errors;
}
