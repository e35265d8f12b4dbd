// Copies a small partial into its caller. Only a partial that has no class, and does nothing except print and test its
// props, is copied. With simple values such a copy can neither fail nor wait, so it needs no writer of its own.
import type { Place } from "../../diagnostics/problem.js";
import { escapeHtml } from "../../runtime/escape.js";
import { isSafeUrl } from "../../runtime/escapers/url.js";
import type { Format, Site } from "../../runtime/program.js";
import { candidates } from "../../shapes/names.js";
import type {
  ConstantRead,
  Inlined,
  InlinedOp,
  Op,
  Ops,
  Plan,
  PrintOp,
  PrintStep,
  Read,
  TestOp,
  ViewRead,
} from "./plan.js";

interface PartialPlan {
  readonly file: string;
  readonly plan: Plan;
}

/** Returns the view of this name, if it is HTML and has no class. */
export type FindPartial = (name: string) => PartialPlan | undefined;

export interface PlannedView extends PartialPlan {
  readonly name: string;
  readonly format: Format;
  readonly hasClass: boolean;
}

/** These views must always be rendered together, because a copy does not look its partial up. */
export function partialsAmong(views: readonly PlannedView[]): FindPartial {
  const plain = views.filter(({ format, hasClass }) => format === "html" && !hasClass);
  const byName = new Map(plain.map(({ name, file, plan }) => [name, { file, plan }]));
  return (name) => byName.get(name);
}

/** The size of one copy, and of all the copies in one template. A character counts as 1, and an operation as `OP_SIZE`. */
const LARGEST_COPY = 4000;
const LARGEST_TOTAL = 100_000;
const OP_SIZE = 50;

/** The escapers that reject no simple value, and those that print a safe URL as any other attribute. */
const HARMLESS: readonly string[] = ["text", "attribute", "booleanAttribute", "query"];
const FOR_URLS: readonly string[] = ["url", "imageUrl", "fileUrl"];

/** What a prop of a copied partial stands for. A slot with no `owner` belongs to the template that takes the copy. */
type Prop =
  | ConstantRead
  | { readonly type: "passed"; readonly name: string }
  | { readonly type: "slot"; readonly body: Ops; readonly owner: Call | undefined };

interface Call extends PartialPlan {
  readonly props: ReadonlyMap<string, Prop>;
}

/** Where an operation runs: the tags of partials that lead to it, the nearest first, and how many partials are open. */
interface Path {
  readonly callers: readonly Place[];
  readonly depth: number;
}

const ABSENT: Prop = { type: "constant", value: undefined };

/** A `render` tag in element content, whose values depend on no conditional and no context. */
export function isQuickCall(op: Op): op is PrintOp & { read: ViewRead } {
  return (
    op.type === "print" && op.read.type === "view" && op.read.given.more.length === 0 && op.escaper.name === "text"
  );
}

/** Returns the function that makes the copies for one template. It returns undefined for a call that must stay one. */
export function inliner(find: FindPartial): (read: ViewRead) => Inlined | undefined {
  let left = LARGEST_TOTAL;
  return (read) => {
    const copier = new Copier(find, Math.min(left, LARGEST_COPY));
    const body: InlinedOp[] = [];
    if (!copier.call(read, undefined, { callers: [], depth: 0 }, body)) return undefined;
    left -= copier.size;
    return { body, urls: [...copier.urls], depth: copier.depth, size: copier.size };
  };
}

/** Each method adds to `into`, and returns false if it meets something that cannot be copied. */
class Copier {
  readonly urls = new Set<string>();
  size = 0;
  depth = 0;
  /** The slots that may have been printed by this point. */
  #printed = new Set<Prop>();

  constructor(
    readonly find: FindPartial,
    readonly largest: number,
  ) {}

  call({ name, given }: ViewRead, caller: Call | undefined, path: Path, into: InlinedOp[]): boolean {
    const partial = this.find(name);
    if (!partial) return false;
    const props = new Map<string, Prop>();
    for (const [key, read] of given.entries) {
      const prop = passedProp(key, read, caller);
      if (!prop) return false;
      props.set(key, prop);
    }
    const depth = path.depth + 1;
    this.depth = Math.max(this.depth, depth);
    return this.#list(partial.plan.body, { ...partial, props }, { ...path, depth }, into);
  }

  /** The blocks of a slot are functions of their own, and are not printed again for the copy. */
  #fits(op: Op): boolean {
    this.size += OP_SIZE + (op.type === "text" ? op.text.length : op.type === "print" ? (op.inlined?.size ?? 0) : 0);
    return this.size <= this.largest;
  }

  #list(ops: Ops, call: Call, path: Path, into: InlinedOp[]): boolean {
    return ops.every((op) => {
      if (!this.#fits(op)) return false;
      if (op.type === "text") return into.push(op) > 0;
      if (op.type === "test") return this.#test(op, call, path, into);
      if (op.type !== "print") return false;
      const [line, column] = call.plan.sites[op.site] as Site;
      const inner = { ...path, callers: [{ file: call.file, line, column }, ...path.callers] };
      return isQuickCall(op) ? this.call(op.read, call, inner, into) : this.#print(op, call, inner, into);
    });
  }

  #test({ read, body, otherwise }: TestOp, call: Call, path: Path, into: InlinedOp[]): boolean {
    const prop = propOf(read, call);
    if (!prop) return false;
    if (prop.type !== "passed")
      return this.#list(prop.type === "slot" || prop.value ? body : otherwise, call, path, into);
    const [yes, no]: [InlinedOp[], InlinedOp[]] = [[], []];
    into.push({ type: "choice", name: prop.name, body: yes, otherwise: no });
    const before = new Set(this.#printed);
    if (!this.#list(body, call, path, yes)) return false;
    const inBody = this.#printed;
    this.#printed = before;
    if (!this.#list(otherwise, call, path, no)) return false;
    for (const slot of inBody) this.#printed.add(slot);
    return true;
  }

  #print({ read, escaper }: PrintOp, call: Call, path: Path, into: InlinedOp[]): boolean {
    const prop = propOf(read, call);
    if (!prop) return false;
    if (prop.type !== "slot") return this.#value(prop, escaper, into);
    // A slot runs at most once, and only in element content is its markup printed as it is.
    if (this.#printed.has(prop) || escaper.name !== "text") return false;
    this.#printed.add(prop);
    if (prop.owner) return this.#list(prop.body, prop.owner, path, into);
    if (!prop.body.every((op) => this.#fits(op))) return false;
    if (prop.body.every((op) => op.type === "text")) into.push(...prop.body);
    else into.push({ type: "slot", body: prop.body, ...path });
    return true;
  }

  #value(prop: Exclude<Prop, { type: "slot" }>, given: PrintStep, into: InlinedOp[]): boolean {
    const isUrl = FOR_URLS.includes(given.name);
    if (!isUrl && !HARMLESS.includes(given.name)) return false;
    const escaper: PrintStep = isUrl ? { name: "attribute", parameters: [] } : given;
    if (prop.type === "passed") {
      if (isUrl) this.urls.add(prop.name);
      return into.push({ type: "value", value: prop, escaper }) > 0;
    }
    const text = `${prop.value ?? ""}`;
    const isText = escaper.name === "text" || escaper.name === "attribute";
    into.push(isText ? { type: "text", text: escapeHtml(text) } : { type: "value", value: prop, escaper });
    this.size += text.length;
    return this.size <= this.largest && (!isUrl || isSafeUrl(text, false));
  }
}

/** What a tag passes under `name`. `caller` is the partial that has the tag, if that is itself a copy. */
function passedProp(name: string, read: Read, caller: Call | undefined): Prop | undefined {
  if (read.type === "slot") return { type: "slot", body: read.body, owner: caller };
  if (read.type === "constant") return read;
  return caller ? propOf(read, caller) : { type: "passed", name };
}

/** The prop that a read of a partial finds, or undefined if the read does anything more than that. */
function propOf(read: Read, { props }: Call): Prop | undefined {
  if (read.type === "member") {
    const isProp = read.up === 0 && read.kind === "property" && !read.forwarded && !(read.member in Object.prototype);
    return isProp ? (props.get(read.member) ?? ABSENT) : undefined;
  }
  if (read.type !== "lookup") return undefined;
  const { name, predicate, identifier, attributes } = read.usage;
  if (identifier !== undefined || attributes.length > 0 || read.reach !== undefined) return undefined;
  const found = candidates(name, predicate).find((key) => props.has(key));
  if (found !== undefined) return props.get(found);
  return read.conditional && !read.otherwise ? { type: "constant", value: false } : undefined;
}
