// Reads the presenters of one program: the class that each file exports, and what is wrong with it.

import { resolve } from "node:path";
import * as say from "../../diagnostics/catalogue/types.js";
import type { Diagnostic, Problem } from "../../diagnostics/problem.js";
import { Report } from "../../diagnostics/report.js";
import { isTemplatePath } from "../folder.js";
import { runTask } from "./batch.js";
import { classOfType } from "./classes.js";
import { isInRenderCall } from "./code.js";
import type { ClassFacts, Fault, Later, Taken, Value } from "./facts.js";
import { Imports } from "./imports.js";
import type { Project } from "./projects.js";
import { Questions } from "./questions.js";
import { familyOf } from "./records.js";
import { Sources } from "./sources.js";
import { readPropsOnly } from "./taken.js";
import {
  type API,
  declarationsOf,
  forAll,
  type Program,
  type Task,
  type TypeScriptDiagnostic,
  typescript,
} from "./typescript.js";
import { readValue } from "./values.js";

/** Each batch of files is this many times the last, so that one file is quick to read, and so are all. */
const GROWTH = 8;

/** Calls `load` for a file that is asked for, together with more and more of those that were not yet. */
function readingAhead<T>(files: readonly string[], load: (files: string[]) => T[]): (file: string) => T {
  const loaded = new Map<string, T>();
  return (file) => {
    if (!loaded.has(file)) {
      const others = files.filter((other) => other !== file && !loaded.has(other));
      const batch = [file, ...others.slice(0, loaded.size * GROWTH)];
      for (const [index, result] of load(batch).entries()) loaded.set(batch[index] as string, result);
    }
    return loaded.get(file) as T;
  };
}

/** What a presenter file exports: a class, only the type `Props`, or nothing of use. */
type Exported = Later<ClassFacts> | { readonly props: Later<Value>; readonly takes: Later<Taken> } | Fault;

export class ProgramPresenters {
  readonly questions: Questions;
  readonly sources: Sources;
  readonly #imports: Imports;
  readonly #behind: (file: string) => string[];
  readonly #exported: (file: string) => Exported;
  readonly #typeErrors = new Map<string, TypeScriptDiagnostic[]>();
  #syntaxErrors: Diagnostic[] | undefined;
  /** Why a file gives no shape. The most basic kind of fault hides the rest, which tend to follow from it. */
  readonly diagnostics: (file: string) => Diagnostic[];

  constructor(
    readonly api: API,
    readonly program: Program,
    readonly project: Project,
  ) {
    this.questions = new Questions(api, program.getProject().checker, readValue);
    this.#imports = new Imports(api, program);
    this.sources = new Sources(program, this.questions, this.#imports);
    this.#behind = readingAhead(project.presenters, (files) => {
      this.#imports.load(files);
      return files.map((file) => this.#imports.behind(file));
    });
    this.#exported = readingAhead(project.presenters, (files) =>
      runTask(
        api,
        forAll(files, (file) => this.#readExport(file)),
      ),
    );
    this.diagnostics = readingAhead(project.presenters, (files) => {
      const classFiles = files.map((file) => this.#classFiles(file));
      this.#checkTypes(classFiles.flat());
      return files.map((file, index) => this.#diagnose(file, classFiles[index] as string[]));
    });
  }

  /** The class that a file exports, as far as it can be read. */
  facts(file: string): ClassFacts | undefined {
    const exported = this.#exported(file);
    return typeof exported === "function" ? exported() : undefined;
  }

  /** The type `Props` of a file that exports no value. */
  props(file: string): Later<Value> | undefined {
    const exported = this.#exported(file);
    return "props" in exported ? exported.props : undefined;
  }

  /** The props that a file's class, or its type `Props`, takes. */
  takes(file: string): Taken | undefined {
    const exported = this.#exported(file);
    return "takes" in exported ? exported.takes() : this.facts(file)?.takes();
  }

  /** TypeScript's errors in one file, which need not be a presenter. */
  errorsIn(file: string, describe: Parameters<typeof errorsAmong>[1]): Record<"syntax" | "types", Diagnostic[]> {
    this.#checkTypes([file]);
    const syntax = errorsAmong(this.program.getSyntacticDiagnostics(file), describe);
    return { syntax, types: errorsAmong(this.#typeErrors.get(file) ?? [], describe) };
  }

  dependencies(file: string): string[] {
    return [...this.#behind(file), ...this.#imports.awaited(file), ...this.project.configFiles];
  }

  *#readExport(file: string): Task<Exported> {
    const { checker } = this.questions;
    // Alone, a tree comes as bytes. In a batch it comes as base64 in JSON, which costs more than the round trip.
    const source = this.program.getSourceFile(file);
    if (!source) return { node: undefined, problem: say.presenterNotFound(file) };
    const module = yield* checker.getSymbolOfSourceFile.gen(file);
    const exports = module ? [...(yield* module.getExports.gen()).values()] : [];
    const symbol = exports.find(({ name }) => name === "default") ?? exports.find(({ name }) => name === "export=");
    if (!symbol) {
      const { SymbolFlags } = typescript();
      const resolved = yield* forAll(exports, function* (one) {
        return one.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(one) : one;
      });
      const props = resolved[exports.findIndex(({ name }) => name === "Props")];
      if (props && resolved.every(({ flags }) => !(flags & SymbolFlags.Value))) {
        const type = yield* checker.getDeclaredTypeOfSymbol.gen(props);
        const takes = this.questions.ask(`takes ${props.id}`, () => readPropsOnly(this.questions, props, type));
        return { props: this.questions.value(type), takes };
      }
      const node = source.statements.find(typescript().ast.isClassDeclaration)?.name;
      return { node, problem: say.noDefaultExport() };
    }
    const type = yield* checker.getTypeOfSymbol.gen(symbol);
    const owner = yield* classOfType(this.questions, type);
    return (
      owner ?? { node: declarationsOf(symbol)[0], problem: say.exportNotAClass(yield* checker.typeToString.gen(type)) }
    );
  }

  #family(file: string): ClassFacts[] {
    const facts = this.facts(file);
    return facts ? familyOf(facts) : [];
  }

  /** The file, and the project's sources that declare its class's ancestors and nested presenters. */
  #classFiles(file: string): string[] {
    const declaring = new Set(this.#family(file).flatMap(({ files }) => files));
    const own = [...declaring]
      .filter((name) => !/\/node_modules\/|\.d\.[cm]?ts$/.test(name))
      .map((name) => resolve(name));
    return this.program.getSourceFile(file) ? [...new Set([file, ...own])] : [];
  }

  /** Has TypeScript check the presenter files while `meanwhile` runs. If they are checked already, it does not run. */
  checkTypesWhile(meanwhile: () => void): void {
    const known = new Set(this.sources.files());
    this.#checkTypes(
      this.project.presenters.filter((file) => known.has(file)),
      meanwhile,
    );
  }

  #checkTypes(files: readonly string[], meanwhile?: () => void): void {
    const unchecked = [...new Set(files)].filter((file) => !this.#typeErrors.has(file));
    if (unchecked.length === 0) return;
    const found = runTask(this.api, this.program.getSemanticDiagnostics.gen(unchecked), meanwhile).filter(
      (one) => !this.#isTemplateImport(one) && !this.#isAboutView(one) && !OUTSIDE_PROJECT.includes(one.code),
    );
    for (const file of unchecked) this.#typeErrors.set(file, []);
    for (const error of found) this.#typeErrors.get(resolve(error.fileName ?? ""))?.push(error);
  }

  /** Templates are modules to bundlers and to the editor's mapper, which is not run here. */
  #isTemplateImport({ code, fileName, pos, end }: TypeScriptDiagnostic): boolean {
    if (code !== MODULE_NOT_FOUND || !fileName) return false;
    const specifier = this.program.getSourceFile(fileName)?.imports.find((node) => node.pos <= pos && end <= node.end);
    return !!specifier && typescript().ast.isStringLiteralLikeNode(specifier) && isTemplatePath(specifier.text);
  }

  /** Registered types come from the last build, and would keep a new view from being built. The calls are checked anew. */
  #isAboutView({ code, fileName, pos }: TypeScriptDiagnostic): boolean {
    const source = WRONG_ARGUMENT.includes(code) && fileName ? this.program.getSourceFile(fileName) : undefined;
    return source !== undefined && isInRenderCall(source, pos);
  }

  #diagnose(file: string, classFiles: readonly string[]): Diagnostic[] {
    const { errors, configFiles } = this.project;
    if (errors.length > 0) return errorsAmong(errors, say.unreadableTsconfig, configFiles.at(-1));
    this.#syntaxErrors ??= errorsAmong(this.program.getSyntacticDiagnostics(), say.presenterDoesNotCompile);
    const behind = this.#syntaxErrors.length > 0 ? this.dependencies(file) : [];
    const malformed = this.#syntaxErrors.filter((error) => behind.includes(error.file));
    if (malformed.length > 0) return malformed;

    const exported = this.#exported(file);
    const faults = "problem" in exported ? [exported] : this.#family(file).flatMap((one) => one.faults);
    const typeErrors = classFiles.flatMap((one) => this.#typeErrors.get(one) ?? []);
    // What a missing base class leads to is noise, but the import that failed is its cause.
    const causes = faults.length > 0 ? typeErrors.filter(({ code }) => FAILED_IMPORT.includes(code)) : typeErrors;
    const placed = new Map(faults.map((fault) => [fault.node, place(fault, file)]));
    return [...errorsAmong(causes, say.presenterDoesNotCompile), ...placed.values()];
  }
}

const MODULE_NOT_FOUND = 2307;

/** TypeScript's codes for a module, an export or declarations that an import does not find. */
const FAILED_IMPORT = [2305, MODULE_NOT_FOUND, 2724, 2834, 2835, 7016];

/** TypeScript's codes for an argument that is missing or does not fit. */
const WRONG_ARGUMENT = [2322, 2345, 2353, 2375, 2379, 2554, 2559, 2561, 2739, 2740, 2741, 2820];

/** A presenter may lie outside the `rootDir` or the file list of its tsconfig. That matters only to emitting. */
const OUTSIDE_PROJECT = [6059, 6307];

function errorsAmong(
  found: readonly TypeScriptDiagnostic[],
  describe: (message: string, code: number) => Problem,
  fallbackFile = "",
): Diagnostic[] {
  return found
    .filter(({ category }) => category === typescript().DiagnosticCategory.Error)
    .map((error) => {
      const { startPosition: start = { line: 0, character: 0 }, endPosition: end = start } = error;
      return {
        ...describe(messageOf(error), error.code),
        severity: "error",
        file: resolve(error.fileName ?? fallbackFile),
        line: start.line + 1,
        column: start.character + 1,
        endLine: end.line + 1,
        endColumn: end.character + 1,
      };
    });
}

function messageOf({ text, messageChain = [] }: TypeScriptDiagnostic): string {
  return [text, ...messageChain.map(messageOf)].join(" ");
}

function place({ node, problem }: Fault, file: string): Diagnostic {
  const source = node?.getSourceFile();
  const report = new Report(source?.text ?? "", source ? resolve(source.fileName) : file);
  report.error({ start: node?.getStart() ?? 0, end: node?.end ?? 0 }, problem);
  return report.diagnostics()[0] as Diagnostic;
}
