// What the generators need to know of a project, and how they add files to it.
import { existsSync, lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { filesExist } from "../../diagnostics/catalogue/build.js";
import { LecternError } from "../../diagnostics/errors.js";
import { readFolder } from "../../node/folder.js";
import { packageOf } from "../../node/locate.js";
import { displayPath } from "../../node/paths.js";
import { readText } from "../../node/read-text.js";
import { writeFiles } from "../../node/write.js";
import { normalName } from "../../views/names.js";
import { print } from "../terminal.js";

export const JS_FLAG = { js: { help: "Writes JavaScript, not TypeScript" } } as const;

export interface TargetProject {
  readonly typed: boolean;
  /** The extension of a new script, without its dot. */
  readonly extension: string;
  /** Tests are for Vitest if the project has it, and otherwise for Node's own runner. */
  readonly vitest: boolean;
  /** The names of the packages that it depends on. */
  readonly packages: readonly string[];
}

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

export function readProject(js: boolean | undefined): TargetProject {
  const { type, dependencies, devDependencies } = readManifest();
  const extension = js ? (type === "module" ? "js" : "mjs") : "ts";
  const packages = Object.keys({ ...dependencies, ...devDependencies });
  return { typed: !js, extension, vitest: packages.includes("vitest"), packages };
}

function readManifest(): Manifest {
  const folder = packageOf(resolve("package.json"));
  try {
    return folder ? (JSON.parse(readText(join(folder, "package.json"), "data")) ?? {}) : {};
  } catch (error) {
    // Node and npm report a malformed manifest themselves. Here it only selects defaults.
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

/** The text of each file, keyed by its path from the working folder. */
export type Scaffold = Readonly<Record<string, string>>;

export function source(...lines: string[]): string {
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n`;
}

/** Writes all the files, or none if one already exists. `others` are files that would clash under another name. */
export function addFiles(scaffold: Scaffold, others: readonly string[]): void {
  const files = new Map(Object.entries(scaffold).map(([path, text]) => [resolve(path), text]));
  const taken = new Set([...[...files.keys()].filter(isTaken), ...others]);
  if (taken.size > 0) throw new LecternError(filesExist([...taken].map(displayPath)));
  writeFiles(files);
  for (const path of files.keys()) print(process.stdout, `Created ${displayPath(path)}`);
}

/** A broken symbolic link also occupies its name. */
function isTaken(path: string): boolean {
  try {
    return !!lstatSync(path);
  } catch {
    return false;
  }
}

/** The templates and presenters of a views folder that already have one of these names. */
export function namesakes(dir: string, wanted: readonly string[]): string[] {
  if (!existsSync(dir)) return [];
  const { views, presenters } = readFolder(dir);
  const names = wanted.map((name) => normalName(name).toLowerCase());
  const all = [...views.map(({ name, path }) => [name, path] as const), ...presenters];
  return all.flatMap(([name, path]) => (names.includes(name.toLowerCase()) ? path : []));
}
