import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";

export function expectFunction(what: string, value: unknown): void {
  if (typeof value !== "function") throw new LecternError(wrongArgument(what, "a function", describe(value)));
}

export function expectName(what: string, name: unknown): void {
  if (typeof name === "string" && name !== "") return;
  throw new LecternError(wrongArgument(`The name of ${what}`, "a string", name === "" ? "empty" : describe(name)));
}
