// Whether a class can have lost anything when its types were erased. Where none can, TypeScript need not start.
import { readFileSync, realpathSync } from "node:fs";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Presenter } from "../../presenter/presenter.js";
import { signatureOf } from "../../presenter/signature.js";
import { presenterIn, presentersOf } from "../../presenter/statics.js";
import type { PresenterClass } from "../../runtime/template.js";
import { LayoutPresenter } from "../../views/layout-presenter.js";
import type { Transformed } from "../hooks.js";

interface Module {
  /** The text of each class that it declares is part of this. */
  readonly code: string;
  /** Both may be true for no reason, as for a word in a comment, but never false. */
  readonly hidesMembers: boolean;
  readonly marksOptional: boolean;
}

/** A `?` that may end a parameter's name. One after `{` or `;` ends a property's, unless those are in a comment. */
const OPTIONAL = /\?(?=\s*[:,)/])(?<!^[^/\n]*[{;]\s*(?:readonly )?[\w$]+\?)/m;

const modules = new Map<string, Module>();
let inbox: MessagePort | undefined;

/** The port on which the module hooks tell what they transform. With no listener, it keeps no process alive. */
export function openTransformPort(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  inbox = port1;
  return port2;
}

function receive(): void {
  for (let next = inbox && receiveMessageOnPort(inbox); inbox && next; next = receiveMessageOnPort(inbox)) {
    const { path, source, code } = next.message as Transformed;
    const hidesMembers = /\b(?:private|protected)\b/.test(source);
    modules.set(path, { code, hidesMembers, marksOptional: OPTIONAL.test(source) });
  }
}

/**
 * Gives a test of a presenter's file and class. A TypeScript presenter is cleared only if the hooks saw the source of
 * every class that it leads to, so one from a package, or one that the app imported earlier, is not.
 */
export function erasureTest(): (path: string, owner: PresenterClass) => boolean {
  receive();
  const all = [...modules.values()];
  const marked = all.filter(({ hidesMembers, marksOptional }) => hidesMembers || marksOptional);
  const verdicts = new Map<PresenterClass, boolean>([
    [Presenter, false],
    [LayoutPresenter, false],
  ]);

  function mayHaveLost(owner: PresenterClass, likely: Module): boolean {
    const text = Function.prototype.toString.call(owner);
    const declares = ({ code }: Module): boolean => code.includes(text);
    if (!declares(likely) && !all.some(declares)) return true;
    const signatures = Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))
      .filter(([name, { value }]) => name !== "constructor" && typeof value === "function")
      .map(([, { value }]) => signatureOf(value));
    // The type that makes a key optional may be declared anywhere.
    const keys = signatures.flatMap(({ attributes }) => [...(attributes?.keys.values() ?? [])]);
    if (keys.some(({ required }) => required)) return true;
    const requires = signatures.some((one) => one.identifier?.required || one.unsupported);
    // Classes that differ only in their types have the same text, so each module that has it counts.
    return marked.some((module) => (module.hidesMembers || requires) && declares(module));
  }

  return (path, root) => {
    if (!/\.[cm]?ts$/.test(path)) return /@(?:private|protected)\b/.test(readFileSync(path, "utf8"));
    const module = modules.get(realpathSync(path));
    const family = module && classesBehind(root);
    if (!family) return true;
    return family.some((owner) => {
      if (!verdicts.has(owner)) verdicts.set(owner, mayHaveLost(owner, module));
      return verdicts.get(owner);
    });
  };
}

/** A class, its ancestors, its nested presenters and theirs, or nothing if one of them cannot be had yet. */
function classesBehind(root: PresenterClass): PresenterClass[] | undefined {
  const family = new Set([root]);
  try {
    for (const owner of family) {
      const base = Object.getPrototypeOf(owner);
      if (base !== Function.prototype) family.add(base);
      const table = presentersOf(owner);
      for (const key of Object.keys(table)) {
        const nested = presenterIn(table, key);
        if (!nested) return undefined;
        family.add(nested);
      }
    }
  } catch {
    // What an entry throws is for the template that uses it to report.
    return undefined;
  }
  return [...family];
}
