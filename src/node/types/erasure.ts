// Decides whether the types could say more about a class than it shows at run time. If not, TypeScript is not started.
import { readFileSync, realpathSync } from "node:fs";
import { Presenter } from "../../presenter/presenter.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { COMPONENT } from "../../shapes/shape.js";
import { signatureOf } from "../../shapes/signature.js";
import { presenterIn, presentersOf } from "../../shapes/statics.js";
import { LayoutPresenter } from "../../views/layout-presenter.js";
import { transformedModules } from "../modules/hosts.js";
import { languageOf, parseSyntax, type SourceLanguage, type SyntaxNode } from "../syntax.js";

/**
 * What a source contains that its compiled code does not. Each flag may be a false positive, but never a false
 * negative.
 */
interface Marks {
  readonly hidesMembers: boolean;
  readonly marksOptional: boolean;
}

interface SourceModule {
  /** The code that runs. It contains the text of each class that the module declares. */
  readonly code: string;
  readonly marks: () => Marks;
}

const modules = new Map<string, SourceModule>();

function moduleOf(source: string, code: string, language: SourceLanguage): SourceModule {
  let marks: Marks | undefined;
  return { code, marks: () => (marks ??= marksOf(source, language)) };
}

function marksOf(source: string, language: SourceLanguage): Marks {
  const syntax = parseSyntax(source, language);
  if (!syntax) return { hidesMembers: true, marksOptional: true };
  if (language === "js") {
    const docs = syntax.comments.filter(({ type, value }) => type === "Block" && value.startsWith("*"));
    const hidesMembers = docs.some(({ value }) => value.includes("@private") || value.includes("@protected"));
    return { hidesMembers, marksOptional: docs.length > 0 };
  }
  const parameters = syntax.nodes.flatMap(({ params }) => (Array.isArray(params) ? (params as SyntaxNode[]) : []));
  return {
    hidesMembers: syntax.nodes.some(({ accessibility }) => accessibility && accessibility !== "public"),
    marksOptional: parameters.some(({ optional }) => optional),
  };
}

/**
 * Returns a test that takes a presenter's file and class. A TypeScript presenter can skip the types only if the hooks
 * saw the source of every class that it refers to. They do not see classes from a package, or those that the app
 * imported earlier.
 */
export function erasureTest(): (path: string, owner: PresenterClass) => boolean {
  for (const { path, source, code } of transformedModules())
    modules.set(path, moduleOf(source, code, languageOf(path)));
  const transformed = [...modules.values()];
  const verdicts = new Map<PresenterClass, boolean>();

  function mayHaveLost(owner: PresenterClass, own: SourceModule, isJavaScript: boolean): boolean {
    if (wrappedIn(owner).length > 0) return true;
    const signatures = membersOf(owner).flatMap(([, { value }]) =>
      typeof value === "function" ? signatureOf(value) : [],
    );
    // The type that makes a key optional may be declared anywhere.
    const keys = signatures.flatMap(({ attributes }) => [...(attributes?.keys.values() ?? [])]);
    if (keys.some(({ required }) => required)) return true;
    const requires = signatures.some((one) => one.identifier?.required || one.unsupported);
    const text = textOf(owner);
    // Classes that differ only in their types have the same text, so each module that has it counts.
    const declaring = [own, ...transformed].filter(({ code }) => code.includes(text));
    if (declaring.length > 0) {
      return declaring.some(({ marks }) => marks().hidesMembers || (requires && marks().marksOptional));
    }
    // JavaScript runs as it is written, so the text of a class from another file has its comments.
    return !isJavaScript || requires || marksOf(`(${text})`, "js").hidesMembers;
  }

  return (path, root) => {
    const isJavaScript = languageOf(path) === "js";
    const source = isJavaScript ? readFileSync(path, "utf8") : "";
    const own = isJavaScript ? moduleOf(source, source, "js") : modules.get(realpathSync(path));
    const { classes, complete } = classesBehind(root);
    // A loader may have removed the comments from a JavaScript presenter's classes.
    if (!own || !complete || (isJavaScript && own.marks().hidesMembers)) return true;
    return classes.some((owner) => {
      if (!verdicts.has(owner)) verdicts.set(owner, mayHaveLost(owner, own, isJavaScript));
      return verdicts.get(owner);
    });
  };
}

/** Returns the methods that were replaced at run time, in a presenter, its ancestors and its nested presenters. */
export function wrappedMethods(root: PresenterClass): string[] {
  return classesBehind(root).classes.flatMap(wrappedIn);
}

function wrappedIn(owner: PresenterClass): string[] {
  const text = textOf(owner);
  return membersOf(owner).flatMap(([name, { value, get }]) => {
    const code: unknown = get ?? value;
    return typeof code === "function" && !(COMPONENT in code) && !text.includes(textOf(code)) ? name : [];
  });
}

function membersOf(owner: PresenterClass): [string, PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner.prototype)).filter(([name]) => name !== "constructor");
}

function textOf(code: object): string {
  return Function.prototype.toString.call(code);
}

/** A class, its ancestors, its nested presenters and theirs, except Lectern's own. Some may not be defined yet. */
function classesBehind(root: PresenterClass): { classes: PresenterClass[]; complete: boolean } {
  const family = new Set([root]);
  let complete = true;
  for (const owner of family) {
    const base = Object.getPrototypeOf(owner);
    if (base !== Function.prototype) family.add(base);
    try {
      const table = presentersOf(owner);
      for (const nested of Object.keys(table).map((key) => presenterIn(table, key))) {
        if (nested) family.add(nested);
        else complete = false;
      }
    } catch {
      // The template that uses the entry will report its error.
      complete = false;
    }
  }
  return { classes: [...family].filter((owner) => owner !== Presenter && owner !== LayoutPresenter), complete };
}
