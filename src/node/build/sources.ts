import { problemOf } from "../../diagnostics/errors.js";
import { readText } from "../read-text.js";

/** Reads the files that code frames quote, each once. One that cannot be read has no frame. */
export function sourceReader(): (path: string) => string | undefined {
  const sources = new Map<string, string | undefined>();
  return (path) => {
    try {
      if (!sources.has(path)) sources.set(path, readText(path));
    } catch (error) {
      if (!problemOf(error)) throw error;
      sources.set(path, undefined);
    }
    return sources.get(path);
  };
}
