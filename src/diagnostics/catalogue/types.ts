// Problems in reading a presenter from TypeScript's types.
import { type Problem, problem } from "../problem.js";

export const typeScriptUnavailable = (reason: string): Problem =>
  problem(
    "typescript-unavailable",
    `TypeScript, which reads the types of presenters, did not start: ${reason}.`,
    "Install the packages on this system, including optional ones, and let the runtime start processes (in Deno, with -A). An app that imports the module that lectern build writes needs neither.",
  );

export const presenterNotFound = (file: string): Problem =>
  problem("presenter-not-found", `There is no TypeScript or JavaScript file at ${file}.`, "Check the path.");

export const presenterDoesNotCompile = (message: string, code: number): Problem =>
  problem(
    "presenter-does-not-compile",
    `${message} (TS${code})`,
    "Fix this first: a template can be checked only if its presenter compiles.",
  );

export const unreadableTsconfig = (message: string, code: number): Problem =>
  problem(
    "unreadable-tsconfig",
    `${message} (TS${code})`,
    "Fix this first: Lectern needs this tsconfig to read your presenters.",
  );

export const unreadablePaths = (): Problem =>
  problem(
    "unreadable-tsconfig",
    "An option that holds paths, such as baseUrl or paths, has a value of the wrong type.",
  );

export const unusableTsconfig = (file: string, reason: string): Problem =>
  problem("unreadable-tsconfig", `${file}, or a file that it extends, cannot be used. ${reason}`);

export const noDefaultExport = (): Problem =>
  problem(
    "no-default-export",
    "The presenter's file has no default export.",
    "Write export default class … extends Presenter. If the view has no logic, export only type Props.",
  );

export const exportNotAClass = (type: string): Problem =>
  problem(
    "export-not-a-class",
    `The default export has the type ${type}, which is not a class.`,
    "Export the presenter's class itself.",
  );

export const unresolvedBaseClass = (presenter: string, base: string): Problem =>
  problem(
    "unresolved-base-class",
    `The base class of ${presenter}, ${base}, has no known type, so its components are unknown.`,
    "Check its import, and that the package it comes from is installed and has types.",
  );

export const unreadableStatic = (presenter: string, member: string, example: string): Problem =>
  problem(
    "unreadable-static",
    `Cannot determine the value of static ${member} of ${presenter} from its type.`,
    `Check its imports, or write it as a literal: ${example}.`,
  );

export const exposesUnknownProp = (presenter: string, name: string, hint?: string): Problem =>
  problem(
    "unknown-prop",
    `static exposes of ${presenter} lists "${name}", which is not one of its props.`,
    hint ?? "Add it to the props, or remove it.",
  );

/** The editor adds this to an error that may not go away until a presenter is saved. */
export const saveHint = (): string => "If you have changed the presenter, save it.";
