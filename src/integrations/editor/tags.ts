// Walks the tree of a template and writes the code for each tag. It mirrors compiler/bind, with types in place of shapes.
import type { Bindings, BoundScope } from "../../compiler/bind/bindings.js";
import { blockNames, itemNames } from "../../compiler/bind/singular.js";
import { type Guard, usesIn } from "../../compiler/uses.js";
import { isGuarded, narrowingOf } from "../../node/proof/passed.js";
import type { Block, Node, Render, ValueNode } from "../../parser/tree.js";
import { type Attribute, type Call, type Path, tagsIn, type ValueToken } from "../../scanner/tokens.js";
import { type BoundValues, isShorthand } from "./attributes.js";
import { builtInOf, offeredIn } from "./built-in.js";
import { writeCall } from "./calls.js";
import type { Draft } from "./draft.js";
import { writeRender } from "./renders.js";
import { reportBlock, reportCall } from "./saved/reports.js";
import type { SavedView } from "./saved/view.js";
import type { Surroundings } from "./surroundings.js";
import { imported, union, type VirtualFile } from "./virtual-file.js";

/** How an attribute of a tag uses a call. */
interface Use {
  /** It is the whole value of a `render` tag's attribute. */
  readonly passes?: boolean;
  readonly inShorthand?: boolean;
}

/** A `place` or a `scope` is the name of a constant that has the type `Rules.ScopeType`. */
export class TagWriter {
  readonly #guards = new Map<Call | Render, readonly Guard[]>();
  /** The compiler's scope for each of our scope constants. */
  readonly #bound = new Map<string, BoundScope | undefined>();
  /** The scopes in which a tag uses a component. Any other block only passes its item on, so any item fits it. */
  readonly #read = new Set<BoundScope | undefined>();
  readonly #items = new Map<BoundScope | undefined, string>();
  /** For the scope of each block, the call that opened it and the type of the props that its own blocks inherit. */
  readonly #opened = new Map<string, { readonly call: Call; readonly props: string }>();

  constructor(
    readonly file: VirtualFile,
    readonly draft: Draft,
    /** The result of `bindBuiltIns`. */
    readonly bindings: Bindings,
    readonly surroundings: Surroundings,
    /** The offsets of the tags whose values are printed as text. A script, for example, takes any data. */
    readonly printed: ReadonlySet<number>,
    readonly saved: SavedView | undefined,
  ) {
    for (const { type, scope } of bindings.accesses.values()) if (type === "lookup") this.#read.add(scope);
    const { calls, renders } = usesIn(draft.nodes);
    for (const { call, guards } of calls) this.#guards.set(call, guards);
    for (const { render, guards } of renders) this.#guards.set(render, guards);
  }

  writeNodes(nodes: readonly Node[], place: string): void {
    for (const node of nodes) {
      if (node.type === "value") this.#writeValue(node, place, this.printed.has(node.start));
      if (node.type === "block") this.#writeBlock(node, place);
      if (node.type === "render") this.#writeRender(node, place);
      if (node.type === "slot") this.writeNodes(node.body, place);
    }
  }

  #writeValue(tag: ValueNode, place: string, isPrinted: boolean): void {
    const member = this.#writePath(tag, place).at(-1);
    if (isPrinted) this.file.checked(`void rules.print(${member})(`, [`rules.value(${member})`, tag.call], ");\n");
  }

  #writeBlock(block: Block, outer: string): void {
    const { kind, call } = block;
    let scope = this.#writeVia(block, outer).scope;
    const member = this.#writeCall(block, call, scope, outer);
    if (kind === "collection" && !this.draft.unfinished.has(call))
      this.file.checked("void rules.collection(", [`rules.value(${member})`, call], ");\n");
    if (kind === "collection" || kind === "context") scope = this.#open(call, member, scope, kind === "collection");
    if (!block.broken) this.writeNodes(block.body, scope);
    this.writeNodes(block.otherwise, outer);
  }

  #writeRender(render: Render, place: string): void {
    this.file.muting(render.broken, () => {
      const values = this.#writeBound(render.attributes, place, true);
      writeRender(
        this.file,
        render,
        values,
        isGuarded(this.#guards.get(render) ?? [], this.bindings),
        this.surroundings,
        this.saved,
      );
    });
    this.writeNodes(render.body, place);
  }

  /** Returns the constants for the members of `a:b:name`, in that order. */
  #writePath(path: Path, place: string, use: Use = {}): string[] {
    const { scope, members } = this.#writeVia(path, place);
    return [...members, this.#writeCall(path, path.call, scope, place, use)];
  }

  /** Opens the contexts `a` and `b` of `a:b:name`. */
  #writeVia(path: Path, place: string): { scope: string; members: string[] } {
    let scope = place;
    const members = path.via.map((call) => {
      const member = this.#writeCall(path, call, scope, place);
      scope = this.#open(call, member, scope, false);
      return member;
    });
    return { scope, members };
  }

  /** The component is found in `scope`. Its attributes are found at `place`, which is outside any shorthand. */
  #writeCall({ via }: Path, call: Call, scope: string, place: string, use: Use = {}): string {
    const { file, draft } = this;
    const { passes = false, inShorthand = false } = use;
    const isFirst = call === (via[0] ?? call);
    return file.muting(draft.unfinished.has(call), () => {
      const member = writeCall(file, call, {
        scope,
        builtIn: builtInOf(call, this.bindings.accesses.get(call), this.#items),
        offered: isFirst ? offeredIn(this.#bound.get(scope), passes, this.#items) : "unknown",
        inShorthand,
        closer: draft.closers.get(call),
        values: this.#writeBound(call.attributes, place, false),
      });
      if (this.saved) reportCall(file, this.saved, call, this.#opened.get(scope)?.call, scope, member);
      return member;
    });
  }

  #writeBound(attributes: readonly Attribute[], place: string, inRender: boolean): BoundValues {
    const values = new Map<Attribute, string>();
    for (const attribute of attributes) {
      const { bound } = attribute;
      const use = { passes: inRender, inShorthand: isShorthand(attribute) };
      if (bound?.type === "value") values.set(attribute, this.#writePassed(bound, place, use));
      else for (const tag of tagsIn([attribute])) this.#writeValue(tag, place, true);
    }
    return values;
  }

  /** Returns an expression for the value of `:name=path`. The value is undefined if a context on the way is missing. */
  #writePassed(tag: ValueToken, place: string, use: Use): string {
    const { file } = this;
    const { present, guarded } = narrowingOf(tag, this.#guards.get(tag.call) ?? [], this.bindings);
    const contexts = this.#writePath(tag, place, use).map((member) => `Rules.ValueOf<typeof ${member}>`);
    const last = contexts.pop();
    const skipped = contexts.slice(present).map((type) => `Rules.Skipped<${type}>`);
    const type = [present > contexts.length ? `Rules.Present<${last}>` : last, ...skipped].join(" | ");
    const narrowed = (value: string): string => (guarded ? `rules.guarded(${value})()` : value);
    const value = file.declare("value", type);
    if (use.passes) return narrowed(value);
    file.checked("void rules.simple(", [narrowed(value), tag.call], ");\n");
    return narrowed(file.declare("value", `Rules.IfSimple<typeof ${value}>`));
  }

  /** Checks the item of a block against its presenter, and returns a new constant for the block's scope. */
  #open(call: Call, member: string, outer: string, repeats: boolean): string {
    const { file } = this;
    const { view } = this.surroundings;
    const names = blockNames(call.name, repeats);
    const item = `Rules.${repeats ? "ItemOf" : "SubjectOf"}<typeof ${member}>`;
    this.#items.set(this.bindings.scopes.get(call), item);
    const modules = this.surroundings.blockPresenters(names.keys).map((path) => `typeof ${imported(view.path, path)}`);
    const sought = `${JSON.stringify(names.keys)}, [${modules.join(", ")}], ${this.saved?.entry(call) ?? "[unknown]"}`;
    const found = `typeof ${file.declare("found", `Rules.BlockClass<typeof ${outer}, ${sought}>`)}`;
    const rest = `${found}, ${item}, ${union(itemNames(names))}`;
    if (this.#read.has(this.bindings.scopes.get(call)) && !this.draft.unfinished.has(call)) {
      const present = file.declare("present", `(item: Rules.WantedItem<${rest}>) => void`);
      file.checked(`${present}(`, [file.declare("item", item), call], ");\n");
    }
    const scope = file.declare("scope", `Rules.BlockScope<typeof ${outer}, ${rest}>`);
    const counters = union(repeats ? itemNames(names).map((name) => `${name}Counter`) : []);
    const own = `Record<${union(itemNames(names))}, ${item}> & Record<${counters}, number>`;
    // With no class, the template's presenter is its props.
    const inherited = this.#opened.get(outer)?.props ?? `Rules.PropsAt<typeof ${outer}, typeof ${outer}.presenter>`;
    if (this.saved) reportBlock(file, this.saved, call, { found, item, own, inherited });
    this.#opened.set(scope, { call, props: `${inherited} | ${own} | Rules.PropsAt<typeof ${scope}>` });
    this.#bound.set(scope, this.bindings.scopes.get(call));
    return scope;
  }
}
